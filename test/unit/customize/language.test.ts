import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as oniguruma from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { completionsAt, helpAt } from '../../../src/customize/suggestions';
import { startInMemory } from '../../support/memory-editor';

test('completion offers the names that fit their place', async () => {
  const { editor } = await startInMemory();
  const offered = async (line: string) => {
    const names = (await completionsAt(editor, line, line.length)).map(({ name }) => name);
    return ['define-macro', 'undo', 'tab-size', 'cx-tab', 'lowopen'].filter((name) => names.includes(name));
  };
  assert.deepEqual(await offered('(de'), ['define-macro', 'undo', 'lowopen']);
  for (const line of ['(bind-to-key "un', '(define-macro "m" "a<!', '~cx-tab "u": '])
    assert.deepEqual(await offered(line), ['undo']);
  for (const line of ['(set-variable tab-', '+t']) assert.deepEqual(await offered(line), ['tab-size']);
  assert.deepEqual(await offered('~c'), ['cx-tab']);
  for (const line of ['; (', '(bind-to-key "undo" "']) assert.deepEqual(await offered(line), []);
});

test('hover explains special commands, commands and variables', async () => {
  const { editor } = await startInMemory();
  const line = '(bind-to-key "open_line" "C-O") (set-variable tab-size 4)';
  assert.equal(helpAt(editor, line, 3)?.detail, '(bind-to-key "command" "keys")');
  assert.equal(helpAt(editor, line, 16)?.name, 'open-line');
  assert.equal(helpAt(editor, line, 48)?.detail, 'per-buffer variable, now 8');
  assert.equal(helpAt(editor, line, 27), undefined);
});

test('the grammar colors both syntaxes, and recovers from a missing quote', async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const file = require.resolve('../../../syntaxes/command-file.tmLanguage.json');
  const registry = new Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async () => parseRawGrammar(readFileSync(file, 'utf8'), file),
  });
  const grammar = (await registry.loadGrammar('source.ecm'))!;
  let state = INITIAL;
  const lines = [
    '(say "open',
    '(define-macro "m" "C-E;<!undo>") ; why',
    '+tab-size buffer short variable: 4',
    '~cx-tab "F-2": yank',
  ];
  const scopes = new Map<string, string>();
  for (const line of lines) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    for (const token of tokens)
      scopes.set(line.slice(token.startIndex, token.endIndex), token.scopes.at(-1)!.split('.')[0]);
  }
  assert.deepEqual(
    ['define-macro', 'C-E', ';', '<!undo>', '; why', 'tab-size', '4', 'F-2', 'yank'].map((text) => scopes.get(text)),
    ['keyword', 'constant', 'string', 'entity', 'comment', 'variable', 'constant', 'constant', 'entity'],
  );
});
