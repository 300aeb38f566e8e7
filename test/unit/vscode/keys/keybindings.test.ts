// Evaluates the manifest's keybindings, for the focus states and systems that a test cannot easily be in.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { parseKeys } from '../../../../src/core/keys/notation';
import { claimedKeyList, type KeyPreferences } from '../../../../src/vscode/keys/claimed-key-list';
import { keybindings } from '../../../../src/vscode/keys/keybindings';
import { listKeyList } from '../../../../src/vscode/keys/list-keys';
import { undecidedBindings } from '../../../support/decided-contexts';
import { startInMemory } from '../../../support/memory-editor';
import { holds } from '../../../support/when-clauses';

const bindings = keybindings();
const inEditor = { editorTextFocus: true, inputFocus: true };

const onMac = { ...inEditor, isMac: true, 'config.epsilon.altKey': 'auto' };
const onWindows = { ...inEditor, isWindows: true, 'config.epsilon.altKey': 'auto' };
const chosen = { 'config.epsilon.altKey': 'runsCommands' };
const running = { 'epsilon.started': true, editorHasSignatureHelpProvider: true };

async function isOurs(key: string, context: Record<string, unknown>, preferences: Partial<KeyPreferences> = {}) {
  const { editor } = await startInMemory();
  const wanted = context['epsilon.reading'] ? 'boundKey' : 'commandKey';
  const keys = claimedKeyList(editor, wanted, { handedBack: new Set(), altKey: 'runsCommands', ...preferences });
  return bindings.some(
    (binding) => binding.key === key && holds(binding.when, { ...running, 'epsilon.keys': keys, ...context }),
  );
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
  ['in a webview', { webviewFindWidgetEnabled: false, activeEditorGroupEmpty: true }, '', 'ctrl+x alt+x f1'],
  ['in a webview after a prefix', { webviewFindWidgetEnabled: false, 'epsilon.reading': true }, '', 'ctrl+v u backspace'],
  ['where an unknown part has the keyboard', {}, '', 'ctrl+x alt+x'],
  ['with no editor open', { activeEditorGroupEmpty: true }, 'ctrl+x alt+x f1', 'b'],
  ['once the extension host has died', { ...inEditor, editorHasSignatureHelpProvider: false }, 'ctrl+x ctrl+w', 'left shift+down backspace delete pagedown tab enter'],
  ['in the Explorer', { listFocus: true }, 'ctrl+x alt+x f1', 'ctrl+c ctrl+v f2 down delete enter b'],
  ['in the Explorer after a prefix', { 'epsilon.reading': true }, 'ctrl+f b 2 shift+9', ''],
  ['in our prompt', { 'epsilon.reading': true, 'epsilon.prompt': true, inQuickOpen: true, inputFocus: true }, 'ctrl+a ctrl+n enter tab escape backspace', 'b ctrl+shift+p'],
  ['with a completion list', { ...inEditor, suggestWidgetVisible: true }, 'ctrl+a', 'tab enter escape up down pagedown'],
  ['in a snippet', { ...inEditor, inSnippetMode: true }, 'down', 'tab shift+tab escape'],
  ['with an inline suggestion', { ...inEditor, inlineSuggestionVisible: true }, 'ctrl+f', 'tab escape ctrl+right'],
  ['with a peek view', { ...inEditor, referenceSearchVisible: true }, 'ctrl+n', 'escape'],
  ['with a call hierarchy', { ...inEditor, callHierarchyVisible: true }, 'ctrl+n', 'escape'],
  ['with a peek view that Esc does not close', { ...inEditor, referenceSearchVisible: true, 'config.editor.stablePeek': true }, 'escape', 'f4 f12'],
  ['at the end of a word', { ...inEditor, atEndOfWord: true }, 'tab', ''],
  ['there, if Tab completes', { ...inEditor, atEndOfWord: true, 'config.editor.tabCompletion': 'on' }, '', 'tab'],
  ['searching with the find box open', { ...inEditor, findWidgetVisible: true, 'epsilon.reading': true }, 'escape enter', ''],
  ['while debugging', { ...inEditor, inDebugMode: true }, 'ctrl+n', 'f5 f9 f10 f11 shift+f11'],
  ['while debugging, by choice', { ...inEditor, inDebugMode: true, 'config.epsilon.keepKeysWhileDebugging': true }, 'f9 f10 f11', ''],
  ['on a Mac', onMac, 'ctrl+f ctrl+alt+f alt+left alt+backspace escape', 'alt+3 alt+l alt+n shift+alt+7 alt+u', { altKey: 'auto' }],
  ['on a Mac, with Option as Alt', { ...onMac, ...chosen }, 'alt+3 alt+l alt+x', ''],
  ['on Windows, where a layout may have AltGr', onWindows, 'alt+f alt+3 ctrl+s', 'ctrl+alt+s ctrl+alt+\\ alt+numpad0 alt+numpad3', { altKey: 'auto' }],
  ['on Windows, where none has', { ...onWindows, 'epsilon.noAltGr': true }, 'ctrl+alt+s', 'alt+numpad2', { altKey: 'auto' }],
  ['on Windows, with Ctrl-Alt for commands', { ...onWindows, ...chosen }, 'ctrl+alt+s', 'alt+numpad2'],
  ['on Linux', { ...inEditor, 'config.epsilon.altKey': 'auto' }, 'alt+3 ctrl+alt+s alt+numpad2', '', { altKey: 'auto' }],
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

  describe('in lists', () => {
    const tree = { listFocus: true };
    const picker = { inQuickOpen: true, inputFocus: true };
    async function commandsOf(keys: string, context: object, bound: Record<string, string> = {}, handedBack = '') {
      const { editor } = await startInMemory();
      for (const [key, name] of Object.entries(bound))
        editor.rootKeys.set(parseKeys(key)[0], editor.names.intern(name).index);
      const claimed = claimedKeyList(editor, 'commandKey', {
        handedBack: new Set(parseKeys(handedBack)),
        altKey: 'runsCommands',
      });
      const all = { ...running, 'epsilon.keys': claimed, 'epsilon.listKeys': listKeyList(editor, claimed), ...context };
      return keys
        .split(' ')
        .map((name) => bindings.findLast(({ key, when }) => key === name && holds(when, all))?.command);
    }

    it('gives the stock keys straight to the widget', async () => {
      assert.deepEqual(await commandsOf('ctrl+n ctrl+p ctrl+v alt+v', tree), [
        'list.focusDown',
        'list.focusUp',
        'list.focusPageDown',
        'list.focusPageUp',
      ]);
    });

    it('follows the bindings, and leaves a key that has another command or is handed back', async () => {
      const bound = { 'C-J': 'down-line', 'C-N': 'new-file', 'C-V': 'up-line' };
      assert.deepEqual(await commandsOf('ctrl+j ctrl+n ctrl+v ctrl+p', tree, bound, 'C-P'), [
        'epsilon.keyInTree',
        undefined,
        'epsilon.keyInTree',
        undefined,
      ]);
    });

    it('leaves an input its paste, which on a Mac is another key', async () => {
      assert.deepEqual(await commandsOf('ctrl+v', picker), [undefined]);
      assert.deepEqual(await commandsOf('ctrl+v', { ...picker, isMac: true }), ['quickInput.pageNext']);
    });

    it('takes nothing from the terminal, a webview or the box that renames a file', async () => {
      for (const context of [
        { terminalFocus: true, inputFocus: true },
        { webviewFindWidgetEnabled: true },
        { ...tree, inputFocus: true },
      ])
        assert.deepEqual(await commandsOf('ctrl+n ctrl+g', context), [undefined, undefined]);
    });

    it('leaves the key after a prefix to the prefix', async () => {
      for (const context of [tree, { ...inEditor, suggestWidgetVisible: true }])
        assert.deepEqual(await commandsOf('ctrl+v', { ...context, 'epsilon.reading': true }), ['epsilon.keyPressed']);
    });
  });

  it('notices a context of a new VS Code that nobody has decided', () => {
    const binding = (key: string, when: string) => ({ key, command: 'close', when });
    const defaults = [
      binding('escape', 'findWidgetVisible || editorFocus && newWidgetVisible'),
      binding('ctrl+,', 'newWidgetVisible'),
    ];
    assert.deepEqual(undecidedBindings(defaults), ['escape: close when editorFocus && newWidgetVisible']);
  });

  describe('before the extension has started', () => {
    const enabled = { ...inEditor, 'config.epsilon.enabled': true };
    const keyOf = (name: string, context: Record<string, unknown>) => {
      const winner = bindings.findLast(({ key, when }) => key === name && holds(when, context));
      const sent = (winner?.args as any)?.commands.find(({ command }: any) => command === 'type').args;
      return sent?.key ?? sent?.command;
    };
    const handingBack = (...names: string[]) => ({ ...enabled, 'config.epsilon.keysForVsCode': JSON.stringify(names) });

    it("carries Epsilon's default keys, and no others", () => {
      assert.deepEqual(
        ['ctrl+x', 'alt+f', 'ctrl+shift+p'].map((name) => keyOf(name, enabled)),
        [...parseKeys('C-XA-f'), undefined],
      );
    });

    it('leaves alone a key that is handed back, in any spelling, except after a prefix', () => {
      for (const name of ['ctrl+v', 'C-V', 'Ctrl-v']) assert.equal(keyOf('ctrl+v', handingBack('F1', name)), undefined);
      assert.equal(keyOf('ctrl+\\', handingBack('ctrl+\\')), undefined);
      assert.equal(keyOf('home', handingBack('home')), 'cursorHome');
      assert.equal(keyOf('ctrl+v', { ...handingBack('C-V'), 'epsilon.afterPrefix': true }), parseKeys('C-V')[0]);
    });

    it("gives every key VS Code's meaning if Epsilon is off", () => {
      assert.deepEqual([keyOf('ctrl+x', inEditor), keyOf('backspace', inEditor)], [undefined, 'deleteLeft']);
    });

    it('lets Alt type, if that is chosen', () => {
      assert.equal(keyOf('alt+f', { ...enabled, 'config.epsilon.altKey': 'typesCharacters' }), undefined);
    });

    it("leaves each system's typing keys alone, as it will later", () => {
      for (const [name, system] of [
        ['alt+3', onMac],
        ['ctrl+alt+s', onWindows],
      ] as const) {
        assert.equal(keyOf(name, { ...enabled, ...system }), undefined);
        assert.ok(keyOf(name, { ...enabled, ...system, ...chosen }));
      }
      assert.equal(keyOf('alt+numpad2', { ...enabled, ...onWindows, ...chosen }), undefined);
    });

    it('gives up if the extension fails to start', () => {
      assert.equal(keyOf('left', { ...enabled, 'epsilon.waited': true }), undefined);
    });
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
