import assert from 'node:assert/strict';
import { test } from 'node:test';
import { FileError } from '../../../src/core/errors';
import { allBindings } from '../../../src/core/names/bindings';
import { SettingsLayer } from '../../../src/customize/settings-layer';
import { einit, startWith } from '../../support/customizing';

const list = 'A-x list-customizations <Enter>';
const bindF11 = 'F-4 end-of-line <Enter> F-11';
const lineForF11 = '(bind-to-key "end-of-line" "F-11")';

test('nothing is written unasked', async () => {
  const { press, saved } = await startWith(undefined);
  await press(`${bindF11} F-8 kill-buffers <Enter> 3 <Enter>`);
  assert.equal(saved(), undefined);
});

test('list-customizations comments out the old settings, and keeps what we do not understand', async () => {
  const kept = '; mine\n&night color class for text: [0x0 on 0x1]\n(bind-to-key "epsilon-only" "F-12")\n(broken\n';
  const { press, saved } = await startWith(`${kept}(set-variable kill-buffers 2) (say "hi")\n~reg-tab "C-Z": undo`);
  await press(`F-8 kill-buffers <Enter> 3 <Enter> ${list}`);
  const now = '~reg-tab "C-Z": undo\n(set-variable kill-buffers 3)\n';
  assert.equal(saved(), `${kept};old; (set-variable kill-buffers 2)\n (say "hi")\n;old; ~reg-tab "C-Z": undo\n${now}`);
  await press('A-x clean-customizations <Enter>');
  assert.equal(saved(), `${kept} (say "hi")\n${now}`);
});

test('what is listed gives the same editor at the next start', async () => {
  const first = await startWith(
    '(create-prefix-command "C-Z")\n(bind-to-key "undo" "C-Zu")\n(define-macro "m" "x")\n(m)',
  );
  await first.press(
    [
      'A-x create-prefix-command <Enter> F-12 F-4 end-of-line <Enter> F-12 "',
      'C-X ( a < \\ C-X ) C-X A-n mine <Enter> C-Z m',
      'C-X ( b C-X ) C-X A-n doomed <Enter> F-11 A-x delete-name <Enter> doomed <Enter>',
      'A-x unbind-key <Enter> <Enter> A-x unbind-key <Enter> F-11',
      'A-x create-variable <Enter> own <Enter> s F-8 own <Enter> a"\\ <Enter>',
      'A-x change-name <Enter> mine <Enter> renamed <Enter>',
      'C-U F-4 undo <Enter> F-12',
      list,
      list,
    ].join(' '),
  );
  assert.match(first.saved()!, /^\(create-prefix-command "C-Z"\)\n;old; .*\n\(define-macro "m" "x"\)\n\(m\)\n/);
  const second = await startWith(first.saved());
  assert.match(second.problems().join('\n'), /^\d+ warning: own is a new variable[^\n]*$/);
  const [before, after] = [first, second].map(({ editor: { names, rootKeys }, value }) => ({
    keys: allBindings(names, [rootKeys])
      .map(({ keys, entry }) => `${keys} ${entry.name}`)
      .sort(),
    macros: names
      .all()
      .flatMap(({ name, definition }) => (definition?.kind === 'macro' ? [`${name} ${definition.keys}`] : []))
      .sort(),
    own: value('own'),
  }));
  assert.deepEqual(after, before);
  assert.deepEqual([after.own, after.macros], ['a"\\', ['m 120', 'renamed 97,60,92']]);
});

test('the encoding, the mark, each line end and a final ^Z are kept', async () => {
  const [old, added] = ['; é€\r\n; unix\n; last', `\r\n${lineForF11}\r\n`];
  const encodings = [
    (text: string) => Buffer.from(`\ufeff${text}`),
    (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text: string) => Buffer.from(text, 'utf16le').swap16(),
    (text: string) => Buffer.from(`${text.replace('€', '\x80')}\x1a`, 'latin1'),
  ];
  for (const encode of encodings) {
    const { press, host } = await startWith(encode(old));
    await press(`${bindF11} ${list}`);
    assert.deepEqual(Buffer.from(host.files.contents.get(einit)!), encode(old + added));
  }
});

test('a character that the encoding lacks, or a full disk, leaves the file as it was', async () => {
  const old = Buffer.from('; é\n', 'latin1');
  const { press, host, editor } = await startWith(old);
  await press(`F-8 backup-name <Enter> あ <Enter> ${list}`);
  assert.match(editor.echo.message, /not changed.*Windows-1252, has no "あ"/);
  host.files.write = async (file) => {
    host.files.put(file, ';');
    throw new FileError('ENOSPC', file);
  };
  await press(`F-8 backup-name <Enter> x <Enter> ${list}`);
  assert.match(editor.echo.message, /einit.ecm.*ENOSPC/);
  assert.deepEqual(host.files.contents.get(einit), old);
});

