// Puts file names into command lines so that the shell takes them as names, whatever they hold.
import { CommandError } from '../../core/errors';
import type { Environment } from '../../core/host/system';
import { fillTemplate } from '../files/name-templates';

type Platform = Environment['platform'];

function isQuoteOpenForCmd(text: string): boolean {
  return (text.match(/\^.|"[^"]*"?/gs) ?? []).some((piece) => /^"[^"]*$/.test(piece));
}

/** What is open at the end of `text`, innermost last. Quoting starts afresh inside $( ), even between double quotes. */
function openMarksForSh(text: string): string[] {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const [character, inner] = [text[at], open.at(-1)];
    if (character === (inner === '(' ? ')' : inner)) open.pop();
    else if (inner === "'") continue;
    else if (character === '\\') at++;
    else if (text.startsWith('$(', at)) open.push(text[++at]);
    else if (character === '`' || (inner !== '"' && `"'(`.includes(character))) open.push(character);
  }
  return open;
}

function quoteForSh(name: string, before: string): string {
  const marks = openMarksForSh(before);
  // The shell reads the text between backquotes twice, and no quoting protects these from the first reading.
  if (marks.includes('`') && /[`\\'"]/.test(name))
    throw new CommandError(`The name ${name} cannot go between backquotes. Use $( ) instead.`);
  const open = marks.slice(-1).find((mark) => mark === '"' || mark === "'") ?? '';
  // Single quotes mean the same everywhere, so any other quotation is left for their length.
  const quoted = name.replaceAll("'", "'\\''");
  return open === "'" ? quoted : `${open}'${quoted}'${open}`;
}

function quoteForCmd(name: string, before: string): string {
  if (/["\r\n]/.test(name)) throw new CommandError(`The name ${name} cannot be put into a command line.`);
  // cmd expands %NAME% even between quotes. A backslash goes after a quote, since before one it would escape it.
  const quoted = name.replace(/(\\*)%/g, '"$1^%"');
  return isQuoteOpenForCmd(before) ? quoted : `"${quoted}"`.replace(/(\\+)"$/, '"$1');
}

/** `name` as it must be written straight after `before` in a command line. */
export function quoteName(name: string, before: string, platform: Platform): string {
  // At the start of a word, these would make it an option or a file of options.
  const safe = /^[-+@]/.test(name) && /(?:^|\s)["']?$/.test(before) ? `./${name}` : name;
  const needsQuotes = !/^[\w./:+@-]*$/.test(platform === 'windows' ? safe.replaceAll('\\', '/') : safe);
  if (platform !== 'windows') return needsQuotes ? quoteForSh(safe, before) : safe;
  // cmd's own commands take a slash for the start of a switch.
  const native = safe.replaceAll('/', '\\');
  return needsQuotes ? quoteForCmd(native, before) : native;
}

/** Fills in a template such as `cc "%r" -o %b`. `own` is the customization directory. */
export function fillCommandLine(
  template: string,
  file: string,
  directory: string,
  platform: Platform,
  own?: string,
): string {
  // To cmd, %cd% and %homepath% are variables.
  const codes = platform === 'windows' ? /(%[pbefr%]|%[hcxX](?!\w+%))/ : /(%[pbefrhcxX%])/;
  return template.split(codes).reduce((line, piece, index) => {
    // The backslash that ends %p would escape the template's own quote, unless it is doubled.
    const escapesQuote = platform === 'windows' && index > 0 && line.endsWith('\\') && piece.startsWith('"');
    if (index % 2 === 0) return line + (escapesQuote ? '\\' : '') + piece;
    return line + (piece === '%%' ? '%' : quoteName(fillTemplate(piece, file, directory, own), line, platform));
  }, '');
}
