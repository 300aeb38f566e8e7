import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  commands: [{ command: 'epsilon.showHelp', title: 'Help', category: 'Epsilon' }],
  // The palette would otherwise have both "Help" and "help".
  menus: { commandPalette: [{ command: 'epsilon.help', when: 'false' }] },
  settings: {
    'epsilon.documentationFile': {
      type: 'string',
      default: '',
      scope: 'machine',
      markdownDescription:
        'An `edoc` file, such as the one from your own copy of Epsilon. Its entries replace the built-in help on the same names.',
    },
  },
  languages: [{ id: 'edoc', aliases: ['Epsilon Help (edoc)'], filenames: ['edoc'], extensions: ['.edoc'] }],
  grammars: [{ language: 'edoc', scopeName: 'text.edoc', path: './syntaxes/edoc.tmLanguage.json' }],
  // The Tab after an entry's name is part of the format.
  configurationDefaults: {
    '[edoc]': { 'editor.insertSpaces': false, 'editor.detectIndentation': false, 'editor.wordWrap': 'on' },
  },
};
