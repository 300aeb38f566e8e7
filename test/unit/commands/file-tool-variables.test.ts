// The variables that tune grep, dired, bufed, tags and the file prompts. Their meanings, and the values called
// Epsilon's here, are recalled from its manual.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { filesToSearch } from '../../../src/commands/file-patterns/searched-files';
import { announceFiles } from '../../../src/commands/launcher/arriving-files';
import { definitionsInBuffer } from '../../../src/core/host/languages';
import { PromptHistory } from '../../../src/core/prompt/history';
import { startWith } from '../../support/customizing';
import { startWithEel } from '../../support/eel';
import type { MemoryOptions } from '../../support/memory-editor';

type Started = Awaited<ReturnType<typeof startWith>>;
type Effect = [settings: string, keys: string, usual: unknown, changed: unknown];

const einitOf = (settings: string) =>
  settings
    .split(' & ')
    .map((one) => `(set-variable ${one})\n`)
    .join('');

/** Each row is run twice: with an empty einit.ecm, and with one that has its settings. */
function effects(marked: string, options: MemoryOptions, see: (started: Started) => unknown, rows: Effect[]) {
  for (const [settings, keys, ...expected] of rows) {
    it(`${settings}: ${keys}`, async () => {
      for (const [index, einit] of ['', einitOf(settings)].entries()) {
        const started = await startWith(einit, marked, options);
        assert.deepEqual(started.problems(), []);
        await started.press(keys);
        const [seen, wanted] = [see(started), expected[index]];
        if (wanted instanceof RegExp) assert.match(String(seen), wanted);
        else assert.deepEqual(seen, wanted);
      }
    });
  }
}

const text = ({ text }: Started) => text();
const echo = ({ editor }: Started) => editor.echo.message;
const bufferName = ({ editor }: Started) => editor.buffer.name;
const lines = ({ editor }: Started) => editor.buffer.slice().trimEnd().split('\n').slice(1);
const lastWords = (started: Started) =>
  lines(started)
    .map((line) => line.split(' ').at(-1))
    .join(' ');

describe('grep', () => {
  const files = { 'a.c': 'cat dog', 'a.obj': 'cat', 'old/a.c': 'a dog, a cat', 'old.c': 'cat' };
  const grep = 'A-F-7 cat <Enter> ** <Enter>';
  const all = 'a.c a.obj old.c old/a.c';
  // prettier-ignore
  effects('‸', { files }, (started) => lines(started).map((line) => line.split(':')[0]).join(' '), [
    ['grep-ignore-file-extensions "|.obj|.o|"', grep, all, 'a.c old.c old/a.c'],
    ['grep-ignore-file-basename "^old"', grep, all, 'a.c a.obj old/a.c'],
    ['grep-ignore-file-pattern "/old/"', grep, all, 'a.c a.obj old.c'],
    ['grep-ignore-file-pattern "x*|obj$"', grep, all, 'a.c old.c old/a.c'],
    ['grep-ignore-file-basename "a" & use-grep-ignore-file-variables 0', grep, all, all],
    ['grep-show-absolute-path 1', 'A-F-7 dog <Enter> **.c <Enter>', 'a.c old/a.c', '/project/a.c /project/old/a.c'],
  ]);
  const twice = 'A-F-7 dog <Enter> a.c <Enter> e C-X C-F old/a.c <Enter> A-F-7 cat <Enter> a.c <Enter>';
  // prettier-ignore
  effects('‸', { files }, text, [
    ['grep-empties-buffer 0', twice, 'Lines that match "cat" in a.c\n‸a.c:1: a dog, a cat\n',
      'Lines that match "dog" in a.c\na.c:1: cat dog\n\nLines that match "cat" in a.c\n‸old/a.c:1: a dog, a cat\n'],
    ['grep-empties-buffer 0', `${twice} q C-X C-N`, 'a dog, a ‸cat', 'a dog, a ‸cat'],
    ['grep-empties-buffer 0', `${twice} A-< n e`, 'a dog, a ‸cat', 'cat ‸dog'],
    ['grep-include-timestamp 1', grep, /in \*\*\n/, /in \*\*, at \d{4}-\d\d-\d\d \d\d:\d\d\n‸a.c/],
  ]);
  // prettier-ignore
  effects('‸', { files }, echo, [
    ['grep-ignore-file-extensions "|.obj|"', 'A-F-7 cat <Enter> *.obj <Enter>', /^1 matching/, /No matches.*rule out 1 file/],
    ['grep-ignore-file-basename "^a"', 'S-F-7 cat <Enter> x <Enter> *.c <Enter> .', /in 1 file, not yet saved\.$/, /in 1 file.*rule out 1 file/],
  ]);
  // prettier-ignore
  effects('‸', { files }, ({ editor }) => editor.buffers.recent().map(({ name }) => name).join(' '), [
    ['grep-keeps-files 1', 'A-F-7 cat <Enter> *.c <Enter>', 'grep case.txt', 'grep case.txt old.c a.c'],
  ]);

  it('takes either slash, and any case, on Windows', async () => {
    const { editor, host } = await startWith(
      einitOf(String.raw`grep-ignore-file-pattern "<Backslash>OLD<Backslash>|/tmp/"`),
    );
    Object.assign(host.environment, { platform: 'windows' });
    const names = ['a.c', 'old', 'tmp'];
    host.files.stat = async () => undefined;
    host.files.list = async (directory) =>
      (directory === 'C:/p' ? names : ['b.c']).map((name) => ({
        name,
        isDirectory: !name.includes('.'),
        isLink: false,
      }));
    assert.deepEqual(await filesToSearch(editor, '**.c', 'C:/p'), { files: ['C:/p/a.c'], skipped: 2 });
  });
});

