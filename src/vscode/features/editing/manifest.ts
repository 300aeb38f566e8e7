import type { Contributions } from '../../contributions';
import { noAltGr } from '../../keys/alt-keys';

const step = (id: string, title: string, description: string) => ({
  id,
  title,
  description,
  media: { markdown: `media/walkthrough/${id}.md` },
});

export const contributions: Contributions = {
  commands: [
    { command: 'epsilon.toggle', title: 'Turn Emulation On or Off', category: 'Epsilon' },
    { command: 'epsilon.useAltForCommands', title: 'Use Option and Ctrl-Alt for Commands', category: 'Epsilon' },
  ],
  settings: {
    'epsilon.enabled': {
      type: 'boolean',
      default: true,
      scope: 'application',
      description: "Use Epsilon's keys. When this is off, every key has its VS Code meaning.",
    },
    'epsilon.keysForVsCode': {
      type: 'array',
      items: { type: 'string' },
      default: [],
      markdownDescription:
        "Keys that keep their VS Code meaning, such as `ctrl+v`, `C-Z` or `F1`. After a prefix such as Ctrl-x they are still Epsilon's.",
    },
    'epsilon.keepKeysWhileDebugging': {
      type: 'boolean',
      default: false,
      description: "Keep Epsilon's meaning of F5, F6, F9, F10 and F11 while debugging.",
    },
    'epsilon.altKey': {
      type: 'string',
      default: 'auto',
      enum: ['auto', 'runsCommands', 'altGrTypesCharacters', 'typesCharacters'],
      enumDescriptions: [
        'Keys that type keep typing: Option on a Mac, and Ctrl-Alt on Windows if a keyboard layout has AltGr. Any other is an Epsilon key.',
        'Alt or Option with a character is an Epsilon key.',
        'Ctrl-Alt with a character is left to type, as AltGr does on Windows. Use Esc and then the Ctrl key instead.',
        'Alt or Option with a character is left to type. Use Esc as the prefix instead.',
      ],
      description: 'Whether Alt, AltGr and Option run commands or type characters.',
    },
  },
  walkthroughs: [
    {
      id: 'welcome',
      title: 'Epsilon Emulation',
      description: "Epsilon's keys, with VS Code around them.",
      steps: [
        step(
          'changed-keys',
          'Keys that now differ',
          "Ctrl-c, Ctrl-v, Ctrl-x, Ctrl-z, Ctrl-s and F1 are Epsilon's now.",
        ),
        {
          ...step(
            'option-key',
            'Option as Alt',
            'Option types characters, and Esc stands in for Alt.\n[Use Option as Alt](command:epsilon.useAltForCommands)',
          ),
          when: 'isMac',
        },
        {
          ...step(
            'altgr-key',
            'AltGr and Ctrl-Alt',
            'Ctrl-Alt is left to type, as AltGr does.\n[Use Ctrl-Alt for commands](command:epsilon.useAltForCommands)',
          ),
          when: `isWindows && !${noAltGr}`,
        },
        step(
          'first-keys',
          'Keys to start with',
          'Alt-x runs any command by name, and Ctrl-g cancels.\n[Run a command](command:epsilon.named-command)',
        ),
        step(
          'handing-back',
          'Give keys back to VS Code',
          'Keep single keys for VS Code, or turn the emulation off.\n[Choose keys](command:workbench.action.openSettings?%22epsilon.keysForVsCode%22)',
        ),
      ],
    },
  ],
};
