import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  menus: {
    // A right click puts point under the pointer, which is all that these commands need of the mouse.
    'editor/context': [
      {
        command: 'epsilon.mouse-to-tag',
        when: 'epsilon.enabled && !editorHasDefinitionProvider',
        group: 'navigation@9',
      },
      { command: 'epsilon.mouse-yank', when: 'epsilon.enabled && !editorReadonly', group: '9_cutcopypaste@9' },
    ],
  },
};
