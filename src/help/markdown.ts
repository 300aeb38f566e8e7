import type { Editor } from '../core/editor';
import { isCommand } from '../core/names/name-table';
import { articleOn, paragraphsOf, signatureOf } from './article';
import { CurrentKeys } from './bindings';
import { splitLinks } from './edoc-format';

const longestText = 5000;

function escaped(text: string): string {
  return text
    .replace(/[!-/:-@[-`{-~]/g, (mark) => (/[.,;'"?%]/.test(mark) ? mark : `\\${mark}`))
    .replaceAll('\n', '  \n');
}

function code(text: string): string {
  return text.includes('`') ? escaped(text) : `\`${text}\``;
}

/** The help on a name, for a hover or a completion list. Nothing in an edoc file becomes markup. */
export function helpMarkdown(editor: Editor, name: string): string | undefined {
  const article = articleOn(editor, name);
  if (!article) return undefined;
  const entry = editor.names.find(name);
  const keys = entry && isCommand(entry) ? new CurrentKeys(editor).of(name) : [];
  const signature = signatureOf(article);
  const heading = signature
    ? `\`\`\`eel\n${signature.replaceAll('`', '')}\n\`\`\``
    : [`**${escaped(article.name)}**`, article.kind, keys.map(code).join(', ')].filter(Boolean).join(' · ');
  const paragraphs = paragraphsOf({ ...article, text: article.text.slice(0, longestText) }).map((paragraph) =>
    splitLinks(paragraph)
      .map(({ text, isLink }) => (isLink ? code(text) : escaped(text)))
      .join(''),
  );
  return [heading, ...paragraphs].join('\n\n');
}
