import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { settings } from '../../../src/core/host/settings';
import { command } from '../../../src/core/names/declarations';
import { entryAt, indexEdoc, splitLinks } from '../../../src/help/edoc-format';
import { helpMarkdown } from '../../../src/help/markdown';
import { memorySettings } from '../../support/memory-settings';
import { startWithViewer } from '../../support/memory-viewer';

const ownEdoc = '/home/user/.epsilon/edoc';

async function startWithEdoc(content: string | Uint8Array) {
  const started = await startWithViewer('‸', { prepare: (_editor, host) => host.files.put(ownEdoc, content) });
  const { api, editor } = started;
  const entryOf = (name: string) =>
    entryAt(editor.buffers.named('-edoc')!.slice(), api.name_help(api.find_index(name)));
  await api.get_doc();
  return { ...started, entryOf };
}

describe('the built-in edoc', () => {
  it('has an entry for every name, and no dead link', async () => {
    const { editor, entryOf } = await startWithEdoc('');
    assert.deepEqual(indexEdoc(editor.buffers.named('-edoc')!.slice()).problems, []);
    const faults = editor.topics
      .flatMap((topic) => topic.declarations)
      .flatMap(({ name }) => {
        const entry = entryOf(name);
        if (entry.name !== name || entry.summary === '' || entry.body === '') return [`${name} has no entry`];
        const dead = splitLinks(entry.body).filter(({ text, isLink }) => isLink && !editor.names.find(text));
        return dead.map(({ text }) => `${name} links to ${text}`);
      });
    assert.deepEqual(faults, []);
  });

  it('is loaded once, and offsets are -1 until then', async () => {
    const { api, editor } = await startWithViewer();
    const index = api.find_index('Open_Line');
    assert.equal(api.name_help(index), -1);
    await api.get_doc();
    const buffer = editor.buffers.named('-edoc')!;
    const { version } = buffer;
    await api.get_doc();
    assert.equal(buffer.version, version);
    assert.match(buffer.slice(api.name_help(index)), /^~open-line\tBreak the line/);
  });

  it('comes back after its buffer is deleted', async () => {
    const { api, editor, entryOf } = await startWithEdoc('');
    editor.buffers.remove(editor.buffers.named('-edoc')!);
    await api.get_doc();
    assert.equal(entryOf('yank').name, 'yank');
  });

  it('follows set_name_help, and entries that a program adds to the buffer', async () => {
    const { api, editor, screen } = await startWithEdoc('');
    const [yank, undo] = [api.find_index('yank'), api.find_index('undo')];
    api.set_name_help(yank, api.name_help(api.find_index('open-line')));
    await api.help_on_command(yank);
    assert.match(screen.text!, /^yank[^]*Break the line/);
    const buffer = editor.buffers.named('-edoc')!;
    const { end } = buffer;
    buffer.replace(end, end, '~undo\tMine.\n');
    assert.equal(api.name_help(undo), end);
    assert.throws(() => api.name_help(0), /No name has the index 0/);
    assert.throws(() => api.set_name_help(undo, -2), /position or -1/);
  });

  it('describes macros and commands that are defined later', async () => {
    const { editor, press, screen } = await startWithViewer();
    await press('C-X ( a C-B C-X ) A-x name-kbd-macro <Enter> mine <Enter> F-1 c mine <Enter>');
    assert.match(screen.text!, /^mine {2}keyboard macro\nNo key. Type Alt-x mine\n.*\na Ctrl-b$/);
    editor.names.define('yank', command({ name: 'yank', help: 'Yank my way.', run() {} }));
    await press('F-1 k C-Y');
    assert.match(screen.text!, /Yank my way.\nIt replaces the built-in yank/);
  });
});

