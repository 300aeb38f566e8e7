// The manifest is fixed and users rebind, so every key has a keybinding, which is live only while `epsilon.keys` lists it.
import { physicalKeys, typingKeys } from './physical-keys';

export interface Keybinding {
  key: string;
  command: string;
  args?: unknown;
  when: string;
}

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

/** These start a command wherever the focus is, except where text is typed: an input box or the terminal. */
const anywhere = ['ctrl+x', 'alt+x', 'f1'];

const inOurPrompt = 'epsilon.prompt && inQuickOpen';
const readingElsewhere = 'epsilon.reading && !inputFocus';
const readingWithoutTyping = 'epsilon.reading && epsilon.typingIsTaken && editorTextFocus';

function inEditor(name: string): string {
  // Enter comes as typed text, once a completion list and other extensions have had their say.
  if (name === 'enter') return 'editorTextFocus && epsilon.reading';
  const unless = yieldsTo[name]?.map((condition) => (condition.includes(' ') ? `!(${condition})` : `!${condition}`));
  return unless ? `editorTextFocus && (epsilon.reading || ${unless.join(' && ')})` : 'editorTextFocus';
}

/** VS Code's own action, but through the queue, so that it cannot overtake the text typed into a placeholder. */
function inSnippet(key: string, hasPlaceholder: string, command: string): Keybinding {
  const noPopup = [list, ...inline].map((condition) => `!${condition}`).join(' && ');
  const when = `epsilon.enabled && editorTextFocus && inSnippetMode && ${hasPlaceholder} && !epsilon.reading && ${noPopup}`;
  return { key, command: 'epsilon.keys', args: `<!vscode:${command}>`, when };
}

export function keybindings(): Keybinding[] {
  const isClaimed = (key: number) => `epsilon.keys =~ /,${key},/`;
  const pressing = (name: string, key: number, when: string) => ({
    key: name,
    command: 'epsilon.keyPressed',
    args: key,
    when,
  });
  const inOtherPickers = (key: string, command: string) => ({
    key,
    command,
    when: 'epsilon.enabled && inQuickOpen && !epsilon.prompt',
  });
  return [
    ...physicalKeys.map(({ name, key }) =>
      pressing(name, key, `${isClaimed(key)} && (${inEditor(name)} || ${inOurPrompt} || ${readingElsewhere})`),
    ),
    ...typingKeys().map(({ name, key }) => pressing(name, key, `${readingElsewhere} || ${readingWithoutTyping}`)),
    ...physicalKeys
      .filter(({ name }) => anywhere.includes(name))
      .map(({ name, key }) => ({
        key: name,
        command: 'runCommands',
        args: {
          commands: [
            // The workbench's own name for setContext, which acts before the next key is read.
            { command: '_setContext', args: ['epsilon.reading', true] },
            { command: 'epsilon.keyPressedElsewhere', args: key },
          ],
        },
        when: `${isClaimed(key)} && !inputFocus && !editorTextFocus && !terminalFocus`,
      })),
    inSnippet('tab', 'hasNextTabstop', 'jumpToNextSnippetPlaceholder'),
    inSnippet('shift+tab', 'hasPrevTabstop', 'jumpToPrevSnippetPlaceholder'),
    inOtherPickers('ctrl+n', 'workbench.action.quickOpenSelectNext'),
    inOtherPickers('ctrl+g', 'workbench.action.closeQuickOpen'),
  ];
}
