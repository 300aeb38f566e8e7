import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { programs } from '../../../src/core/host/programs';
import { browser } from '../../../src/core/host/workbench';
import { runEel } from '../../support/eel';

async function opened(statements: string, platform = 'unix') {
  const seen: unknown[] = [];
  await runEel(statements, '‸', {
    files: { 'sub/-a & b.pdf': '' },
    prepare({ services }, host) {
      Object.assign(host.environment, { platform });
      services.provide(browser, async (url) => void seen.push(url));
      services.provide(programs, {
        check() {},
        start: async ({ command }) => (seen.push(command), { endInput() {} } as any),
      });
    },
  });
  return seen;
}

describe('run_viewer', () => {
  it("gives a file to the system's opener as one argument, with no shell", async () => {
    const call = 'run_viewer("-a & b.pdf", "open", "sub");';
    assert.deepEqual(await opened(call, 'unix'), [['xdg-open', '/project/sub/-a & b.pdf']]);
    assert.deepEqual(await opened(call, 'mac'), [['open', '/project/sub/-a & b.pdf']]);
    assert.deepEqual(await opened(call, 'windows'), [
      ['rundll32', 'url.dll,FileProtocolHandler', '\\project\\sub\\-a & b.pdf'],
    ]);
  });

  it('gives a web address to the browser', async () => {
    assert.deepEqual(await opened('run_viewer("https://example.com/a", NULL, NULL);'), ['https://example.com/a']);
  });
});
