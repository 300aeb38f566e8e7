import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { createApi } from '../../../src/api/api';
import { command, primitive } from '../../../src/core/names/declarations';
import { commandNamesIn, isDeferred } from '../../../src/core/names/deferred';
import { installTopics } from '../../../src/core/names/install';
import { NameTable } from '../../../src/core/names/name-table';
import { variablesWithSettings } from '../../../src/customize/settings-layer';
import { runStartUpHooks } from '../../../src/eel/pointer-primitives/control';
import { stockList, stockTopics } from '../../../src/stock';
import { claimedKeyList } from '../../../src/vscode/keys/claimed-key-list';
import { startWith } from '../../support/customizing';

/** Starts as the extension does, and counts the times that deferred topics are asked for. */
async function start(einit?: string) {
  let loads = 0;
  const topics = stockList.map((item) => (isDeferred(item) ? { ...item, load: () => (loads++, item.load()) } : item));
  const files = { 'main.c': 'int main()\n{\n}\n', Makefile: 'all:\n', README: 'text\n' };
  const started = await startWith(einit, '‸', { topics, files });
  const { editor } = started;
  const api: any = createApi(editor);
  commandNamesIn(editor.topicList);
  for (const name of variablesWithSettings) editor.variables.named(name);
  await editor.loop.submit(() => runStartUpHooks(editor));
  claimedKeyList(editor, 'commandKey', { handedBack: new Set(), altKey: 'auto' });
  return { ...started, api, loads: () => loads };
}

describe('a user without EEL does not evaluate the deferred topics', () => {
  it('by starting, typing, searching and opening files', async () => {
    const { press, text, loads, api } = await start();
    await press(
      'one <Space> two <Enter> three <Backspace> <Backspace> C-P C-A C-D C-D C-K C-Y C-G C-R w <Enter> C-X C-S',
    );
    assert.equal(text(), 'e t‸wo\nthr');
    await press('C-X C-F main.c <Enter> C-N C-E <Enter> f(a[0]); <Tab> C-A-B C-X u C-X u');
    assert.match(text(), /^int main/);
    await press('C-X C-F Makefile <Enter> C-X C-F README <Enter> C-X b case.txt <Enter>');
    assert.equal(api.size(), 9);
    assert.equal(loads(), 0);
  });

  it('by an einit.ecm that binds keys and sets common variables', async () => {
    const { press, text, loads, problems } = await start(`
      (define-macro "greet" "hello<!backward-word>")
      (bind-to-key "greet" "C-Cg")
      ~reg-tab "F-5": goto-line
      (set-variable kill-buffers 20)
      (set-variable tab-size 4)
      (set-variable c-indent 2)
      (set-variable draw-line-numbers 1)
      (set-variable show-spaces 1)
      (set-variable want-backups 1)`);
    assert.deepEqual(problems(), []);
    await press('C-C g');
    assert.deepEqual([text(), loads()], ['‸hello', 0]);
  });
});

describe('a deferred name is there', () => {
  it('for EEL', async () => {
    const { press, text, loads } = await start();
    await press('A-x execute-eel <Enter> bprintf("%d",strlen("abc")+all_blanks(0,0)); <Enter>');
    assert.equal(text(), '4‸');
    assert.ok(loads() > 0);
  });

  it('for a command file, with the set-up of its topic', async () => {
    const { editor, problems } = await start('(set-variable mode-extra " Extra")');
    assert.deepEqual(problems(), []);
    assert.equal(editor.indicators.filter((word) => word(editor.buffer) === 'Extra').length, 1);
  });

  it('for the API, at once', async () => {
    const { api, loads, editor } = await start();
    assert.ok('name_debug' in api && loads() === 0);
    assert.equal(api.name_debug(1), 0);
    assert.equal(api.name_debug, api.name_debug);
    api.got_bad_number = 1;
    assert.equal(editor.get(editor.variables.named('got-bad-number')!), 1);
    assert.equal(Reflect.set(api, 'URL_FTP', 9), false);
  });

  it('to be replaced, and the replacement stays', async () => {
    const { editor } = await start();
    const { names } = editor;
    let calls = 0;
    assert.equal(await editor.tryCalling('when-aborting'), true);
    const { original } = names.define('when_aborting', primitive({ signature: 'f()', help: '', run: () => calls++ }));
    names.all();
    await editor.tryCalling('when-aborting');
    assert.deepEqual([calls, names.isReplaced('when-aborting')], [1, true]);
    assert.equal((original as any).name, 'when_aborting');
  });

  it('at the index that it would have had', () => {
    const [deferring, plain] = [stockList, stockTopics].map((topics) => {
      const names = new NameTable();
      installTopics(names, topics);
      names.define('mine', { kind: 'macro', keys: [] });
      return names.all().map(({ index, name, definition }) => [index, name, 'table' in definition! || definition]);
    });
    assert.deepEqual(deferring, plain);
    assert.deepEqual(commandNamesIn(stockList), commandNamesIn(stockTopics));
  });

  it('and cannot be declared again', () => {
    const again = { title: '', declarations: [command({ name: 'strlen', help: '', run() {} })] };
    assert.throws(() => installTopics(new NameTable(), [again, ...stockList]), /strlen is declared twice/);
    assert.throws(() => installTopics(new NameTable(), [...stockList, again]), /strlen is declared twice/);
  });
});
