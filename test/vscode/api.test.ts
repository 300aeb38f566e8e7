import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { eventually, extensionId, sharedWorkbench } from '../support/workbench';

describe('the API, in VS Code', () => {
  it('sees a window and cursor that the caller has just chosen, and its changes arrive', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸first', { files: { 'second.txt': 'second' } });
    const point = await workbench.inHost(
      async (code, { id, file }) => {
        const api = code.extensions.getExtension(id)!.exports;
        const view = await code.window.showTextDocument(code.Uri.file(file));
        view.selection = new code.Selection(0, 3, 0, 3);
        const { point } = api;
        api.stuff('-');
        api.point = 1;
        return point;
      },
      { id: extensionId, file: path.join(workbench.directory, 'second.txt') },
    );
    assert.equal(point, 3);
    await eventually(async () => assert.equal(await workbench.text(), 's‸ec-ond'));
  });
});
