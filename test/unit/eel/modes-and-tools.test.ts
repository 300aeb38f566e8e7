// Modes and tools that a model wrote from its knowledge of Epsilon, without sight of our library. The comment at the
// top of each gives its check. Three are corrected where they went against the manual: signoff.e had a static local,
// recipe.e a pattern in another editor's syntax, and tally.e took parse_string to leave point alone when it copies.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { projectRoot } from '../../../scripts/lib/programs';
import { modeLine } from '../../../src/commands/display/mode-line';
import { type Programs, programs } from '../../../src/core/host/programs';
import { startWithEel } from '../../support/eel';

const sorting: Programs = {
  check() {},
  async start({ onOutput }) {
    let [input, exit] = ['', (() => {}) as (code: number) => void];
    const exited = new Promise<number>((resolve) => (exit = resolve));
    const endInput = () => (onOutput((input.match(/.*\n/g) ?? []).sort().join('')), exit(0));
    return { exited, write: (text) => void (input += text), endInput, interrupt() {}, kill() {} };
  },
};

/** Loads the file, and then opens `name` holding `text`. */
async function open(file: string, name: string, text: string, warns?: RegExp) {
  const prepare = (editor: any) => editor.services.provide(programs, sorting);
  const eel = await startWithEel('', '‸', { files: { [name]: text }, prepare });
  await eel.load(readFileSync(`${projectRoot}/test/fixtures/modes-and-tools/${file}`, 'utf8'), warns);
  await eel.press(`C-X C-F ${name} <Enter>`);
  return { ...eel, said: () => eel.editor.echo.message, plain: () => eel.editor.buffer.slice() };
}

it('inimode.e', async () => {
  const eel = await open('inimode.e', 'a.unit', 'port=80\n');
  await eel.press('A-x unit-toggle <Enter>');
  assert.deepEqual([modeLine(eel.editor), eel.plain(), eel.editor.echo.isError], ['[Unit]', '# port=80\n', false]);
});

it('pike.e', async () => {
  const eel = await open('pike.e', 'a.pike', 'int main() {');
  await eel.press('A-> <Enter> x ;');
  assert.match(eel.text(), /^int main\(\) \{\n +x;‸$/);
  assert.equal(modeLine(eel.editor), '[Pike]');
});

it('sortpipe.e', async () => {
  const eel = await open('sortpipe.e', 'a.txt', 'b\na\n');
  await eel.press('A-x outside-sort <Enter> <Enter>');
  assert.deepEqual([eel.said(), eel.plain()], ['Filtered through sort.', 'a\nb\n']);
});

it('tally.e', async () => {
  const eel = await open('tally.e', 'a.txt', 'pear fig pear\n');
  await eel.press('A-x tally-words <Enter>');
  assert.deepEqual([eel.said(), eel.editor.buffer.name, eel.plain()], ['', 'tally', '  1 fig\n  2 pear\n']);
});

it('trimsave.e', async () => {
  const eel = await open('trimsave.e', 'a.txt', 'one  \ntwo\t\n');
  await eel.press('x C-X C-S');
  assert.equal(eel.host.files.textOf('/project/a.txt'), 'xone\ntwo\n');
});

it('lineup.e', async () => {
  const eel = await open('lineup.e', 'a.txt', 'a = 1\nlong = 2\n');
  await eel.press('C-X h A-x line-up <Enter>');
  assert.deepEqual([eel.said(), eel.plain()], ['2 lines aligned.', 'a    = 1\nlong = 2\n']);
});

it('myhooks.e', async () => {
  const eel = await open('myhooks.e', 'my-io.h', '');
  await eel.press('A-x guard-header <Enter>');
  assert.equal(eel.text(), '#ifndef MY_IO_H\n#define MY_IO_H\n‸\n#endif\n');
  await eel.press('C-X C-F a.c <Enter> A-x show-variable <Enter> margin-right <Enter>');
  assert.match(eel.said(), /\b96\b/);
});

it('recipe.e', async () => {
  const eel = await open('recipe.e', 'a.rcp', 'task all\n go\ndone\n');
  await eel.press('A-C-F');
  assert.equal(eel.text(), 'task all\n go\ndone‸\n');
  await eel.press('A-x tag-files <Enter> a.rcp <Enter> A-x goto-tag <Enter> all <Enter>');
  assert.deepEqual([eel.editor.buffer.lineAt(), eel.editor.echo.isError], [0, false]);
});

it('signoff.e', async () => {
  const eel = await open('signoff.e', 'a.txt', '');
  await eel.press('A-x sign-off <Enter> Ch <Tab> <Enter>');
  assert.equal(eel.text(), 'Cheers,\n‸');
});

it('todolist.e', async () => {
  const eel = await open('todolist.e', 'a.txt', 'x\nTODO a\nTODO b\n');
  await eel.press('A-x list-todos <Enter>');
  assert.equal(eel.text(), '‸2: TODO a\n3: TODO b\n');
  await eel.press('n e');
  assert.deepEqual([eel.editor.buffer.name, eel.editor.buffer.lineAt()], ['a.txt', 2]);
});
