import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startWithEel } from '../../support/eel';

const text = 'café\r\n';
const encoded = {
  'UTF-8': (some: string) => Buffer.from(some),
  'Windows-1252': (some: string) => Buffer.from(some, 'latin1'),
  'UTF-16': (some: string) => Buffer.from(`\ufeff${some}`, 'utf16le'),
};

for (const [name, encode] of Object.entries(encoded))
  test(`a program that reads, changes and writes a file in ${name} keeps its encoding`, async () => {
    const { host, run } = await startWithEel('');
    host.files.put('/project/old.txt', encode(text));
    await run(`bufnum = tmp_buf(); file_read("old.txt", FILETYPE_AUTO);
      if (!search(1, "é")) error("misread"); stuff("s"); file_write("old.txt", FILETYPE_AUTO);`);
    assert.deepEqual(Buffer.from(await host.files.read('/project/old.txt')), encode('cafés\r\n'));
  });

test('do_insert_file reads Windows-1252, and a buffer takes the encoding of each file in turn', async () => {
  const eel = await startWithEel('', '‸', { files: { 'new.txt': '漢' } });
  eel.host.files.put('/project/old.txt', encoded['Windows-1252'](text));
  await eel.run(`do_insert_file("old.txt", FILETYPE_AUTO); bufnum = tmp_buf();
    file_read("old.txt", FILETYPE_AUTO); file_read("new.txt", FILETYPE_AUTO); file_write("copy.txt", FILETYPE_AUTO);`);
  assert.equal(eel.text(), '‸café\n');
  assert.equal(eel.host.files.textOf('/project/copy.txt'), '漢');
});

test('insert-file chooses the encoding as file_read does', async () => {
  const eel = await startWithEel('');
  eel.host.files.put('/project/old.txt', encoded['Windows-1252'](text));
  await eel.press('C-X i old.txt <Enter>');
  assert.equal(eel.text().replace('‸', ''), 'café\n');
});