test('record-customizations 2 saves each change, and 1 only puts it in the buffer', async () => {
  const { press, saved, editor } = await startWith('(set-variable record-customizations 2)\n');
  await press(bindF11);
  assert.equal(saved(), `(set-variable record-customizations 2)\n${lineForF11}\n`);
  const onDisk = saved();
  await press('F-8 record-customizations <Enter> 1 <Enter>');
  assert.equal(saved(), onDisk);
  assert.equal(editor.buffers.withFile(einit)!.slice(), `;old; ${onDisk}(set-variable record-customizations 1)\n`);
});

test('unsaved edits of einit.ecm are neither lost nor saved', async () => {
  const { press, saved, text } = await startWith('; one\n');
  await press(`A-x edit-customizations <Enter> ;two <Enter> ${bindF11} ${list}`);
  assert.deepEqual([saved(), text()], ['; one\n', `;two\n; one\n${lineForF11}\n‸`]);
});

test('clean-customizations keeps the last line for each key, in either syntax', async () => {
  const last = '(bind-to-key "undo" "C-XC-J")\n(bind-to-key "epsilon-only" "C-XC-J")\n';
  const { press, saved } = await startWith(`~cx-tab "C-J": end-of-line\n; why\n${last}`);
  await press('A-x clean-customizations <Enter>');
  assert.equal(saved(), `; why\n${last}`);
});

test('epsilon-keyboard restores every key, and takes the bindings out of the list', async () => {
  const [fresh, { press, saved, editor }] = [await startWith(''), await startWith(`${lineForF11}\n(cua-keyboard)\n`)];
  await press(`A-x epsilon-keyboard <Enter> ${list}`);
  const keysOf = ({ names, rootKeys }: typeof editor) =>
    allBindings(names, [rootKeys])
      .map(({ keys, entry }) => `${keys} ${entry.name}`)
      .sort();
  assert.deepEqual(keysOf(editor), keysOf(fresh.editor));
  assert.equal(saved(), `;old; ${lineForF11}\n;old; (cua-keyboard)\n(epsilon-keyboard)\n`);
});

test('list-all loads back, and list-changes finds what differs', async () => {
  const { press, text, problems } = await startWith('');
  await press(`A-x list-all <Enter> one <Enter> A-x create-prefix-command <Enter> F-12 F-4 undo <Enter> F-12 u`);
  await press(
    'A-x list-all <Enter> two <Enter> A-x load-file <Enter> two <Enter> A-x list-changes <Enter> one <Enter> two <Enter>',
  );
  assert.deepEqual(problems('/project/two'), []);
  assert.equal(text(), '‸(create-prefix-command "F-12" "reg-tab")\n~reg-tab "F-12u": undo\n');
});

test("a VS Code setting covers einit.ecm's value while it lasts, and is not listed", async () => {
  const { editor, value, press, saved } = await startWith('(set-variable kill-buffers 3)\n');
  const layer = editor.state(SettingsLayer);
  await layer.follow('kill-buffers', 4);
  await press(list);
  assert.deepEqual([value('kill-buffers'), saved()!.includes('4')], [4, false]);
  await layer.follow('kill-buffers', undefined);
  assert.equal(value('kill-buffers'), 3);
});

test('a macro stays ahead of the lines that use it, when it is redefined or renamed', async () => {
  const start = '(set-variable record-customizations 2)\n(define-macro "m" "a")\n(bind-to-key "m" "F-11")\n';
  const { press, saved } = await startWith(start);
  const name = (text: string) => `C-X ( ${text} C-X ) A-x name-kbd-macro <Enter> m <Enter>`;
  await press(`${name('b')} A-x change-name <Enter> m <Enter> n <Enter> ${name('c')}`);
  const recorded = saved()!;
  assert.equal(recorded, `${start}(define-macro "m" "b")\n(change-name "m" "n")\n(define-macro "m" "c")\n`);
  await press(`A-x clean-customizations <Enter> ${list}`);
  for (const file of [recorded, saved()]) {
    const next = await startWith(file);
    await next.press('F-11 A-x m <Enter>');
    assert.deepEqual([next.problems(), next.text()], [[], 'bc‸']);
  }
});

test("import-customizations adds another file's new lines, and runs them", async () => {
  const files = { 'old.ecm': `${lineForF11}\n+kill-buffers short variable: 4`, 'old.sta': '\x01\x02' };
  const { press, saved, value, editor } = await startWith(`${lineForF11}\n`, '‸', { files });
  await press('A-x import-customizations <Enter> old.sta <Enter>');
  assert.match(editor.echo.message, /not a command file/);
  await press('A-x import-customizations <Enter> old.ecm <Enter>');
  assert.deepEqual([saved(), value('kill-buffers')], [`${lineForF11}\n+kill-buffers short variable: 4\n`, 4]);
});

test("a key that the mode binds is changed in the mode's table, or everywhere else", async () => {
  const { press, saved, editor, text } = await startWith('(bind-to-key "undo" "F-11")\n~c-tab "F-11": undo\n', '‸ab', {
    name: 'a.c',
  });
  await press(`${bindF11} m F-11`);
  assert.equal(text(), 'ab‸');
  await press(`F-4 redo <Enter> F-11 a ${list}`);
  assert.match(saved()!, /\n~c-tab "F-11": end-of-line\n\(bind-to-key "redo" "F-11"\)\n$/);
  assert.equal(editor.echo.isError, false);
});
