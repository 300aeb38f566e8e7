// Evaluates the manifest's keybindings, for the focus states and systems that a test cannot easily be in.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseKeys } from '../../src/core/keys/notation';
import { claimedKeyList, type KeyPreferences } from '../../src/vscode/claimed-key-list';
import { keybindings } from '../../src/vscode/manifest/keybindings';
import { startInMemory } from '../support/memory-editor';

const bindings = keybindings();
const inEditor = { editorTextFocus: true, inputFocus: true };

function holds(when: string, context: Record<string, unknown>): boolean {
  const source = when.replace(/([\w.]+) =~ (\/[^/]*\/)|[a-z][\w.]*/g, (name, matched, pattern) =>
    matched ? `${pattern}.test(context['${matched}'])` : `context['${name}']`,
  );
  return Boolean(new Function('context', `return ${source}`)(context));
}

async function isOurs(key: string, context: Record<string, unknown>, preferences: Partial<KeyPreferences> = {}) {
  const { editor } = await startInMemory();
  const wanted = context['epsilon.reading'] ? 'boundKey' : 'commandKey';
  const keys = claimedKeyList(editor, wanted, { handedBack: new Set(), altKey: 'runsCommands', ...preferences });
  return bindings.some((binding) => binding.key === key && holds(binding.when, { 'epsilon.keys': keys, ...context }));
}

type Row = [
  situation: string,
  context: Record<string, unknown>,
  ours: string,
  theirs: string,
  preferences?: Partial<KeyPreferences>,
];

// prettier-ignore
const rows: Row[] = [
  ['in a text editor', inEditor, 'ctrl+x ctrl+v ctrl+space alt+f shift+alt+, f9 escape shift+right', 'ctrl+shift+p ctrl+` ctrl+, shift+alt+f a enter'],
  ['in the terminal', { terminalFocus: true, inputFocus: true }, '', 'ctrl+x ctrl+c ctrl+g alt+x escape'],
  ['in the find box', { inputFocus: true, findWidgetVisible: true }, '', 'ctrl+v ctrl+x ctrl+a backspace escape'],
  ['in the rename box', { inputFocus: true, renameInputVisible: true }, '', 'enter escape left tab'],
  ['in the Explorer', {}, 'ctrl+x alt+x f1', 'ctrl+c ctrl+v f2 down delete enter b'],
  ['in the Explorer after a prefix', { 'epsilon.reading': true }, 'ctrl+f b 2 shift+9', ''],
  ['in our prompt', { 'epsilon.reading': true, 'epsilon.prompt': true, inQuickOpen: true, inputFocus: true }, 'ctrl+a ctrl+n enter tab escape backspace', 'b ctrl+shift+p'],
  ['with a completion list', { ...inEditor, suggestWidgetVisible: true }, 'ctrl+a', 'tab enter escape up down pagedown'],
  ['in a snippet', { ...inEditor, inSnippetMode: true }, 'down', 'tab shift+tab escape'],
  ['with an inline suggestion', { ...inEditor, inlineSuggestionVisible: true }, 'ctrl+f', 'tab escape ctrl+right'],
  ['with a peek view', { ...inEditor, referenceSearchVisible: true }, 'ctrl+n', 'escape'],
  ['searching with the find box open', { ...inEditor, findWidgetVisible: true, 'epsilon.reading': true }, 'escape enter', ''],
  ['while debugging', { ...inEditor, inDebugMode: true }, 'ctrl+n', 'f5 f9 f10 f11 shift+f11'],
  ['while debugging, by choice', { ...inEditor, inDebugMode: true, 'config.epsilon.keepKeysWhileDebugging': true }, 'f9 f10 f11', ''],
  ['where AltGr types', inEditor, 'alt+f ctrl+f ctrl+up', 'ctrl+alt+f ctrl+alt+\\', { altKey: 'altGrTypesCharacters' }],
  ['where Option types', inEditor, 'alt+left escape', 'alt+f alt+3 shift+alt+8', { altKey: 'typesCharacters' }],
  ['with keys handed back', inEditor, 'ctrl+x', 'ctrl+v home shift+home', { handedBack: new Set(parseKeys('C-V<Home>')) }],
];

describe('keybindings', () => {
  for (const [situation, context, ours, theirs, preferences] of rows) {
    it(situation, async () => {
      for (const key of ours.split(' ').filter(Boolean))
        assert.ok(await isOurs(key, context, preferences), `${key} should be ours`);
      for (const key of theirs.split(' ').filter(Boolean))
        assert.ok(!(await isOurs(key, context, preferences)), `${key} should be VS Code's`);
    });
  }

  it('claims nothing before the extension has started, so no key meets a missing command', () => {
    for (const context of [inEditor, {}, { inQuickOpen: true, inputFocus: true }]) {
      assert.deepEqual(
        bindings.filter(({ when }) => holds(when, context)),
        [],
      );
    }
  });

  it('leaves every Cmd key to macOS, and has no chords', () => {
    assert.deepEqual(
      bindings.filter(({ key }) => /cmd|meta|win| /.test(key)),
      [],
    );
  });

  it('takes characters as typed, so that a prefix goes by the layout', () => {
    const typing = bindings.filter(({ key }) => /^(shift\+)?.$/.test(key));
    assert.deepEqual(
      typing.filter(({ when }) => holds(when, { ...inEditor, 'epsilon.reading': true })),
      [],
    );
  });
});
