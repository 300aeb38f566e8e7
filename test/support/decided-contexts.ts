// Our decision on each context in which VS Code binds a key that we claim in a text editor.
// The contexts in which VS Code keeps the key are in src/vscode/keys/conditions.ts. The others are here.
import { inEditor } from '../../src/vscode/keys/conditions';
import { earlyKeybindings } from '../../src/vscode/keys/early-keys';
import { holds } from './when-clauses';

const words = (text: string) => text.trim().split(/\s+/);

/** While one of these holds, no text editor has the keyboard, so we take no key. */
const elsewhere = words(`
  false listFocus inQuickInput inQuickOpen terminalFocus terminalFocusInAny terminalTabsFocus terminalChatFocus
  terminalFindFocused terminalTextSelectedInFocused markdownEditorFocus inChat inChatInput chatInputHasFocus
  chatAttachmentResource agentSessionsViewerFocused inSettingsEditor inSettingsSearch inKeybindings inWelcome
  editorHoverFocused stickyScrollFocused treestickyScrollFocused breadcrumbsActive statusBarFocused bannerFocused
  notificationFocus iconSelectBoxFocus historyNavigationWidgetFocus codeActionMenuVisible renameInputVisible
  suggestWidgetDetailsFocused scmRepository inDebugRepl breakpointsFocused watchExpressionsFocused variablesFocused
  disassemblyViewFocus tunnelViewFocus commentsFilterFocus commentFocused problemsFilterFocus searchViewletFocus
  inputBoxFocus searchInputBoxFocus replaceInputBoxFocus fileMatchOrMatchFocus firstMatchFocus notebookOutputFocused
  notebookOutputInputFocused activeEditorGroupEmpty auxiliaryBarMaximized inModelsEditor outputFilterFocus
`);

/** These describe ordinary editing, where the key is Epsilon's. */
const ordinary = words(`
  true textInputFocus editorTextFocus editorFocus inputFocus editorIsOpen activeEditor editorLangId resourceScheme
  editorHasSelection editorHasMultipleSelections isWindows isLinux isWeb isMacNative isDevelopment focusedView view
  editorHasDefinitionProvider editorHasRenameProvider editorHasCompletionItemProvider supportedCodeAction
  hasWordHighlights canNavigateBack canNavigateForward debuggersAvailable debugConfigurationType activeViewlet
  openFolderWorkspaceSupport workbenchState chatIsEnabled
`);

/** For these keys Epsilon's meaning wins in these contexts too. */
// prettier-ignore
const overruled: [keys: string, contexts: string][] = [
  // These come unasked or last long, and Esc must stay a prefix. Ctrl-g ends a selection.
  ['escape', `notificationToastsVisible cancellableOperation inlineChatAffordanceVisible config.inlineChat.affordance
    LinkedEditingInputVisible inSearchEditor editorPartModal chatInAgentSessionProjection`],
  // These reach VS Code's command through our queue.
  ['escape', 'inZenMode'],
  ['tab', 'config.emmet.triggerExpansionOnTab'],
  // Our own keybindings work the completion list. Hints and suggestions that come unasked must not stop point.
  ['ctrl+n ctrl+p ctrl+i ctrl+up ctrl+down ctrl+pageup ctrl+pagedown',
    'suggestWidgetVisible suggestWidgetMultipleSuggestions suggestWidgetHasFocusedSuggestion'],
  ['ctrl+n ctrl+p alt+up alt+down', 'parameterHintsVisible parameterHintsMultipleSignatures'],
  ['alt+[ alt+]', 'inlineSuggestionVisible'],
  // Moving or yanking must never accept or drop a chat's edit.
  ['ctrl+n ctrl+y', 'chatEdits.cursorInChangeRange chatEdits.hasEditorModifications notebookCellListFocused'],
  ['ctrl+i', `config.inlineChat.askInChat inlineChatFileBelongsToChat inlineChatHasEditsAgent inlineChatPossible
    inlineChatHasNotebookAgent inlineChatHasNotebookInline`],
  // Text is edited alike in every kind of editor.
  ['pageup pagedown shift+pageup shift+pagedown ctrl+l ctrl+d ctrl+up ctrl+down ctrl+pageup ctrl+pagedown',
    `notebookEditorFocused notebookCellEditorFocused notebookCellHasOutputs isCompositeNotebook
    interactiveInputCursorAtBoundary config.notebook.multiCursor.enabled accessibilityModeEnabled`],
  ['f7 shift+f7', 'isInDiffEditor'],
  ['f4 shift+f4 alt+- alt+l', 'inSearchEditor'],
  ['alt+up alt+down', 'editorPartModal editorPartModalNavigation'],
  ['ctrl+left ctrl+right ctrl+shift+left ctrl+shift+right', 'accessibilityModeEnabled'],
  ['ctrl+r ctrl+home ctrl+end shift+home shift+end ctrl+down', `accessibilityModeEnabled accessibleViewIsShown
    accessibleViewOnLastLine accessibleViewCurrentProviderId terminalHasBeenCreated terminalProcessSupported`],
  // Something else is on the screen, but the keyboard is in the text.
  ['ctrl+up ctrl+down', `inlineChatVisible inlineChatOuterCursorPosition navigableContainerFocused
    listScrollAtBoundary searchViewletVisible`],
  ['alt+c alt+r alt+w', 'chatFindWidgetVisible terminalFindVisible terminalHasBeenCreated terminalProcessSupported'],
  ['alt+backspace', 'commentWidgetVisible chatSessionHasActiveRequest chatTranscriptProgressActive'],
  ['f4 shift+f4', 'hasSearchResult reference-list.hasResult references-view.canNavigate'],
  ['alt+h', 'testing.isPeekVisible'],
  ['ctrl+c', 'problemsVisibility'],
  ['ctrl+alt+i', 'workbench.panel.chat.view.copilot.active'],
  // The debugger has its keys only once it runs.
  ['f5', 'debugState'],
];

const decisions = overruled.map(([keys, contexts]) => ({ keys: words(keys), contexts: words(contexts) }));

function isDecided(key: string, terms: string[]): boolean {
  if (terms.some((term) => /^!(editorTextFocus|editorFocus|textInputFocus|inputFocus)$/.test(term))) return true;
  const required = terms
    .filter((term) => !term.startsWith('!'))
    .map((term) => [term.split(' ')[0], /== '(.*)'$/.exec(term)?.[1] ?? true] as const);
  if (required.some(([name]) => elsewhere.includes(name))) return true;
  const context: Record<string, unknown> = { editorTextFocus: true, ...Object.fromEntries(required) };
  context.inDebugMode ??= terms.some((term) => /^debugState (!= 'inactive'|== '(stopped|running)')/.test(term));
  if (!holds(inEditor(key), context)) return true;
  const known = [...ordinary, ...decisions.flatMap(({ keys, contexts }) => (keys.includes(key) ? contexts : []))];
  return required.every(([name]) => known.includes(name));
}

/** The default keybindings that we would take without having said so. VS Code lists each `when` as ORs of ANDs. */
export function undecidedBindings(defaults: { key: string; command: string; when?: string }[]): string[] {
  const claimed = new Set(earlyKeybindings().map(({ key }) => key));
  // A chord that starts with a key of ours, such as Ctrl-k, is lost whatever its context.
  const rivals = defaults.filter(({ key, when = '' }) => claimed.has(key) && !when.includes('epsilon.'));
  return rivals.flatMap(({ key, command, when = 'true' }) =>
    when
      .split(' || ')
      .filter((alternative) => !isDecided(key, alternative.split(' && ')))
      .map((alternative) => `${key}: ${command} when ${alternative}`),
  );
}
