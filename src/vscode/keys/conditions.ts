// The parts of `when` clauses that say where a key is ours.

const list = 'suggestWidgetVisible';
const inline = ['inlineSuggestionVisible', 'inlineEditIsVisible'];
const upAndDown = [list, 'parameterHintsMultipleSignatures && parameterHintsVisible', 'notebookEditorFocused'];
const debugging = ['inDebugMode && !config.epsilon.keepKeysWhileDebugging'];

/** In a text editor, these keys stay VS Code's while any of their conditions holds. */
const yieldsTo: Record<string, string[]> = {
  tab: [list, ...inline, 'inSnippetMode', 'editorTabMovesFocus'],
  'shift+tab': [list, 'inSnippetMode', 'editorTabMovesFocus'],
  escape: [
    ...[list, ...inline, 'inSnippetMode', 'parameterHintsVisible', 'renameInputVisible', 'findWidgetVisible'],
    ...['referenceSearchVisible', 'inReferenceSearchEditor', 'markersNavigationVisible', 'dirtyDiffVisible'],
    'notebookEditorFocused',
  ],
  up: upAndDown,
  down: upAndDown,
  pageup: [list],
  pagedown: [list],
  'ctrl+right': inline,
  'ctrl+space': [list],
  ...Object.fromEntries(['f5', 'shift+f5', 'f6', 'f9', 'f10', 'f11', 'shift+f11'].map((key) => [key, debugging])),
};

export const noPopup = [list, ...inline].map((condition) => `!${condition}`).join(' && ');

/** True while our extension host runs: see taking-over.ts. */
export const isAlive = 'editorHasSignatureHelpProvider';

/** `inputFocus` is false in a webview, whatever is typed there. Only inside one does this context key have a value. */
export const outsideInputs = '!inputFocus && !(webviewFindWidgetEnabled =~ /true|false/)';

/** Outside text editors, the places where we know that no text is being typed. */
export const whereNothingIsTyped = `${outsideInputs} && !editorTextFocus && !terminalFocus && (listFocus || inWelcome || activeEditorGroupEmpty)`;

/** These start a command in those places too. */
export const keysForAnywhere = ['ctrl+x', 'alt+x', 'f1'];

export function isClaimed(key: number): string {
  return `epsilon.keys =~ /,${key},/`;
}

export function inEditor(name: string): string {
  // Enter comes as typed text, once a completion list and other extensions have had their say.
  if (name === 'enter') return 'editorTextFocus && epsilon.reading';
  const unless = yieldsTo[name]?.map((condition) => (condition.includes(' ') ? `!(${condition})` : `!${condition}`));
  return unless ? `editorTextFocus && (epsilon.reading || ${unless.join(' && ')})` : 'editorTextFocus';
}
