// Help that lies outside our own: manual pages, the web, and what VS Code knows of a language.
import { runToEnd } from '../commands/programs/running';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { browser } from '../core/host/workbench';
import { command, type Topic } from '../core/names/declarations';
import { readLine } from '../core/prompt/line-prompt';
import type { TextBuffer } from '../core/text/buffer';
import { articleOn } from './article';
import { helpRuleOf, helpRuleVariables } from './context-rules';
import { Documentation } from './documentation';
import { linkEnd, linkPattern, linkStart, withoutMarks } from './edoc-format';
import { visitIndexEntry } from './info/looking-up';
import { InfoShelf } from './info/shelf';
import { showHelp, showPage } from './pages';
import { textPage } from './viewer/text-page';

const lugaruSite = 'https://www.lugaru.com/';
/** The languages whose words are names in the name table. */
const ownLanguages = ['edoc', 'eel', 'epsilon-command-file'];

/** The match of `pattern` in the current line that point touches. */
function matchAtPoint(buffer: TextBuffer, pattern: RegExp): RegExpMatchArray | undefined {
  const from = Math.max(buffer.lineStart(), buffer.point - 2000);
  const at = buffer.point - from;
  const line = buffer.slice(from, Math.min(buffer.lineEnd(), buffer.point + 2000));
  return [...line.matchAll(pattern)].findLast((match) => match.index <= at && at <= match.index + match[0].length);
}

async function readWords(editor: Editor, title: string): Promise<string[]> {
  const fallback = matchAtPoint(editor.buffer, /\w+(?:(?:-|::)\w+)*/g)?.[0];
  const words = (await readLine(editor, { title, fallback })).split(/\s+/).filter(Boolean);
  if (words.length === 0) throw new Canceled();
  return words;
}

/** Shows what a formatter prints. Each reference such as ls(1) becomes a link. */
async function showManual(editor: Editor, command: string[]): Promise<void> {
  const { exitCode, output, errors } = await runToEnd(editor, { command, directory: editor.directory });
  const title = command.join(' ');
  if (exitCode !== 0 || output.trim() === '')
    throw new CommandError(errors.trim().split('\n')[0] || `${title} found nothing.`);
  // Formatters make bold and underlined text by overstriking, or with a terminal's codes.
  // eslint-disable-next-line no-control-regex
  const plain = withoutMarks(output).replace(/.\x08|\x1b\[[\d;]*m|\r/gu, '');
  const linked = plain.replace(/\b\w[\w.:+-]{0,80} ?\(\d\w{0,8}\)/g, `${linkStart}$&${linkEnd}`);
  const follow = (link: string) => {
    const [name, section] = link.split(/ ?[()]/);
    return showManual(editor, ['man', section, name]);
  };
  await showPage(editor, textPage(title, linked, follow));
}

async function followHelpRule(editor: Editor, rule: string, word: string | undefined): Promise<void> {
  if (!word) throw new CommandError('There is no name at point.');
  const rest = rule.slice(1).trim();
  if (rule[0] === '$') return showManual(editor, [...rest.split(/\s+/), word]);
  if (rule[0] === '=') return visitIndexEntry(editor, await editor.state(InfoShelf).open(rest), word);
  if (rule[0] === '>') return void (await editor.call(rest, word));
  if (rule[0] !== '+') throw new CommandError(`The help rule "${rule}" must start with $, =, > or +.`);
  await browse(editor, `https://duckduckgo.com/?q=${encodeURIComponent(`${word} ${rest}`.trim())}`);
}

async function contextHelp(editor: Editor, buffer: TextBuffer): Promise<void> {
  const language = buffer.language ?? buffer.document?.language ?? '';
  const link = matchAtPoint(buffer, linkPattern())?.[1];
  if (link) return showHelp(editor, link);
  const isOurs = ownLanguages.includes(language) || !buffer.document;
  const rule = isOurs && language !== 'eel' ? '' : await helpRuleOf(editor, buffer, isOurs);
  if (rule !== '') return followHelpRule(editor, rule, matchAtPoint(buffer, /\w+(?:::\w+)*/g)?.[0]);
  if (!isOurs) return void (await editor.runHostCommand('editor.action.showHover'));
  const word = matchAtPoint(buffer, language === 'eel' ? /\w+/g : /\w+(?:-\w+)*/g)?.[0];
  if (!word) throw new CommandError('There is no name at point.');
  await editor.state(Documentation).load();
  if (!articleOn(editor, word) && language === 'eel') await editor.runHostCommand('editor.action.showHover');
  else await showHelp(editor, word);
}

async function browse(editor: Editor, typed: string): Promise<void> {
  const url = /^[a-z][\w+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`;
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) throw new CommandError(`${typed} is not a web address.`);
  await editor.throughHost(() => editor.services.get(browser)(url));
}

export const outsideHelp: Topic = {
  title: 'Help',
  declarations: [
    command({
      name: 'context-help',
      keys: ['S-F-1'],
      help: `Explain the word at point. In EEL, command files, edoc and Epsilon's own buffers it shows our help on that name
        or link. In other languages it follows the mode's rule, such as \`context-help-rule-c\`, or else shows VS Code's hover.`,
      run: ({ editor, buffer }) => contextHelp(editor, buffer),
    }),
    ...helpRuleVariables,
    command({
      name: 'man',
      help: 'Show a Unix manual page in the viewer. A section may come first, as in "3 printf". References to other pages are links.',
      async run({ editor }) {
        const words = await readWords(editor, 'Manual page');
        const [, name, section] = /^(\S+?) ?\((\w+)\)$/.exec(words.join(' ')) ?? [];
        await showManual(editor, ['man', ...(name ? [section, name] : words)]);
      },
    }),
    command({
      name: 'search-man-pages',
      help: 'List the Unix manual pages whose names or summaries hold a word. Each is a link to the page. See `man`.',
      run: async ({ editor }) =>
        showManual(editor, ['man', '-k', ...(await readWords(editor, 'Search manual pages for'))]),
    }),
    command({
      name: 'perldoc',
      help: 'Show Perl\'s documentation on a topic in the viewer. Flags may come first, as in "-f sprintf".',
      run: async ({ editor }) =>
        showManual(editor, ['perldoc', '-T', '-t', ...(await readWords(editor, 'Perl documentation on'))]),
    }),
    command({
      name: 'view-web-site',
      help: 'Open a web address in the browser. The default is the one at point.',
      async run({ editor, buffer }) {
        const fallback = matchAtPoint(buffer, /https?:\/\/[^\s<>"']*[^\s<>"'.,;:)]/g)?.[0];
        const typed = (await readLine(editor, { title: 'Web address', fallback })).trim();
        if (typed === '') throw new Canceled();
        await browse(editor, typed);
      },
    }),
    command({
      name: 'view-lugaru-web-site',
      help: 'Open the site of Lugaru, who make Epsilon itself, in the browser.',
      run: ({ editor }) => browse(editor, lugaruSite),
    }),
    command({
      name: 'epsilon-manual-html',
      help: "Open Lugaru's manual in the browser. It describes Epsilon itself; `epsilon-manual` describes what is here.",
      run: ({ editor }) => browse(editor, `${lugaruSite}man/`),
    }),
  ],
};
