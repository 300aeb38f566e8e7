// The key tables and variables that the machine itself reads. Others are declared beside their commands.
import { keyTable, numberVariable, type Topic } from './names/declarations';
import { recallVariables } from './prompt/history';

export const tabSize = numberVariable({
  name: 'tab-size',
  help: "The number of columns between tab stops. In a document it is VS Code's tab size.",
  initial: 8,
  perBuffer: true,
  range: [1, 256],
  read: (_editor, buffer) => buffer.document?.indentation?.tabSize,
  write(_editor, buffer, value) {
    if (buffer?.document?.indentation) buffer.document.indentation = { ...buffer.document.indentation, tabSize: value };
  },
});

export const indentWithTabs = numberVariable({
  name: 'indent-with-tabs',
  help: "Zero makes indentation use only spaces. In a document it is the opposite of VS Code's Insert Spaces.",
  initial: 1,
  perBuffer: true,
  read: (_editor, { document }) => document?.indentation && Number(document.indentation.useTabs),
  write(_editor, buffer, value) {
    if (buffer?.document?.indentation)
      buffer.document.indentation = { ...buffer.document.indentation, useTabs: value !== 0 };
  },
});

export const shiftSelects = numberVariable({
  name: 'shift-selects',
  help: 'If nonzero, Shift with a movement key highlights the text that it crosses.',
  initial: 1,
});

export const insertDefaultResponse = numberVariable({
  name: 'insert-default-response',
  help: 'If nonzero, a prompt starts with its default typed in and highlighted, so that typing replaces it.',
  initial: 1,
});

export const macroRunsImmediately = numberVariable({
  name: 'macro-runs-immediately',
  help: 'If zero, running a macro only queues its keys, for whatever reads keys next.',
  initial: 1,
  system: true,
});

export const machine: Topic = {
  title: 'Key tables and general variables',
  declarations: [
    keyTable({
      name: 'reg-tab',
      help: 'The key table for the first key of a command.',
      bindings: { 'C-X': 'cx-tab', 'C-C': 'cc-tab', 'M-<DragDrop>': 'drag-drop-handler' },
    }),
    keyTable({ name: 'cx-tab', help: 'The key table for the key after Ctrl-x.' }),
    keyTable({ name: 'cc-tab', help: 'The key table for the key after Ctrl-c.' }),
    tabSize,
    indentWithTabs,
    shiftSelects,
    macroRunsImmediately,
    insertDefaultResponse,
    ...recallVariables,
  ],
};
