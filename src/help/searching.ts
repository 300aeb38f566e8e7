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
import { type ManualSection, wordingOf } from './manual/chapter';
import { Manual } from './manual/manual';
import { groupOf, listBlocks, quiet, sectionLink, showHelp, showManual, showPage } from './pages';
import { block } from './viewer/page';

const mostFound = 500;
const mostOffered = 200;
const longestExcerpt = 200;

/** The lower its order, the better it fits. */
type Finding = { order: number } & ({ article: Article } | { section: ManualSection; excerpt: string });

function wordsOf(query: string): string[] {
  return canonicalName(query).split(/\s+/).filter(Boolean);
}

function shortened(sentence: string): string {
  const text = sentence.replace(/\s+/g, ' ');
  return text.length > longestExcerpt ? `${text.slice(0, text.lastIndexOf(' ', longestExcerpt))} …` : text;
}

/** A fitting heading comes after the commands and variables whose summaries fit, and before functions. */
async function sectionSearcher(editor: Editor): Promise<(query: string) => Finding[]> {
  const searched = (await editor.state(Manual).sections()).map((section) => {
    const sentences = section.passages.slice(1).flatMap((passage) => wordingOf(passage).split(/(?<=\.) (?=[A-Z])/));
    return { section, sentences, title: canonicalName(section.title), folded: sentences.map(canonicalName) };
  });
  return (query) => {
    const words = wordsOf(query);
    const countIn = (text: string) => words.filter((word) => text.includes(word)).length;
    return searched.flatMap(({ section, sentences, title, folded }) => {
      if (countIn([title, ...folded].join(' ')) < words.length) return [];
      const counts = folded.map(countIn);
      const most = Math.max(0, ...counts);
      const excerpt = shortened(sentences[counts.indexOf(most)] ?? '');
      const byText = most === words.length ? 105 : 115;
      const order = section.title === query ? -1 : countIn(title) === words.length ? 15 : byText;
      return [{ section, excerpt, order }];
    });
  };
}

async function articleSearcher(editor: Editor): Promise<(query: string) => Finding[]> {
  await editor.state(Documentation).load();
  const searched = allArticles(editor).map((article) => {
    const name = canonicalName(article.name);
    return { article, name, headline: `${name} ${canonicalName(article.summary)}`, text: canonicalName(article.text) };
  });
  return (query) => {
    const words = wordsOf(query);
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
      .map(({ article, rank }) => ({ article, order: orderOf(rank, article) }));
  };
}

/** Returns a search for the articles and sections that have every word of a query, the best first. */
async function searcher(editor: Editor): Promise<(query: string) => Finding[]> {
  const searches = [await articleSearcher(editor), await sectionSearcher(editor)];
  return (query) => searches.flatMap((search) => search(query)).sort((one, other) => one.order - other.order);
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
  const listed = found.slice(0, mostFound);
  const articles = listed.flatMap((one) => ('article' in one ? one.article : []));
  const sections = listed.flatMap((one) =>
    'section' in one ? [block('text', sectionLink(editor, one.section)), block('indented', one.excerpt)] : [],
  );
  const isForUsers = (article: Article) => groupOf(article) < 2;
  await showPage(editor, {
    name: `Apropos: ${query}`,
    blocks: [
      heading,
      ...listBlocks(editor, articles.filter(isForUsers)),
      ...(sections.length > 0 ? [block('subheading', 'In the manual'), ...sections] : []),
      ...listBlocks(
        editor,
        articles.filter((article) => !isForUsers(article)),
      ),
    ],
  });
}

export async function searchHelp(editor: Editor): Promise<void> {
  const search = await searcher(editor);
  const keys = new CurrentKeys(editor);
  const candidateOf = (found: Finding): Candidate => {
    if ('section' in found) return { label: found.section.title, description: `Manual  ·  ${found.excerpt}` };
    const { name, summary } = found.article;
    return { label: name, description: [keys.of(name).join(', '), summary].filter(Boolean).join('  ·  ') };
  };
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
  await ('article' in best
    ? showHelp(editor, best.article.name)
    : showManual(editor, best.section.file, best.section.anchor));
}
