import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { codeTrust } from '../../../src/core/host/workbench';
import { startWith } from '../../support/customizing';

const own = '/home/user/.epsilon/';
const setting = '(set-variable kill-buffers 77)\n';

const startUntrusted = (contents: string) =>
  startWith(contents, `‸${setting}`, {
    files: { 'theirs.ecm': setting, [`${own}mine.ecm`]: setting },
    prepare: (editor) => editor.services.provide(codeTrust, (file) => file?.startsWith(own) ?? false),
  });

describe('in a workspace that is not trusted', () => {
  for (const keys of [
    'A-x load-file <Enter> theirs.ecm <Enter>',
    'A-x load-changes <Enter> theirs.ecm <Enter>',
    'A-x import-customizations <Enter> theirs.ecm <Enter>',
    'A-x load-buffer <Enter> <Enter>',
  ])
    test(`${keys} is refused, and changes nothing`, async () => {
      const { editor, press, value, saved } = await startUntrusted('; mine\n');
      const before = value('kill-buffers');
      await press(keys);
      assert.match(
        editor.echo.message,
        /^(theirs\.ecm|case\.txt) is not loaded, because this workspace is not trusted/,
      );
      assert.equal(value('kill-buffers'), before);
      assert.equal(saved(), '; mine\n');
    });

  test("einit.ecm loads the user's own files, and no others", async () => {
    const { problems, value } = await startUntrusted('(load-file "/project/theirs.ecm")\n(load-file "mine")');
    assert.deepEqual(problems(), ['1 error: theirs.ecm is not loaded, because this workspace is not trusted.']);
    assert.equal(value('kill-buffers'), 77);
  });
});
