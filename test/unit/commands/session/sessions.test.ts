import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseCommandLine } from '../../../../src/cli/parse';
import { Inbox } from '../../../../src/commands/launcher/inbox';
import { currentSessionFile } from '../../../../src/commands/session/session-file';
import { chosenTemporaryDirectory } from '../../../../src/commands/launcher/startup';
import { setVariable } from '../../../../src/core/set-variable';
import { PromptHistory } from '../../../../src/core/prompt/history';
import { startInMemory } from '../../../support/memory-editor';

const usual = '/home/user/.epsilon/epsilon.vses';
/** As the first release writes it. Every later one must read this. */
const versionOne = `{"format": "epsilon-emulation-session", "version": 1, "directory": "/project/sub",
  "files": [{"name": "/project/sub/a", "point": 2, "mark": 1, "window": 0}, {"name": "/project/gone", "window": 0},
    {"name": "/project/b", "point": 99, "window": 5}],
  "windows": ["/project/sub/a"], "currentWindow": 0, "searches": {"plain": "new", "regex": "", "history": ["new", "old"]}}`;
const files = { 'sub/a': 'abc', b: 'bbbbb' };

async function startWith(words: string, startedWindow = true) {
  const memory = await startInMemory('‸', { files: { ...files, [usual]: versionOne } });
  const { request } = parseCommandLine({ words: words.split(' '), directory: '/project' });
  memory.editor.state(Inbox).receive(request, { finish() {} }, startedWindow);
  await memory.press('');
  return { ...memory, open: memory.editor.buffers.recent().map(({ name }) => name) };
}

describe('session files', { skip: process.platform === 'win32' }, () => {
  test('version 1 is read', async () => {
    const { editor, text, open } = await startWith('-nologo');
    assert.deepEqual([text(), editor.buffer.mark, open], ['ab‸c', 1, ['a', 'b', 'case.txt']]);
    assert.deepEqual([editor.directory, editor.echo.message], ['/project', '2 files restored, 1 skipped.']);
    assert.deepEqual(editor.state(PromptHistory).answers.get('search'), ['new', 'old']);
  });

  test('flags and variables decide what comes back', async () => {
    for (const [words, wanted, startedWindow] of [
      ['-p0', ''],
      ['-p', ''],
      ['-pother', ''],
      ['-p0 -p', 'a b'],
      ['-dsession-restore-max-files=1', 'a'],
      ['-dsession-restore-files=0', ''],
      ['-dsession-restore-biggest-file=4', 'a'],
      ['-dsession-always-restore=0 c', 'c'],
      ['c', 'c a b'],
      ['-add c', 'c', false],
      ['-add -p1', 'a b', false],
    ] as const) {
      assert.equal((await startWith(words, startedWindow)).open.slice(0, -1).join(' '), wanted, words);
    }
    assert.equal((await startWith('-w1')).editor.directory, '/project/sub');
    assert.equal((await startWith('-w1 -dsession-restore-directory=0')).editor.directory, '/project');
  });

  test('exit writes one, unless it has an argument or sessions are off', async () => {
    for (const [keys, preserve, isWritten] of [
      ['C-X C-C', 1, true],
      ['C-U C-X C-C', 1, false],
      ['C-X C-Z', 0, false],
    ] as const) {
      const { editor, host, press } = await startInMemory('ab‸c');
      await setVariable(editor, 'preserve-session', preserve);
      await press(keys);
      assert.ok(host.exited);
      const stored = JSON.parse(host.files.textOf(usual) ?? '{}').files;
      assert.deepEqual(
        stored?.map(({ name, point }: any) => [name, point]),
        isWritten ? [['/project/case.txt', 2]] : undefined,
      );
    }
  });

  test('the search strings survive', async () => {
    const before = await startInMemory('‸one two');
    await before.press('C-S two <Esc> C-X C-C');
    const after = await startInMemory('‸one two', { files: { [usual]: before.host.files.textOf(usual)! } });
    await after.press('A-x read-session <Enter> <Enter> A-< C-S C-S <Esc>');
    assert.equal(after.text(), 'one two‸');
  });

  test('a pattern on the command line is listed, and the listing survives', async () => {
    const before = await startWith('-p sub/*');
    await before.press('C-X C-C');
    const after = await startInMemory('‸', { files: { ...files, [usual]: before.host.files.textOf(usual)! } });
    await after.press('A-x read-session <Enter> <Enter>');
    assert.equal(after.editor.buffer.mode, 'Dired');
    assert.equal(after.editor.buffer.name, before.editor.buffer.name);
  });

  test("exit asks rather than write over another's file, or a later release's", async () => {
    for (const content of ['not ours', versionOne.replace('"version": 1', '"version": 2')]) {
      const { host, press } = await startInMemory('‸', { files: { [usual]: content } });
      await press('C-X C-C n');
      assert.equal(host.exited, false);
      await press('C-X C-C y');
      assert.deepEqual([host.exited, host.files.textOf(usual)], [true, content]);
    }
  });

  test('where the file is', async () => {
    const { editor, host } = await startInMemory('‸', { files: { ...files, 'epsilon.vses': '' } });
    editor.directory = '/project/sub';
    assert.equal(await currentSessionFile(editor), usual);
    for (const [name, value, wanted] of [
      ['session-default-directory', '.', '/project/sub/epsilon.vses'],
      ['session-tree-root', '/project/sub', '/project/sub/epsilon.vses'],
      ['session-tree-root', '', '/project/epsilon.vses'],
    ]) {
      await setVariable(editor, name, value);
      assert.equal(await currentSessionFile(editor), wanted);
    }
    host.env.ESESSION = '/x/y.SES';
    assert.equal(await currentSessionFile(editor), '/x/y.vses');
  });

  test('-fs chooses the first directory that exists', async () => {
    assert.equal(await chosenTemporaryDirectory((await startWith('-fsnone:sub:/')).editor), '/project/sub');
  });
});
