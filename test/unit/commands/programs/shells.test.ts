// The process buffer, with a shell whose output the test writes.
import assert from 'node:assert/strict';
import { describe, it, mock } from 'node:test';
import { processIn } from '../../../../src/commands/programs/process-buffer';
import { type ProgramRequest, programs } from '../../../../src/core/host/programs';
import { startInMemory } from '../../../support/memory-editor';

const files = ['C:/p/sub/a.c', 'C:/p/My Files/Notes.txt', 'D:/data/b.c', '/project/sub/a.c'];

async function startShell(platform: 'windows' | 'unix', directory: string) {
  let request!: ProgramRequest;
  const interrupt = mock.fn();
  const session = await startInMemory('‸', {
    prepare(editor, host) {
      Object.assign(host.environment, { platform });
      for (const file of files) host.files.put(file, '');
      editor.services.provide(programs, {
        check() {},
        variableNames: () => ['USERPROFILE'],
        async start(asked) {
          request = asked;
          return { exited: new Promise(() => {}), write() {}, endInput() {}, interrupt, kill() {} };
        },
      });
    },
  });
  await session.press('C-X C-M');
  const { buffer } = session.editor;
  buffer.directory = directory;
  const type = (text: string) => session.press([...text].join(' ').replaceAll('   ', ' <Space> '));
  return {
    ...session,
    buffer,
    interrupt,
    type,
    send: (line: string) => type(line).then(() => session.press('<Enter>')),
    output(text: string) {
      request.onOutput(text);
      processIn(session.editor, buffer)!.insertWaiting();
    },
  };
}

describe("a shell's directory", () => {
  for (const [prompt, directory] of [
    ['Microsoft Windows\r\n\r\nd:\\my data>', 'D:/my data'],
    ['C:\\>', 'C:/'],
    ['(venv) C:\\p\\sub>', 'C:/p/sub'],
    ['PS D:\\data> ', 'D:/data'],
    ['PS Microsoft.PowerShell.Core\\FileSystem::\\\\host\\share\\a> ', '//host/share/a'],
    ['PS HKLM:\\Software> ', 'C:/p'],
    ['#include <D:\\data>', 'C:/p'],
  ])
    it(`is ${directory} after ${JSON.stringify(prompt)}`, async () => {
      const { output, buffer } = await startShell('windows', 'C:/p');
      for (const character of prompt) output(character);
      assert.equal(buffer.directory, directory);
    });

  it('keeps the name of a share to which cmd has lent a drive letter', async () => {
    const { output, buffer } = await startShell('windows', '//host/share/a');
    output('Y:\\a>');
    output('Y:\\b>');
    assert.equal(buffer.directory, '//host/share/b');
    output('C:\\p>');
    assert.equal(buffer.directory, 'C:/p');
  });

  // As `help cd` and `help pushd` of cmd, and PowerShell's help on Set-Location, are recalled.
  for (const [lines, directory] of [
    [['CD sub'], 'C:/p/sub'],
    [['chdir sub', 'cd..'], 'C:/p'],
    [['cd\\p\\sub'], 'C:/p/sub'],
    [['cd My Files'], 'C:/p/My Files'],
    [['cd "My Files" && dir'], 'C:/p/My Files'],
    [['cd'], 'C:/p'],
    [['cd nowhere'], 'C:/p'],
    [['cd d:\\data'], 'C:/p'],
    [['cd d:\\data', 'd:'], 'D:/data'],
    [['cd /D d:\\data', 'C:'], 'C:/p'],
    [['cd /d d:\\data'], 'D:/data'],
    [['pushd sub', 'pushd d:\\data', 'popd'], 'C:/p/sub'],
    [["Set-Location -Path 'D:\\data'"], 'D:/data'],
    [['cdb sub'], 'C:/p'],
  ] as const)
    it(`is ${directory} after ${lines.join(', ')}, where the prompt does not tell`, async () => {
      const { send, buffer } = await startShell('windows', 'C:/p');
      for (const line of lines) await send(line);
      assert.equal(buffer.directory, directory);
    });

  it("follows sh's pushd, popd and cd -", async () => {
    const { send, buffer } = await startShell('unix', '/project');
    for (const [line, directory] of [
      ['pushd sub', '/project/sub'],
      ['popd', '/project'],
      ['cd -', '/project/sub'],
    ]) {
      await send(line);
      assert.equal(buffer.directory, directory);
    }
  });
});

describe('a Windows process buffer', () => {
  it('shows once the line that PowerShell repeats', async () => {
    const { output, send, text } = await startShell('windows', 'C:/p');
    output('PS C:\\p> ');
    await send('echo hi');
    for (const piece of ['echo', ' hi\r\nhi\r\n']) output(piece);
    assert.equal(text(), 'PS C:\\p> echo hi\nhi\n‸');
  });

  it('is interrupted only while a command runs', async () => {
    const { output, send, press, interrupt } = await startShell('windows', 'C:/p');
    output('C:\\p>');
    await press('C-C C-C');
    assert.equal(interrupt.mock.callCount(), 0);
    await send('nmake');
    await press('C-C C-C');
    assert.equal(interrupt.mock.callCount(), 1);
  });

  it('keeps output that only starts like the line, and what a program repeats', async () => {
    const { output, send, text } = await startShell('windows', 'C:/p');
    output('C:\\p>');
    await send('more');
    for (const piece of ['mo', 'st\r\n']) output(piece);
    await send('a');
    output('a\r\n');
    assert.equal(text(), 'C:\\p>more\nmost\na\na\n‸');
  });

  for (const [prompt, typed, completed] of [
    ['C:\\p>', 'type sub/A', 'type sub\\a.c '],
    ['C:\\p>', 'cd my', 'cd "My Files"\\'],
    ['PS C:\\p> ', 'cd my', 'cd "My Files\\"'],
    ['C:\\p>', 'type "my f', 'type "My Files"\\'],
    ['C:\\p>', 'type "My Files"\\n', 'type "My Files\\Notes.txt" '],
    ['C:\\p>', 'echo %user', 'echo %USERPROFILE%'],
    ['PS C:\\p> ', 'echo $env:user', 'echo $env:USERPROFILE'],
  ])
    it(`completes ${prompt}${typed}`, async () => {
      const { output, type, press, text } = await startShell('windows', 'C:/p');
      output(prompt);
      await type(typed);
      await press('<Tab>');
      assert.equal(text(), `${prompt}${completed}‸`);
    });
});

it('a second Tab lists the matches that do not fit in the echo area, and keeps the input', async () => {
  const { host, output, type, press, text } = await startShell('unix', '/project');
  const names = Array.from({ length: 30 }, (_, number) => `file${number + 10}`);
  for (const name of names) host.files.put(`/project/${name}`, '');
  output('$ ');
  await type('cat f');
  await press('<Tab>');
  assert.equal(text(), '$ cat file‸');
  await press('<Tab>');
  assert.deepEqual(text().split(/\s+/), [...names, '$', 'cat', 'file‸']);
});
