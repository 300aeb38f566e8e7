import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { browser } from '../../../src/core/host/workbench';
import { parseKeys } from '../../../src/core/keys/notation';
import { hrefsIn, linkTarget, readChapter, wordingOf } from '../../../src/help/manual/chapter';
import { chapterBlocks } from '../../../src/help/manual/chapter-blocks';
import { contentsFile } from '../../../src/help/manual/manual';
import { showManual } from '../../../src/help/pages';
import { startWithViewer } from '../../support/memory-viewer';

const pages = readdirSync(path.join(projectRoot, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const packaged = readFileSync(path.join(projectRoot, '.vscodeignore'), 'utf8').match(/(?<=^!).+/gm)!;
const chapterOf = (file: string) => readChapter(file, readFileSync(path.join(projectRoot, file), 'utf8'));

async function startReading() {
  const started = await startWithViewer();
  const { editor, press, screen } = started;
  return {
    ...started,
    async follow(link: string) {
      assert.ok(screen.links.includes(link), `No link ${link}`);
      await press(`${'<Tab> '.repeat(screen.links.indexOf(link) + 1)} <Enter>`);
    },
    headingAtTop: () => screen.scene!.page.blocks[screen.scene!.page.startAt ?? 0].spans[0].text,
    async drawn(markdown: string) {
      const blocks = chapterBlocks(editor, await readChapter('docs/x.md', markdown), { open() {}, describe() {} });
      return blocks.map(({ spans }) => spans.map(({ text }) => text).join('')).join('\n');
    },
  };
}

describe('the pages of the manual', () => {
  it('have no dead link, nor have the README and the packaged page', async () => {
    const dead: string[] = [];
    for (const file of [...pages, 'README.md', 'scripts/data/extension-page.md']) {
      for (const href of hrefsIn((await chapterOf(file)).passages)) {
        const target = linkTarget(file.startsWith('scripts/') ? 'README.md' : file, href);
        if (!target) continue;
        const isInstalled = packaged.some((glob) => path.matchesGlob(target.file, glob));
        const isThere = existsSync(path.join(projectRoot, target.file)) && (isInstalled || !pages.includes(file));
        const anchors =
          isThere && target.anchor ? (await chapterOf(target.file)).sections.map((one) => one.anchor) : [''];
        if (!isThere || !anchors.includes(target.anchor)) dead.push(`${file}: ${href}`);
      }
    }
    assert.deepEqual(dead, []);
  });

  it('are all in the contents', async () => {
    const listed = hrefsIn((await chapterOf(contentsFile)).passages).map(
      (href) => linkTarget(contentsFile, href)?.file,
    );
    assert.deepEqual(
      pages.filter((file) => !listed.includes(file)),
      [contentsFile],
    );
  });

  it('are read as GitHub reads them, and HTML stays text', async () => {
    const markdown =
      "# The `x` page\n## What's new?\n## What's new?\n| a | b |\n|-|-|\n| `p\\|q` | &lt;Tab> <b>c |\n\n3. one\n   two";
    const { sections, passages } = await readChapter('docs/x.md', markdown);
    assert.deepEqual(
      sections.map(({ anchor }) => anchor),
      ['the-x-page', 'whats-new', 'whats-new-1'],
    );
    assert.deepEqual(passages.slice(3).map(wordingOf), ['a\tb', 'p|q\t<Tab> <b>c', '3. one two']);
  });
});

describe('the manual in the viewer', () => {
  it('leads from the contents to a page, a section and a command, and back', async () => {
    const { follow, headingAtTop, press, screen } = await startReading();
    await press('F-1 m');
    assert.equal(screen.links[0], 'Coming from Epsilon');
    assert.equal(screen.scene!.frame.bottom, 0);
    await follow('Coming from Epsilon');
    await follow('choose what it shows');
    assert.equal(headingAtTop(), 'The mode line');
    await follow('mode-format');
    assert.match(screen.text!, /^mode-format {2}string variable/);
    await press('A-<Left> A-<Left>');
    assert.equal(headingAtTop(), 'Coming from Epsilon');
  });

  it('shows an example file, opens a web address, and names a missing page', async () => {
    const { editor, follow, screen } = await startReading();
    const opened: string[] = [];
    editor.services.provide(browser, async (url) => void opened.push(url));
    await editor.loop.submit(() => showManual(editor, 'docs/writing-eel.md'));
    await follow('occur.e');
    assert.match(screen.text!, /command occur\(\)/);
    await editor.loop.submit(() => showManual(editor, 'media/third-party-notices.md'));
    await follow('Unicode License v3');
    assert.deepEqual(opened, ['https://www.unicode.org/license.txt']);
    await assert.rejects(
      editor.loop.submit(() => showManual(editor, 'docs/none.md')),
      /no page docs\/none\.md/,
    );
  });

  it('is found by search-help and apropos', async () => {
    const { editor, headingAtTop, press, screen } = await startReading();
    await press('F-1 s which <Space> match <Space> wins');
    assert.equal(editor.prompt!.items[0].label, 'Regular expressions › Which match wins');
    await press('<Down> <Enter>');
    assert.equal(headingAtTop(), 'Which match wins');
    await press('F-1 a state <Space> file <Enter>');
    assert.match(
      screen.text!,
      /^In the manual\n[^]*^Coming from Epsilon › If your customizations are in a state file$/m,
    );
  });

  it("has the reader's keys", async () => {
    const { api, drawn, editor, press } = await startReading();
    const markdown =
      '`Ctrl-x Ctrl-f` opens.\n\n`Ctrl-k` is `kill-line`.\n\n`Ctrl-k` kills.\n\n`uniq` and `Ctrl-Space`.';
    assert.equal(await drawn(markdown), markdown.replaceAll('`', '').replaceAll('\n\n', '\n'));
    await press('A-x unbind-key <Enter> C-X C-F');
    editor.rootKeys.set(parseKeys('C-K')[0], api.find_index('uniq'));
    editor.rootKeys.set(parseKeys('F-12')[0], api.find_index('kill-line'));
    assert.deepEqual((await drawn(markdown)).split('\n'), [
      'Alt-x find-file opens.',
      'F12 is kill-line.',
      'Ctrl-k (for kill-line you have F12) kills.',
      'uniq (Ctrl-k) and Ctrl-Space.',
    ]);
    editor.rootKeys.set(parseKeys('F-1')[0], 0);
    assert.match(await drawn('`F1 m`'), /^(Alt-\?|Ctrl-_) m$/);
  });

  it('changes no key for a reader who has changed none', async () => {
    const { drawn } = await startReading();
    for (const file of pages) {
      const written = (await chapterOf(file)).passages.map(wordingOf);
      const shown = await drawn(readFileSync(path.join(projectRoot, file), 'utf8'));
      assert.deepEqual(
        written.filter((passage) => !shown.includes(passage)),
        [],
      );
    }
  });
});
