import type { Topic } from '../core/names/declarations';
import { directoryFlags } from '../core/search-path';
import { cuaCommands } from './cua';
import { fileCommands } from './file-commands';
import { IndentationDefaults } from './indentation';
import { keyCommands } from './key-commands';
import { checkCustomizations } from './report';
import { variableCommands } from './variable-commands';
import { loadCustomizations, recordCustomizations, showAllVariables } from './variables';

export const customizingTopics: Topic[] = [
  {
    title: 'Customizing',
    setUp: (editor) => editor.state(IndentationDefaults).start(),
    declarations: [
      ...keyCommands,
      ...cuaCommands,
      ...variableCommands,
      ...fileCommands,
      checkCustomizations,
      recordCustomizations,
      loadCustomizations,
      showAllVariables,
      directoryFlags,
    ],
  },
];
