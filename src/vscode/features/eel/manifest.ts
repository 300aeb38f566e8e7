import type { Contributions } from '../../contributions';

export const contributions: Contributions = {
  commands: [{ command: 'epsilon.openEelExample', title: 'Open an EEL Example', category: 'Epsilon' }],
  languages: [
    {
      id: 'eel',
      aliases: ['EEL', 'eel'],
      extensions: ['.e'],
      configuration: './syntaxes/eel.language-configuration.json',
    },
  ],
  grammars: [{ language: 'eel', scopeName: 'source.eel', path: './syntaxes/eel.tmLanguage.json' }],
  // Users' modes colour plain text through semantic tokens, which some themes leave off.
  configurationDefaults: { '[plaintext]': { 'editor.semanticHighlighting.enabled': true } },
};
