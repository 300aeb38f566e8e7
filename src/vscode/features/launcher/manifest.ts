import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  commands: [
    { command: 'epsilon.installCommands', title: 'Install the epsilon and eel Commands in PATH', category: 'Epsilon' },
  ],
  menus: { commandPalette: [{ command: 'epsilon.installCommands', when: '!isWeb || remoteName' }] },
  settings: {
    'epsilon.takeDroppedFiles': {
      type: 'boolean',
      default: true,
      markdownDescription:
        'Give files that are dropped on the text with Shift to `drag_drop_handler`, instead of inserting their paths.',
    },
    'epsilon.commandsInTerminal': {
      type: 'boolean',
      default: true,
      scope: 'application',
      markdownDescription: "Put the `epsilon` and `eel` commands first on the path of VS Code's terminal.",
    },
  },
};
