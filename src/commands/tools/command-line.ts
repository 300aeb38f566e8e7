// Puts file names into command lines so that the shell takes them as names, whatever they hold.
import { CommandError } from '../../core/errors';
import type { Environment } from '../../core/host';
import { fillTemplate } from '../saving';

type Platform = Environment['platform'];
/** The quotation mark that is open, if any. */
type Quote = '' | '"' | "'";

function openQuoteAfter(text: string, platform: Platform): Quote {
  let open: Quote = '';
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (platform === 'windows' ? character === '^' && open === '' : character === '\\' && open !== "'") at++;
    else if (character === open) open = '';
    else if (open === '' && (character === '"' || (character === "'" && platform !== 'windows'))) open = character;
  }
  return open;
}

function quoteForSh(name: string, open: Quote): string {
  // Single quotes mean the same everywhere, so any other quotation is left for their length.
  const quoted = name.replaceAll("'", "'\\''");
  return open === "'" ? quoted : `${open}'${quoted}'${open}`;
}

function quoteForCmd(name: string, open: Quote): string {
  if (/["\r\n]/.test(name)) throw new CommandError(`The name ${name} cannot be put into a command line.`);
  // cmd expands %NAME% even between quotes.
  const quoted = name.replaceAll('%', '"^%"');
  return open === '"' ? quoted : `"${quoted}"`;
}

/** `name` as it must be written straight after `before` in a command line. */
export function quoteName(name: string, before: string, platform: Platform): string {
  // At the start of a word, these would make it an option or a file of options.
  const safe = /^[-+@]/.test(name) && /(?:^|\s)["']?$/.test(before) ? `./${name}` : name;
  if (/^[\w./:+@-]*$/.test(safe)) return safe;
  return (platform === 'windows' ? quoteForCmd : quoteForSh)(safe, openQuoteAfter(before, platform));
}

/** Fills in a template such as `cc "%r" -o %b`. */
export function fillCommandLine(template: string, file: string, directory: string, platform: Platform): string {
  return template.split(/(%[pbefr%])/).reduce((line, piece, index) => {
    if (index % 2 === 0) return line + piece;
    return line + (piece === '%%' ? '%' : quoteName(fillTemplate(piece, file, directory), line, platform));
  }, '');
}
