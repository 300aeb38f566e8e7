// The parts of `when` clauses that say where a key is ours.

const list = 'suggestWidgetVisible';
const inline = ['inlineSuggestionVisible', 'inlineEditIsVisible'];
const inCells = ['notebookEditorFocused', 'isCompositeNotebook'];
const upAndDown = [list, 'parameterHintsMultipleSignatures && parameterHintsVisible', ...inCells];
const inReferences = ['referenceSearchVisible', 'inReferenceSearchEditor'];
const peekViews = [
  ...inReferences,
  'callHierarchyVisible',
  'typeHierarchyVisible',
  'testing.isInPeek',
  'testing.isPeekVisible',
];
const completingByTab = (condition: string) => `${condition} && config.editor.tabCompletion == 'on'`;
const tabs = [list, 'inSnippetMode', 'editorTabMovesFocus', 'inInlineEditsPreviewEditor'];

function each(keys: string, ...conditions: string[]): Record<string, string[]> {
  return Object.fromEntries(keys.split(' ').map((key) => [key, conditions]));
}

/**
 * In a text editor, these keys stay VS Code's while any of their conditions holds. A widget or mode that the user has
 * called up keeps its own keys. The contexts in which we overrule VS Code are in test/support/decided-contexts.ts.
 */
// prettier-ignore
const yieldsTo: Record<string, string[]> = {
  tab: [...tabs, ...inline, 'hasSnippetCompletions', completingByTab('(atEndOfWord || hasOtherSuggestions)')],
  'shift+tab': [...tabs, 'inlineSuggestionAlternativeActionVisible', completingByTab('hasOtherSuggestions')],
  escape: [
    list, ...inline, 'inInlineEditsPreviewEditor', 'inSnippetMode', 'parameterHintsVisible', 'renameInputVisible',
    'findWidgetVisible', 'markersNavigationVisible', 'dirtyDiffVisible', 'comparingMovedCode', 'messageVisible',
    `!config.editor.stablePeek && (${peekViews.join(' || ')})`, 'hasSymbols', 'inlineChatVisible',
    'breakpointWidgetVisible', 'exceptionWidgetVisible', 'commentEditorFocused', 'pasteWidgetVisible',
    'dropWidgetVisible', 'standaloneColorPickerVisible', 'selectionAnchorSet', 'isReadingLineWithInlayHints',
    'notificationCenterVisible', 'accessibleViewIsShown', 'notebookEditorFocused', 'isNotebookMultiSelect',
  ],
  ...each('up down', ...upAndDown),
  ...each('pageup pagedown ctrl+space', list),
  'ctrl+right': inline,
  ...each('backspace delete', 'isNotebookMultiSelect'),
  ...each('shift+up shift+down shift+left shift+right shift+pageup shift+pagedown', 'editorColumnSelection'),
  ...each('f3 shift+f3', 'findWidgetVisible'),
  ...each('f4 shift+f4', ...inReferences),
  f12: [...inReferences, 'hasSymbols'],
  f8: ['markersNavigationVisible'],
  'alt+f3': ['dirtyDiffVisible'],
  ...each('f5 shift+f5 f6 f9 f10 f11 shift+f11', 'inDebugMode && !config.epsilon.keepKeysWhileDebugging'),
  // A screen reader's user has no other way to these.
  ...each('alt+f2 f7 shift+f7', 'accessibilityModeEnabled'),
  ...each('alt+[ alt+] alt+t alt+up alt+down', 'accessibleViewIsShown'),
  ...each('alt+a alt+h alt+k ctrl+e', 'accessibilityHelpIsShown'),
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
