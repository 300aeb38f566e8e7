import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { primitive } from '../../../src/core/names/declarations';
import { startWithViewer } from '../../support/memory-viewer';

const declare = (signature: string, run: (editor: any, ...args: any[]) => unknown, waits = false) =>
  primitive({ signature, help: '', run, waits });

const declarations = [
  declare('int t_odd(int n, ?char *s)', (_, n) => n % 2 === 1),
  declare('char *t_none()', () => undefined),
  declare('t_fill(out char *to, byte *b)', (_, to, bytes) => ([to.value, bytes[0]] = ['filled', 7])),
  declare('t_eel_only(int *p)', () => 0),
  declare('t_put(char *s)', (editor, text) => editor.buffer.insert(text)),
  declare('t_put_later(char *s)', async (editor, text) => editor.buffer.insert(text), true),
  declare('t_use(int n)', (editor, number) => (editor.buffer = editor.buffers.numbered(number))),
];
const start = (marked?: string) => startWithViewer(marked, { declarations });

describe('the exported API', () => {
  it('has just what its .d.ts declares', async () => {
    const { api } = await startWithViewer();
    const source = readFileSync(require.resolve('../../../media/epsilon.d.ts'), 'utf8').split('interface Epsilon')[1];
    const declared = Array.from(source.matchAll(/^ {2}(?:readonly )?(\w+)[(:]/gm), ([, name]) => name);
    assert.deepEqual(declared, Object.keys(api));
  });

  it('converts results, fills out parameters, and leaves out what only EEL can call', async () => {
    const { api } = await start();
    const [to, bytes] = [{ value: '' }, new Uint8Array(1)];
    assert.deepEqual([api.t_odd(3), api.t_odd(2, null), api.t_none(), api.t_fill(to, bytes)], [1, 0, null, undefined]);
    assert.deepEqual([to.value, bytes[0], api.t_eel_only], ['filled', 7, undefined]);
  });

  it('names the argument that is wrong', async () => {
    const { api } = await start();
    const refuses = (call: () => unknown, message: string) => assert.throws(call, { name: 'TypeError', message });
    refuses(() => api.t_odd('3'), 't_odd: n must be an integer, not a string.');
    refuses(() => api.t_odd(1.5), 't_odd: n must be an integer, not 1.5.');
    refuses(() => api.t_odd(), 't_odd(n, s?) was given 0 arguments.');
    refuses(() => api.t_none(1), 't_none() was given 1 argument.');
    refuses(() => api.t_fill({}, [1]), 't_fill: b must be a Uint8Array, not an object.');
    refuses(() => api.say('%s', {}), 'say: argument 2 must be an integer, a string or null, not an object.');
    refuses(() => (api.tab_size = '4'), 'tab_size must be an integer, not a string.');
    assert.throws(() => (api.tab_size = 0), /from 1 to 256/);
    assert.equal(Reflect.set(api, 'tab_sise', 4), false);
    await assert.rejects(api.view_linked_buf(1, 1, 'linker'), /linker must be a function/);
  });

  it("acts on the window's buffer, even under a prompt, and flushes", async () => {
    const { api, editor, host, press, text } = await start();
    host.shown = await host.documents.open('/project/other.txt');
    const { flushes } = host;
    api.t_put('a');
    await editor.reader.idle.next();
    assert.ok(host.flushes > flushes);
    await press('C-X g 1');
    api.t_put('b');
    assert.deepEqual([text(), editor.prompt!.buffer!.slice(), editor.buffer], ['ab‸', '1', editor.prompt!.buffer]);
  });

  it('keeps a chosen buffer through a run of calls, and not for the keys or later calls', async () => {
    const { api, editor, makeBuffer, press, text } = await start();
    const other = makeBuffer('other', '');
    api.t_use(other);
    api.t_put('a');
    await api.t_put_later('b');
    api.t_put('c');
    await press('x');
    // Timers of one length fire in order, so this comes after the one that ends the run.
    await pause(1);
    api.t_put('y');
    assert.deepEqual([editor.buffers.numbered(other)!.slice(), text()], ['abc', 'xy‸']);
  });

  it("runs a linker's waiting calls in order, whether or not it awaits them", async () => {
    const { api, makeBuffer, press, text } = await start();
    const linker = () => {
      void api.ask_yn('', 'q', 'Yes', 'No', 0).then((answer: number) => api.t_put(`${answer}`));
      void api.t_put_later('!');
    };
    const viewing = api.view_linked_buf(makeBuffer('index', '\x01a\x02'), 0, linker);
    await press('<Tab> <Enter> y C-G');
    await viewing;
    assert.match(text(), /^(1!|!1)‸$/);
  });

  it('gives up on a linker that never returns, at the abort key', async () => {
    const { api, editor, makeBuffer, press, text } = await start();
    await api.view_linked_buf(makeBuffer('index', '\x01a\x02'), 1, () => new Promise(() => {}));
    await press('<Tab> <Enter> C-G');
    assert.equal(editor.echo.message, 'Canceled.');
    await press('x');
    await api.t_put_later('y');
    assert.equal(text(), 'xy‸');
  });

  it("answers an extension's command that Epsilon itself is running", async () => {
    const { api, host, press, text } = await start();
    host.commands.set('other.ask', async () => api.t_put(`${await api.ask_yn('', 'q', 'Yes', 'No', 0)}`));
    await press('A-x vscode:other.ask <Enter> y z');
    assert.equal(text(), '1z‸');
  });
});
