// What the keys for lines, pages and abort do in VS Code's own lists and boxes.
import type { PhysicalKey } from './physical-keys';

/** The commands whose keys carry over, each with the key that Epsilon gives it. */
export const stockListKeys = {
  'down-line': 'ctrl+n',
  'up-line': 'ctrl+p',
  'next-page': 'ctrl+v',
  'previous-page': 'alt+v',
  abort: 'ctrl+g',
};

export type ListAction = keyof typeof stockListKeys;

export interface Widget {
  /** Where one of our commands can read keys, it must ask for `!epsilon.reading`. */
  when: string;
  /** The keys that edit text stay with it. */
  isInput?: boolean;
  commands: Partial<Record<ListAction, string[]>>;
}

function doing(down: string, up: string, pageDown: string, pageUp: string, ...abort: string[]): Widget['commands'] {
  return { 'down-line': [down], 'up-line': [up], 'next-page': [pageDown], 'previous-page': [pageUp], abort };
}

/** Each does nothing unless its view is open. */
export const closingPeekViews = ['closeReferenceSearch', 'editor.closeCallHierarchy', 'editor.closeTypeHierarchy'];

/** VS Code aims these at the list that had the keyboard last, so they must not run anywhere else. */
export const tree: Widget = {
  when: 'listFocus && !inputFocus && !inQuickOpen && !codeActionMenuVisible && !epsilon.reading',
  commands: doing(
    'list.focusDown',
    'list.focusUp',
    'list.focusPageDown',
    'list.focusPageUp',
    ...closingPeekViews,
    'workbench.action.focusActiveEditorGroup',
  ),
};

/** Their commands do nothing unless the widget is open. Where two are, the later in this list has the key. */
export const popups: Widget[] = [
  {
    when: 'findInputFocussed || replaceInputFocussed',
    isInput: true,
    commands: { 'down-line': ['history.showNext'], 'up-line': ['history.showPrevious'], abort: ['closeFindWidget'] },
  },
  {
    when: 'renameInputVisible',
    isInput: true,
    commands: {
      'down-line': ['focusNextRenameSuggestion'],
      'up-line': ['focusPreviousRenameSuggestion'],
      abort: ['cancelRenameInput'],
    },
  },
  {
    when: 'suggestWidgetVisible && editorTextFocus && !epsilon.reading',
    commands: doing(
      'selectNextSuggestion',
      'selectPrevSuggestion',
      'selectNextPageSuggestion',
      'selectPrevPageSuggestion',
      'hideSuggestWidget',
    ),
  },
  {
    when: 'codeActionMenuVisible',
    isInput: true,
    commands: {
      'down-line': ['selectNextCodeAction'],
      'up-line': ['selectPrevCodeAction'],
      abort: ['hideCodeActionWidget'],
    },
  },
  {
    when: 'inQuickOpen && !epsilon.prompt',
    isInput: true,
    commands: doing(
      'quickInput.next',
      'quickInput.previous',
      'quickInput.pageNext',
      'quickInput.pagePrevious',
      'workbench.action.closeQuickOpen',
    ),
  },
];

/** The keys that can be given to those commands. Each costs two keybindings, so rare ones are left out. */
export function canWorkLists({ name }: PhysicalKey): boolean {
  return /^((ctrl|alt)\+(.|space|up|down)|ctrl\+alt\+[a-z]|f\d+)$/.test(name);
}

/** The keys with which Windows and Linux select, cut, copy, paste and undo in an input. */
export function editsText(name: string): boolean {
  return /^ctrl\+[acvxyz]$/.test(name);
}
