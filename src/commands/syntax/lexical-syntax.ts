// How each language writes its comments and strings.
import type { Editor } from '../../core/editor';
import type { TextBuffer } from '../../core/text/buffer';
import { modeOf, rulesOf } from './buffer-modes';
import { cFamilySyntax, languageOf } from './languages';
import { languageComments } from './mode-variables';
import type { LexicalSyntax } from './scanner';

const script = { longQuotes: ['`'], regexLiterals: true };

/** What VS Code's description of a language does not say. In prose a quote starts no string. */
const beyondQuotes: Record<string, Partial<LexicalSyntax>> = {
  python: { longQuotes: ['"""', "'''"] },
  typescript: script,
  typescriptreact: script,
  javascriptreact: script,
  go: { longQuotes: ['`'] },
  ...Object.fromEntries(['kotlin', 'swift', 'julia', 'toml'].map((language) => [language, { longQuotes: ['"""'] }])),
  ...Object.fromEntries(['markdown', 'tex', 'latex'].map((language) => [language, { quotes: '' }])),
};

/** @param comments In place of the language's own. */
export function lexicalSyntaxOf(
  editor: Editor,
  buffer: TextBuffer,
  comments = languageComments(editor, buffer),
): LexicalSyntax {
  const { dialect } = modeOf(editor, buffer);
  if (dialect) return { ...cFamilySyntax(dialect), comments };
  const isProse = languageOf(buffer) === 'plaintext' && !comments.line && !comments.block;
  const quotes = isProse ? '' : (rulesOf(editor, buffer)?.quotes ?? `"'`);
  return {
    comments,
    quotes: [...quotes].filter((quote) => quote !== comments.line).join(''),
    ...beyondQuotes[languageOf(buffer)],
  };
}
