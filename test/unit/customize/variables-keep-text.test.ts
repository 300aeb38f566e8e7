// Variables that let a command save, drop or rewrite text must reach no further than they were asked to.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { startWith } from '../../support/customizing';
import { runEel } from '../../support/eel';

const run = (name: string) => `A-x ${name} <Enter>`;

describe('c-delete-trailing-spaces', () => {
  const narrowed = `${run('narrow-to-region')} C-X C-S`;
  // prettier-ignore
  const rows = [
    ['a raw string', 'a.c', '‸s = R"(a \n \n)"; \n', 'x C-X C-S', 'xs = R"(a \n \n)";\n'],
    ['a template', 'a.js', '‸s = `a \nb`; \n/* c \n*/', 'x C-X C-S', 'xs = `a \nb`;\n/* c\n*/'],
    ['a line that narrowing cuts', 'a.c', '§a; \nint ‸b; \n', `A-~ ${narrowed}`, 'a;\nint b; \n'],
    ['the backslash before the narrowing', 'a.c', '// \\§ \nb;‸', `A-~ ${narrowed}`, '// \\ \nb;'],
    ['a buffer that is not shown', 'a.c', '‸a; \n', 'x C-X b other <Enter> C-X s', 'xa;\n'],
  ];
  for (const [what, name, before, keys, saved] of rows)
    it(`takes only blanks that mean nothing from ${what}`, async () => {
      const { press, host } = await startWith('(set-variable c-delete-trailing-spaces 1)', before, { name });
      await press(keys);
      assert.equal(host.files.textOf(`/project/${name}`), saved);
    });
});

describe('discardable-buffer', () => {
  it('ends when the user saves the buffer under a name', async () => {
    const { press, host } = await runEel('discardable_buffer = 1;');
    await press('a C-X C-W notes <Enter> b C-X C-C s');
    assert.equal(host.files.textOf('/project/notes'), 'ab');
  });

  it('does not keep write-files-and-exit from writing a file', async () => {
    const { press, host } = await runEel('discardable_buffer = 1;');
    await press(`a ${run('write-files-and-exit')}`);
    assert.deepEqual([host.files.textOf('/project/case.txt'), host.exited], ['a', true]);
  });
});

it('save-without-prompt leaves the file of a buffer that is not to be saved', async () => {
  for (const mark of ['buffer_not_saveable = NOSAVE_ALL;', 'discardable_buffer = 1;']) {
    const { press, host } = await runEel(`save_without_prompt = 1; ${mark}`, '‸old');
    await press('x C-X C-C');
    assert.deepEqual([host.files.textOf('/project/case.txt'), host.exited], ['old', true]);
  }
});

it('default-read-encoding is passed over for a file that it cannot read whole', async () => {
  const { press, host, editor } = await startWith('(set-variable default-read-encoding "windows-1252")');
  // As in VS Code, the byte 0x9d is no character of this code page. A closing quote has it in UTF-8.
  const decode = host.files.decode.bind(host.files);
  host.files.decode = async (bytes, options) =>
    options.encoding === 'windows1252' && bytes.includes(0x9d) ? '\ufffd' : decode(bytes, options);
  host.files.put('/project/b', '“a”');
  await press('C-X C-F b <Enter>');
  assert.deepEqual([editor.buffer.slice(), host.documents.format(editor.buffer).encoding], ['“a”', 'utf8']);
});
