import type { Contributions } from '../../contributions';

const listings = ['dired', 'bufed', 'grep', 'process'].map((name) => `epsilon-${name}`);

/** Programming aids that are only noise in a listing. */
const plainDisplay = {
  'editor.lineNumbers': 'off',
  'editor.folding': false,
  'editor.guides.indentation': false,
  'editor.stickyScroll.enabled': false,
  'editor.occurrencesHighlight': 'off',
  'editor.unicodeHighlight.ambiguousCharacters': false,
  'editor.tabSize': 8,
};

export const contributions: Contributions = {
  // With no aliases, they stay out of the list of languages to choose from.
  languages: listings.map((id) => ({ id, aliases: [] })),
  grammars: listings.map((language) => ({
    language,
    scopeName: `text.${language}`,
    path: `./syntaxes/${language}.tmLanguage.json`,
  })),
  configurationDefaults: Object.fromEntries(listings.map((id) => [`[${id}]`, plainDisplay])),
};
