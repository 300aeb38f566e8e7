import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';
import { projectRoot } from '../../../../../scripts/lib/programs';

async function loadGrammar() {
  const file = `${projectRoot}/syntaxes/eel.tmLanguage.json`;
  await loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    loadGrammar: async () => parseRawGrammar(readFileSync(file, 'utf8'), file),
  });
  return (await registry.loadGrammar('source.eel'))!;
}

/** The source, the last piece of it with that text, and that piece's innermost scope. */
const cases = [
  ['command tidy() on reg_tab[CTRL(1)]', 'command', 'storage.type'],
  ['command tidy() on reg_tab[CTRL(1)]', 'tidy', 'entity.name.function'],
  ['command tidy() on reg_tab[CTRL(1)]', 'on', 'keyword.control'],
  ['user buffer int depth;', 'buffer', 'storage.modifier'],
  ['bufname = buffer_name;', 'buffer_name', 'source'],
  ['save_var point = 0;', 'save_var', 'keyword.control'],
  ['tab_size.default = 4;', 'default', 'variable.language'],
  ['default: break;', 'default', 'keyword.control'],
  ['color_class default;', 'default', 'variable.other.enummember.color-class'],
  ['struct time_info now;', 'time_info', 'entity.name.type'],
  ['int double;', 'double', 'source'],
  ['x = 0b1_01 + 0o17;', '0b1_01', 'constant.numeric'],
  ['x = 0b1_01 + 0o17;', '0o17', 'constant.numeric'],
  ['x = y2;', '2', 'source'],
  ['char name[FNAMELEN];', 'FNAMELEN', 'variable.other.constant'],
  ['say("%\'d if \\u{41}");', "%'d", 'constant.other.placeholder'],
  ['say("%\'d if \\u{41}");', 'if', 'string.quoted.double'],
  ['say("%\'d if \\u{41}");', '\\u{41}', 'constant.character.escape'],
  ['say("a\\"b // c"); return;', 'return', 'keyword.control'],
  ["c = '\"'; return;", 'return', 'keyword.control'],
  ['say("unclosed\nreturn;', 'return', 'keyword.control'],
  ['say("continued\\\nreturn");', 'return', 'string.quoted.double'],
  ['/* one\nreturn */', 'return', 'comment.block'],
  ['// return', 'return', 'comment.line.double-slash'],
  ['#tryinclude <my.h>', '<my.h>', 'string.quoted.other.include'],
  ['#  define TWICE(x) x', 'TWICE', 'entity.name.function.preprocessor'],
  ['#define A \\\n  more', 'more', 'meta.preprocessor'],
  ['#define A 1\nmore', 'more', 'source'],
  ['#endif\nmore', 'more', 'source'],
  ['#define A 1 // why\nmore', 'more', 'source'],
];

test('the EEL grammar, in the TextMate engine', async () => {
  const grammar = await loadGrammar();
  for (const [source, piece, scope] of cases) {
    let [state, found] = [INITIAL, ''];
    for (const line of source.split('\n')) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      const at = line.lastIndexOf(piece);
      const token = tokens.find(({ startIndex, endIndex }) => startIndex <= at && at + piece.length <= endIndex);
      [state, found] = [ruleStack, token?.scopes.at(-1) ?? found];
    }
    assert.equal(found, `${scope}.eel`, `${piece} in ${source}`);
  }
});
