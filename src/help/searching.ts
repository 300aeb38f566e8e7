// Finding help when one does not know the name.
import { plural } from '../commands/editing/locating';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { characterKey, SPACE } from '../core/keys/codes';
import { canonicalName } from '../core/names/name-table';
import { type Candidate, readLine } from '../core/prompt/line-prompt';
import { allArticles, type Article } from './article';
import { CurrentKeys } from './bindings';
import { Documentation } from './documentation';
import { groupOf, listBlocks, quiet, showHelp, showPage } from './pages';
import { block } from './viewer/page';

const mostFound = 500;
const mostOffered = 200;

/** Returns a search for the articles that have every word of a query, the best first. */
async function searcher(editor: Editor): Promise<(query: string) => Article[]> {
  await editor.state(Documentation).load();
  const searched = allArticles(editor).map((article) => {
    const name = canonicalName(article.name);
    return { article, name, headline: `${name} ${canonicalName(article.summary)}`, text: canonicalName(article.text) };
  });
  return (query) => {
    const words = canonicalName(query).split(/\s+/).filter(Boolean);
    const whole = words.join('-');
    const has = (text: string) => words.every((word) => text.includes(word));
    const rankOf = ({ name, headline, text }: (typeof searched)[number]) => {
      if (has(name)) return name === whole ? 0 : name.startsWith(whole) ? 1 : 2;
      if (has(headline)) return 3;
      return words.every((word) => headline.includes(word) || text.includes(word)) ? 4 : -1;
    };
    // A command whose summary fits is of more use to most people than a function whose name does.
    const orderOf = (rank: number, article: Article) =>
      rank === 0 ? 0 : (rank === 4 ? 100 : 0) + groupOf(article) * 10 + rank;
    return searched
      .map((one) => ({ article: one.article, rank: rankOf(one) }))
      .filter(({ rank }) => rank !== -1)
      .sort((one, other) => orderOf(one.rank, one.article) - orderOf(other.rank, other.article))
      .map(({ article }) => article);
  };
}

function nothingFound(query: string): CommandError {
  return new CommandError(`Nothing in the help mentions "${query}".`);
}

export async function apropos(editor: Editor): Promise<void> {
  const query = (await readLine(editor, { title: 'Apropos' })).trim();
  if (query === '') throw new Canceled();
  const found = (await searcher(editor))(query);
  if (found.length === 0) throw nothingFound(query);
  const count = plural(found.length, 'match', 'matches') + (found.length > mostFound ? `; the first ${mostFound}` : '');
  const heading = block('heading', `Apropos "${query}"`, quiet(`  ${count}`));
  await showPage(editor, {
    name: `Apropos: ${query}`,
    blocks: [heading, ...listBlocks(editor, found.slice(0, mostFound))],
  });
}

export async function searchHelp(editor: Editor): Promise<void> {
  const search = await searcher(editor);
  const keys = new CurrentKeys(editor);
  const candidateOf = ({ name, summary }: Article): Candidate => ({
    label: name,
    description: [keys.of(name).join(', '), summary].filter(Boolean).join('  ·  '),
  });
  const query = await readLine(editor, {
    title: 'Search the help',
    candidates: (typed) => search(typed).slice(0, mostOffered).map(candidateOf),
    // These are part of a query here, not requests for completion.
    onKey(key, response) {
      if (key !== SPACE && key !== characterKey('?')) return false;
      response.insert(String.fromCodePoint(key));
      return true;
    },
  });
  if (query.trim() === '') throw new Canceled();
  const best = search(query).at(0);
  if (!best) throw nothingFound(query);
  await showHelp(editor, best.name);
}