describe("a user's edoc", () => {
  const text = 'A preface.\n~yank\tCafé €.\nSee \x01zebra\x02.\n~zebra\tStripes.\nNot a command.\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const encodings = {
    'UTF-8': Buffer.from(text),
    'UTF-8 with a mark': Buffer.from(`\ufeff${text}`),
    'UTF-16LE': Buffer.concat([Buffer.from([0xff, 0xfe]), utf16]),
    'UTF-16BE without a mark': Buffer.from(utf16).swap16(),
    'Windows-1252 with CRLF and ^Z': Buffer.from(`${text.replace('€', '\x80').replaceAll('\n', '\r\n')}\x1a`, 'latin1'),
  };
  it('has an entry reported that junk would hide', async () => {
    const { editor, entryOf } = await startWithEdoc('~yank\tMine.\n\x1b[1;32m~zebra\x1b[0m\tStripes.\n~undo\tOurs.\n');
    assert.match(editor.echo.message, /\b2\b.*This entry is skipped: its ~ does not start the line/);
    assert.equal(entryOf('undo').summary, 'Ours.');
    const linesReported = (line: string) => indexEdoc(`~a\tA.\n${line}\n`).problems.map((problem) => problem.line);
    for (const junk of ['\x1b[0m', '\x1b[200~', '\ufeff', '\f', '\0', '  ', '> ', '12:', 'xx'])
      assert.deepEqual(linesReported(`${junk}~b\tB.`), [2], JSON.stringify(junk));
    for (const line of ['~\x1b[1mb\x1b[0m\tB.', '\x1b[1m~b B.']) assert.deepEqual(linesReported(line), [2]);
    for (const prose of [
      'It is in ~/.epsilon\tthere.',
      '  ~user/file',
      'The value ~x\tis flipped.',
      'a~',
      '\x1b[200~a',
    ])
      assert.deepEqual(linesReported(prose), [], prose);
  });

  for (const [name, bytes] of Object.entries(encodings)) {
    it(`is merged over ours, in ${name}`, async () => {
      const { editor, entryOf, press, screen } = await startWithEdoc(bytes);
      assert.deepEqual(entryOf('yank'), { name: 'yank', summary: 'Café €.', body: 'See \x01zebra\x02.' });
      assert.equal(
        editor.buffers
          .named('-edoc')!
          .slice()
          .match(/^~yank\t|preface/gm)!.length,
        1,
      );
      assert.match(entryOf('open-line').summary, /^Break/);
      await press('F-1 k C-Y <Tab> <Enter>');
      assert.equal(screen.text, 'zebra  not defined here\nStripes.\nNot a command.');
    });
  }

  it('has its malformed entries reported by line, and the rest loaded', async () => {
    const { editor, entryOf } = await startWithEdoc(
      '~yank\tA.\n~no tab\ntext\n~\tnameless\n~undo\tB.\n\x01open\nshut\x02',
    );
    assert.equal(
      editor.echo.message,
      `${ownEdoc}:2: This entry is skipped: it has no Tab after its name. (3 more; see the buffer #messages#)`,
    );
    assert.match(editor.buffers.named('#messages#')!.slice(), /:4: .* no name\.\n.*:6: This link .*\n.*:7: This \^B/);
    assert.deepEqual([entryOf('yank').body, entryOf('undo').summary], ['', 'B.']);
  });

  it('is read again when it has changed or gone', async () => {
    const { api, host, entryOf } = await startWithEdoc('~yank\tFirst.\n');
    host.files.put(ownEdoc, '~yank\tThe second.\n');
    await api.get_doc();
    assert.equal(entryOf('yank').summary, 'The second.');
    await host.files.delete(ownEdoc);
    await api.get_doc();
    assert.doesNotMatch(entryOf('yank').summary, /second/);
  });

  it('may be named by the setting, or over that by the variable', async () => {
    const { api, editor, host, entryOf } = await startWithEdoc('~yank\tUsual.\n~undo\tUsual.');
    host.files.put('/set', '~yank\tSetting.');
    host.files.put('/flag', '~yank\tVariable.');
    editor.services.provide(settings, memorySettings(new Map([['epsilon.documentationFile', '/set']])));
    await api.get_doc();
    assert.deepEqual([entryOf('yank').summary, entryOf('undo').summary], ['Setting.', 'Usual.']);
    api.documentation_file = '/flag';
    await api.get_doc();
    assert.equal(entryOf('yank').summary, 'Variable.');
    api.documentation_file = '/missing';
    await api.get_doc();
    assert.equal(editor.echo.message, '/missing: no such file or directory.');
    assert.equal(entryOf('yank').summary, 'Usual.');
  });

  it('is refused unread past 100 MB', async () => {
    const { api, editor, host } = await startWithViewer();
    host.files.stat = async () => ({ isDirectory: false, size: 101 * 2 ** 20, modifiedAt: 0, readOnly: false });
    host.files.read = () => assert.fail('It was read');
    await api.get_doc();
    assert.match(editor.echo.message, /at most 100 MB/);
  });

  it('stays text in Markdown', async () => {
    const { editor } = await startWithEdoc('~yank\t<b>[x](command:y)\n\x01undo\x02');
    assert.equal(
      helpMarkdown(editor, 'yank'),
      '**yank** · command · `Ctrl-y`, `Shift-<Ins>`\n\n\\<b\\>\\[x\\]\\(command\\:y\\)\n\n`undo`',
    );
    assert.equal(helpMarkdown(editor, 'nothing'), undefined);
  });
});

describe("edoc's grammar", () => {
  it('marks names, summaries, links and faults', async () => {
    await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
    const file = require.resolve('../../../syntaxes/edoc.tmLanguage.json');
    const registry = new Registry({
      onigLib: Promise.resolve({
        createOnigScanner: (patterns) => new OnigScanner(patterns),
        createOnigString: (text) => new OnigString(text),
      }),
      loadGrammar: async () => parseRawGrammar(readFileSync(file, 'utf8'), file),
    });
    const grammar = (await registry.loadGrammar('text.edoc'))!;
    const kinds = (line: string) =>
      grammar.tokenizeLine(line, INITIAL).tokens.map(({ scopes }) => scopes.at(-1)!.split('.')[0]);
    assert.deepEqual(kinds('~yank\tInsert.'), ['keyword', 'entity', 'text', 'string']);
    assert.deepEqual(kinds('a \x01b\x02 \x01'), ['text', 'punctuation', 'constant', 'punctuation', 'text', 'invalid']);
    assert.deepEqual(kinds('~yank Insert.'), ['invalid']);
  });
});

describe('an edoc file', () => {
  it('is found along EPSPATH, by its usual name or by that of the -fd flag', async () => {
    const files = { '/p/edoc': '~undo\tMine\nBody.\n', '/p/doc': '~redo\tNamed\nBody.\n' };
    const { api, editor, host } = await startWithViewer('‸', { files });
    host.environment.variable = (name) => (name === 'EPSPATH' ? '/p' : undefined);
    api.documentation_file = 'doc';
    await api.get_doc();
    assert.match(editor.buffers.named('-edoc')!.slice(), /~undo\tMine[^]*~redo\tNamed/);
  });

  it('may have a paragraph of very many links', async () => {
    const { api, screen } = await startWithEdoc(`~undo\tMine\n${'\x01redo\x02 '.repeat(70_000)}\n`);
    await api.help_on_command(api.find_index('undo'));
    assert.ok(screen.links.length >= 70_000);
  });
});