describe('file patterns', () => {
  const files = { 'a.c': '', 'b.h': '', 'a,b.c': '', '[a].c': '', '{a}.c': '', 'a;b.c': '' };
  const list = (pattern: string) => `C-X d ${pattern} <Enter>`;
  // prettier-ignore
  effects('‸', { files }, lastWords, [
    ['file-pattern-wildcards 14', list('a,b*'), 'b.h', 'a,b.c'],
    ['file-pattern-wildcards 14', list('{a,b}.?*'), 'a.c b.h', 'a.c b.h'],
    ['file-pattern-wildcards 13', list('a;b*'), 'b.h', 'a;b.c'],
    ['file-pattern-wildcards 11', list('[a].*'), 'a.c', '[a].c'],
    ['file-pattern-wildcards 7', list('{a}.*'), 'a.c', '{a}.c'],
  ]);
  // prettier-ignore
  effects('‸', { files: { 'here.c': '', '/usr/here.c': '', '/usr/lib/far.c': '' } }, text, [
    ['locate-path-unix "/{etc,usr}"', 'A-x locate-file <Enter> far.c <Enter>', '‸', / usr\/lib\/far.c\n$/],
    ['locate-path-unix "/{etc,usr}"', 'A-x locate-file <Enter> here.c <Enter>', /^.*\n.* here.c\n$/, /^.*\n.* here.c\n$/],
  ]);

  it('expand-wildcards opens the files of a pattern on the command line', async () => {
    for (const [value, expected] of [
      [0, ['?.?']],
      [1, ['a.c', 'b.h']],
    ] as const) {
      const { editor } = await startWith(einitOf(`expand-wildcards ${value}`), '‸', { files });
      await editor.loop.submit(() => announceFiles(editor, [{ name: '/project/?.?' }]));
      assert.deepEqual(
        editor.buffers.all().map(({ name }) => name),
        ['case.txt', ...expected],
      );
    }
  });
});

