import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench } from '../../support/workbench';

describe('file variables in VS Code', () => {
  it('applies the variables of a file that VS Code opened', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸-*- mode: python; tab-size: 3 -*-');
    const settings = () =>
      workbench.inHost(({ window }) => [
        window.activeTextEditor?.document.languageId,
        window.activeTextEditor?.options.tabSize,
      ]);
    await eventually(async () => assert.deepEqual(await settings(), ['python', 3]));
  });
});
