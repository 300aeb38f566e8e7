/** A part's share of `contributes` in package.json, which `npm run generate` writes. Lists are joined, objects merged. */
export interface Contributions {
  commands?: { command: string; title: string; category: 'Epsilon' }[];
  settings?: Record<string, Record<string, unknown>>;
  [point: string]: unknown[] | Record<string, unknown> | undefined;
}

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

/** Languages for buffers that we write ourselves, each with its grammar in syntaxes/. */
export function listingLanguages(ids: string[]): Contributions {
  return {
    // With no aliases, they stay out of the list of languages to choose from.
    languages: ids.map((id) => ({ id, aliases: [] })),
    grammars: ids.map((language) => ({
      language,
      scopeName: `text.${language}`,
      path: `./syntaxes/${language}.tmLanguage.json`,
    })),
    configurationDefaults: Object.fromEntries(ids.map((id) => [`[${id}]`, plainDisplay])),
  };
}