describe('dired', () => {
  const files = { 'z.a': '1', 'b.z': '22', '.dot': '333', 'm/x': '' };
  const list = 'C-X d <Enter>';
  const usual = '../ m/ .dot b.z case.txt z.a';
  const bySize = '../ m/ case.txt z.a b.z .dot';
  // prettier-ignore
  effects('‸', { files }, lastWords, [
    ["dired-sorts-files 's'", list, usual, bySize],
    ['dired-sorts-files 115', list, usual, bySize],
    ["dired-sorts-files 'N'", list, usual, '../ m/ z.a case.txt b.z .dot'],
    ["dired-sorts-files 'e'", list, usual, '../ m/ .dot z.a case.txt b.z'],
    ['dired-sorts-files 0', list, usual, '../ m/ z.a b.z .dot case.txt'],
    ["dired-sorts-files 'S'", `${list} s +`, usual, bySize],
    ['dired-groups-dirs 0', list, usual, '../ .dot b.z case.txt m/ z.a'],
    ['dired-show-dotfiles 0', list, usual, '../ m/ b.z case.txt z.a'],
    ['dired-show-dotfiles 0', 'C-X d .d* <Enter>', '.dot', '.dot'],
  ]);
  for (const [hour, usual, changed] of [
    [0, '00:05', '12:05am'],
    [12, '12:05', '12:05pm'],
    [15, '15:05', ' 3:05pm'],
  ] as const) {
    const prepare: MemoryOptions['prepare'] = (_editor, { files }) => {
      const stat = files.stat.bind(files);
      const modifiedAt = new Date(2020, 0, 2, hour, 5).getTime();
      files.stat = (file) => stat(file).then((info) => info && { ...info, modifiedAt });
    };
    effects('‸', { prepare }, (started) => /2020-01-02 (.*) {2}case/.exec(started.text())?.[1], [
      ['dired-24-hour-time 0', list, usual, changed],
    ]);
  }

  it('tells EEL its pattern', async () => {
    const { press, evaluate } = await startWithEel('', '‸', { files });
    await press('C-X d *.a <Enter>');
    assert.equal(await evaluate('dired_buffer_pattern'), '/project/*.a');
  });
});

describe('bufed', () => {
  const prepare: MemoryOptions['prepare'] = ({ buffers }) => ['-own', 'notes'].forEach((name) => buffers.add(name));
  const byName = 'C-U C-X C-B o b';
  // prettier-ignore
  effects('‸', { name: 'z.c', prepare }, lastWords, [
    ['bufed-grouping 1', byName, '-own notes z.c', 'notes z.c -own'],
    ['bufed-grouping 2', byName, '-own notes z.c', 'z.c notes -own'],
    ['bufed-show-absolute-path 1', 'C-X C-B', 'z.c notes', '/project/z.c notes'],
  ]);

  it('tells EEL which buffer was shown later', async () => {
    const { press, evaluate } = await startWithEel(
      'int age(char *name) { save_var bufname = name; return buf_accessed; }',
    );
    const isNewer = () => evaluate('age("b.c") > age("case.txt")');
    await press('C-X C-F b.c <Enter>');
    assert.equal(await isNewer(), 1);
    await press('C-X b <Enter>');
    assert.equal(await isNewer(), 0);
  });
});

describe('completion of file names', () => {
  const files = { 'main.c': '', 'main.o': '', 'lone.o': '', 'x.o': '', 'x.out': '', 'src.o/a': '', 'src.obj': '' };
  const complete = (typed: string) => `C-X C-F ${typed} <Tab> <Enter>`;
  // prettier-ignore
  effects('‸', { files }, bufferName, [
    ['ignore-file-extensions "|.obj|.o|"', complete('ma'), 'main.', 'main.c'],
    ['ignore-file-extensions "|.obj|.o|"', complete('lo'), 'lone.o', 'lone.o'],
    ['ignore-file-extensions "|.obj|.o|"', complete('x.o'), 'x.o', 'x.o'],
    ['ignore-file-extensions "|.obj|.o|"', `C-X C-F sr <Tab> a <Enter>`, 'src.oa', 'a'],
    ['only-file-extensions "|.c|.h|"', complete('ma'), 'main.', 'main.c'],
    ['only-file-extensions "|.c|.h|"', complete('lo'), 'lone.o', 'lone.o'],
    ['ignore-file-basename "n%.c$"', complete('ma'), 'main.', 'main.o'],
    ['ignore-file-pattern "project/main%.o"', complete('ma'), 'main.', 'main.c'],
  ]);
});

describe('earlier answers', () => {
  const answer = 'C-X b one <Enter> C-X g 1 <Enter> C-X b three <Enter>';
  // prettier-ignore
  effects('‸', {}, ({ editor }) => [...editor.state(PromptHistory).answers.values()].flat().join(' '), [
    ['recall-maximum-size 6', answer, 'three one 1', 'three 1'],
    ['recall-longest-response 3', answer, 'three one 1', 'one 1'],
  ]);

  it('are shared by the prompts that set one recall_id', async () => {
    const { press, text } = await startWithEel(`
      ask(char *prompt, char *id) { char answer[80]; save_var recall_id = id; get_string(answer, prompt); bprintf("[%s]", answer); }
      command ask_one() { ask("One: ", "mine"); }
      command ask_two() { ask("Two: ", "mine"); }
      command ask_other() { ask("One: ", "other"); }`);
    await press('A-x ask-one <Enter> hi <Enter> A-x ask-two <Enter> A-e <Enter> A-x ask-other <Enter> A-e <Enter>');
    assert.equal(text(), '[hi][hi][]‸');
  });
});

describe('find-linked-file', () => {
  const files = { 'both.h': 'near', '/sdk/both.h': 'far', '/sdk/far.h': 'far', 'inc/rel.h': 'relative' };
  const path = 'include-directories "/none:/sdk:inc"';
  // prettier-ignore
  effects('‸', { files }, ({ editor }) => editor.buffer.slice(), [
    [path, '"far.h" C-X C-L', '"far.h"', 'far'],
    [path, '"rel.h" C-X C-L', '"rel.h"', 'relative'],
    [path, '"both.h" C-X C-L', 'near', 'near'],
    [path, '<both.h> C-X C-L', 'near', 'far'],
    [`${path} & find-linked-file-ignores-angles 1`, '<both.h> C-X C-L', 'near', 'near'],
  ]);
});

describe('tags', () => {
  const source =
    'int zeta(void);\nextern int ext, both(int);\nstruct s { int field; int method(); };\nint zed() { }\nint Alpha() { }\n';
  const files = { 'a.c': source };
  const tag = 'C-X A-. a.c <Enter>';
  const rows = ({ host }: Started, file = '/project/default.tag') => host.files.textOf(file)?.match(/^[^!].*/gm) ?? [];
  const usual = 'Alpha s zed';
  // prettier-ignore
  effects('‸', { files }, (started) => rows(started).map((row) => row.split('\t')[0]).join(' '), [
    ['tag-declarations 1', tag, usual, 'Alpha both method s zed zeta'],
    ['tag-declarations 2', tag, usual, 'Alpha ext s zed'],
    ['want-sorted-tags 0', tag, usual, 's zed Alpha'],
    ['want-sorted-tags 0', `${tag} A-x sort-tags <Enter>`, usual, usual],
  ]);
  effects('‸', { files }, (started) => rows(started)[0], [
    ['tag-relative 0', tag, 'Alpha\ta.c\t5', 'Alpha\t/project/a.c\t5'],
  ]);
  // prettier-ignore
  effects('‸', { files: { ...files, '/up.tag': '' } }, echo, [
    ['initial-tag-file "my.tag"', tag, /^default.tag has 3/, /^my.tag has 3/],
    ['initial-tag-file "up.tag"', tag, /^default.tag has 3/, /^\/up.tag has 3/],
    ['initial-tag-file "~/all.tag"', tag, /^default.tag has 3/, /all.tag has 3/],
  ]);
  // prettier-ignore
  effects('‸', { files }, text, [
    ['tag-relative 0 & want-sorted-tags 0 & initial-tag-file "~/all.tag"', `${tag} C-X . zed <Enter>`, /‸zed/, /‸zed/],
    ['tag-case-sensitive 1', `${tag} C-X . alpha <Enter>`, /‸Alpha/, '‸'],
    ['tag-case-sensitive 1', `${tag} C-X . al <Tab> <Enter>`, /‸Alpha/, '‸'],
    ['tag-declarations 1', `${tag} C-X . zeta <Enter>`, '‸', /‸zeta/],
    ['pull-word-from-tags 1', `${tag} zebra <Space> ze F-3 F-3`, 'zebra zebra‸', 'zebra zed‸'],
    ['pull-word-from-tags 1', `${tag} zebra <Space> ze F-3 F-3 F-3 C-<Down>`, /^zebra /, 'zebra zebra‸'],
  ]);

  const named = { 'a.sh': 'make() {\n}\nmake-all() {\n}\n' };
  const pluck = (name: string) => `${name.endsWith('.pl') ? 'A-x perl-mode <Enter>' : ''} C-X A-. a.sh <Enter> C-X ,`;
  for (const [name, variable] of [
    ['case.txt', 'default'],
    ['case.c', 'default'],
    ['case.c', 'c'],
    ['case.pl', 'perl'],
  ])
    effects('x ma‸ke-all', { name, files: named }, text, [
      [`tag-pattern-${variable} "[a-z-]+"`, pluck(name), /‸make\(/, /‸make-all/],
    ]);
  effects('‸s::zed', { name: 'case.c', files }, text, [
    ['tag-pattern-c "[a-z]+(::[a-z]+)?"', `${tag} C-X ,`, /‸s \{/, /‸zed/],
  ]);
});

describe('list-definitions', () => {
  const sites = [0, 150].map((line) => ({ name: `at${line}`, kind: 'function', line }));
  const prepare: MemoryOptions['prepare'] = ({ services }) => services.provide(definitionsInBuffer, async () => sites);

  it('shows the active definition if list-definitions-live-update is set, until it is canceled', async () => {
    for (const value of [0, 1]) {
      const einit = einitOf(`list-definitions-live-update ${value}`);
      const { editor, host, press } = await startWith(einit, `‸${'x\n'.repeat(200)}`, { prepare });
      const { buffer } = editor;
      const isShown = () => host.windows.visibleLines().some(({ first, last }) => first <= 150 && 150 <= last);
      await press("A-' <Down> <Down>");
      assert.deepEqual(
        [isShown(), buffer.highlights.get('match')],
        value ? [true, [{ from: 300, to: 301 }]] : [false, undefined],
      );
      await press('C-G');
      assert.deepEqual([isShown(), buffer.highlights.size, buffer.point], [false, 0, 0]);
      await press("A-' <Down> <Down>");
      await press('<Enter>');
      assert.deepEqual([buffer.highlights.size, buffer.point], [0, 300]);
    }
  });
});

describe('values', () => {
  const patterns = [
    'grep-ignore-file-basename',
    'grep-ignore-file-pattern',
    'ignore-file-basename',
    'ignore-file-pattern',
    'tag-pattern-c',
    'c-block-macro-open',
    'c-block-macro-close',
    'ignore-error',
    'mail-quote-pattern',
    'process-prompt-pattern',
  ];
  for (const name of [...patterns, 'dired-sorts-files']) {
    it(`a bad one for ${name} is refused by name`, async () => {
      const { problems, value } = await startWith(einitOf(`${name} "(x"`));
      assert.match(problems().join('\n'), new RegExp(`^1 error: .*${name}`));
      assert.notEqual(value(name), '(x');
    });
  }

  it('EEL gives dired-sorts-files a character, and a wrong one is refused', async () => {
    const { run, evaluate } = await startWithEel('');
    await run("dired_sorts_files = 's';");
    await assert.rejects(run("dired_sorts_files = 'x';"), /dired-sorts-files must be/);
    assert.equal(await evaluate("dired_sorts_files == 's'"), 1);
  });

  it("Epsilon's own load from its list, and the commands still work", async () => {
    const numbers = {
      'grep-empties-buffer': 0,
      'dired-sorts-files': 110,
      'dired-24-hour-time': 2,
      'recall-maximum-size': 40000,
      'pull-word-from-tags': 1,
      'use-grep-ignore-file-variables': 1,
      'file-pattern-wildcards': 15,
    };
    const strings = {
      'ignore-file-extensions': '|.obj|.exe|.o|.b|',
      'grep-ignore-file-extensions': '|.obj|.exe|.o|.b|.dll|.lib|',
      'grep-ignore-file-pattern': '',
      'tag-pattern-default': '[a-zA-Z0-9_]+',
      'initial-tag-file': 'default.tag',
      'locate-path-unix': '/{*bin*,etc,home*,lib,opt,root,usr*}',
    };
    const listed = [
      ...Object.entries(numbers).map(([name, value]) => `+${name} short variable: ${value}`),
      ...Object.entries(strings).map(([name, value]) => `(set-variable ${name} "${value}")`),
    ];
    const { problems, press, text } = await startWith(listed.join('\n'), '‸go', {
      files: { 'sub/a.c': 'int go() { }' },
    });
    assert.deepEqual(problems(), []);
    await press('C-X A-. **.c <Enter> A-F-7 go <Enter> **.c <Enter>');
    assert.equal(text(), 'Lines that match "go" in **.c\n‸sub/a.c:1: int go() { }\n');
    await press('q C-X ,');
    assert.equal(text(), 'int ‸go() { }');
    await press('A-x locate-file <Enter> a.c <Enter>');
    assert.match(text(), / sub\/a.c\n$/);
  });
});
