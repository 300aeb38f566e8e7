// Help as pages for the viewer.
import { plural } from '../commands/editing/locating';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { shippedFiles } from '../core/host/manual';
import type { PageBlock, Page, PageSpan } from '../core/host/viewer';
import { browser } from '../core/host/workbench';
import { canonicalName, hostCommandPrefix } from '../core/names/name-table';
import { type Article, articleOn, paragraphsOf, signatureOf } from './article';
import { CurrentKeys } from './bindings';
import { Stock } from './built-in';
import { Documentation } from './documentation';
import { splitLinks } from './edoc-format';
import { relatedNames } from './guide/related';
import { usageBlocks } from './guide/usage-blocks';
import { linkTarget, type ManualSection } from './manual/chapter';
import { chapterBlocks } from './manual/chapter-blocks';
import { contentsFile, Manual } from './manual/manual';
import { sectionsOn } from './manual/sections-on';
import { block, joined } from './viewer/page';
import { checkViewable, withVisibleControls } from './viewer/text-page';
import { Viewer } from './viewer/viewer';

export function showPage(editor: Editor, page: Page): Promise<void> {
  return editor.state(Viewer).view({ ...page, fillsPanel: true }, 'last');
}

/** @param lead A line above the help, such as which key runs it. */
export async function showHelp(
  editor: Editor,
  name: string,
  { lead, manner = 'last' }: { lead?: PageSpan[]; manner?: 'last' | 'aside' } = {},
): Promise<void> {
  await editor.state(Documentation).load();
  const article = articleOn(editor, name);
  if (!article) throw new CommandError(`There is no help on ${name}.`);
  const manual = await editor.state(Manual).sections();
  await editor.state(Viewer).view(articlePage(editor, article, manual, lead), manner);
}

export function nameLink(editor: Editor, name: string): PageSpan {
  return { text: withVisibleControls(name), style: 'code', follow: () => showHelp(editor, name) };
}

export function keySpan(text: string): PageSpan {
  return { text, style: 'key' };
}

export function quiet(text: string): PageSpan {
  return { text, style: 'quiet' };
}

function topicLink(editor: Editor, title: string): PageSpan {
  return { text: title, follow: () => showPage(editor, topicPage(editor, title)) };
}

/** Text in edoc's format. */
export function linkedText(editor: Editor, text: string): PageSpan[] {
  return splitLinks(text).map(({ text, isLink }) =>
    isLink ? nameLink(editor, text) : { text: withVisibleControls(text) },
  );
}

function keysBlock(editor: Editor, { name }: Article): PageBlock {
  const keys = new CurrentKeys(editor);
  const here = joined(keys.of(name).map(keySpan), ' ');
  const elsewhere = keys
    .inOtherModes(name)
    .flatMap((one) => [{ text: ' ' }, keySpan(one.keys), quiet(` in ${one.table}`)]);
  if (here.length + elsewhere.length === 0) return block('text', quiet('No key. Type '), keySpan(keys.wayToRun(name)));
  return block('text', quiet('Keys: '), ...here, ...elsewhere);
}

/** What may have changed since the entry was written. */
function currentFacts(editor: Editor, article: Article): PageBlock[] {
  const { definition, name } = article;
  const code = (value: string | number): PageSpan => ({ text: JSON.stringify(value), style: 'code' });
  if (definition?.kind === 'subroutine') return [block('text', { text: signatureOf(article) ?? '', style: 'code' })];
  if (definition?.kind === 'constant') return [block('text', quiet('Value: '), code(definition.value))];
  if (definition?.kind === 'variable') {
    const { perBuffer, initial, range } = definition;
    const buffer = editor.host.windows.current() ?? editor.buffer;
    const facts: [string, PageSpan][] = [
      [perBuffer ? 'Value in this buffer' : 'Value', code(editor.get(definition, buffer))],
    ];
    if (perBuffer) facts.push(['Default for buffers', code(editor.variables.getDefault(definition))]);
    facts.push(['Initially', code(initial)]);
    if (range) facts.push(['Range', { text: `${range[0]} to ${range[1]}` }]);
    return [
      block('text', ...facts.flatMap(([label, value], index) => [quiet(`${index ? '\n' : ''}${label}: `), value])),
    ];
  }
  const isRunnable =
    definition?.kind === 'command' || definition?.kind === 'macro' || name.startsWith(hostCommandPrefix);
  return isRunnable ? [keysBlock(editor, article)] : [];
}

function labelled(label: string, links: PageSpan[], separator?: string): PageBlock[] {
  return links.length > 0 ? [block('text', quiet(`${label}: `), ...joined(links, separator))] : [];
}

function relatedBlocks(editor: Editor, article: Article): PageBlock[] {
  const { commands, variables, others } = relatedNames(editor, article);
  const links = (names: string[]) => names.map((name) => nameLink(editor, name));
  return [
    ...labelled('Related commands', links(commands)),
    ...labelled('Variables', links(variables)),
    ...labelled('Mentioned by', links(others)),
  ];
}

function articlePage(editor: Editor, article: Article, manual: ManualSection[], lead?: PageSpan[]): Page {
  const { name, kind, topic, text, definition } = article;
  checkViewable(`The help on ${name}`, text.length);
  const stock = editor.state(Stock).byName.get(canonicalName(name));
  const sections = stock ? sectionsOn(manual, stock.declaration, stock.topic) : [];
  const isStockCommand = definition?.kind === 'command' && definition === stock?.declaration;
  return {
    name: `Help: ${name}`,
    fillsPanel: true,
    blocks: [
      ...(lead ? [block('text', ...lead)] : []),
      block('heading', name, quiet(`  ${kind}`)),
      ...currentFacts(editor, article),
      ...paragraphsOf(article).map((paragraph): PageBlock => ({ kind: 'text', spans: linkedText(editor, paragraph) })),
      ...(isStockCommand ? usageBlocks(editor, definition) : []),
      ...relatedBlocks(editor, article),
      ...labelled(
        'In the manual',
        sections.map((section) => sectionLink(editor, section)),
        '; ',
      ),
      ...labelled('Topic', topic ? [topicLink(editor, topic)] : []),
    ],
  };
}

export function sectionLink(editor: Editor, { title, file, anchor }: ManualSection): PageSpan {
  return { text: title, follow: () => showManual(editor, file, anchor) };
}

async function followHref(editor: Editor, from: string, href: string): Promise<void> {
  const target = linkTarget(from, href);
  if (!target) return editor.throughHost(() => editor.services.get(browser)(href));
  if (target.file.endsWith('.md')) return showManual(editor, target.file, target.anchor);
  const text = await editor.reader.interruptibly(editor.services.get(shippedFiles)(target.file));
  if (text === undefined) throw new CommandError(`${target.file} is in the extension's source, and is not installed.`);
  await showPage(editor, { name: target.file, blocks: [block('heading', target.file), block('listing', text)] });
}

/** Shows a page of docs/, at the heading with that anchor. The contents ends with the topics of the commands. */
export async function showManual(editor: Editor, file = contentsFile, anchor = ''): Promise<void> {
  await editor.state(Documentation).load();
  const chapter = await editor.state(Manual).chapter(file);
  if (!chapter) throw new CommandError(`The manual has no page ${file}.`);
  const blocks = chapterBlocks(editor, chapter, {
    open: (href) => followHref(editor, file, href),
    describe: (name) => showHelp(editor, name),
  });
  await showPage(editor, {
    name: `Help: ${chapter.title}`,
    blocks: [...blocks, ...(file === contentsFile ? topicBlocks(editor) : [contentsLink(editor)])],
    startAt: chapter.sections.find((section) => section.anchor === anchor)?.start,
  });
}

function contentsLink(editor: Editor): PageBlock {
  return block('text', { text: 'Contents of the manual', follow: () => showManual(editor) });
}

const groupTitles = ['Commands', 'Variables', 'For programs', 'Not available here'];

/** Its place in `groupTitles`. What a user can run comes first. */
export function groupOf({ definition }: Article): number {
  if (definition?.kind === 'command' || definition?.kind === 'macro') return 0;
  if (definition?.kind === 'variable' && !definition.system) return 1;
  return !definition || definition.kind === 'absent' ? 3 : 2;
}

/** Names with their keys and summaries, grouped by kind. */
export function listBlocks(editor: Editor, articles: Article[]): PageBlock[] {
  const keys = new CurrentKeys(editor);
  const rowOf = ({ name, summary }: Article) => [
    block('text', ...joined([nameLink(editor, name), ...keys.of(name).map(keySpan)], ' ')),
    block('indented', withVisibleControls(summary)),
  ];
  return groupTitles.flatMap((title, group) => {
    const members = articles.filter((article) => groupOf(article) === group);
    return members.length > 0 ? [block('subheading', title), ...members.flatMap(rowOf)] : [];
  });
}

function articlesOfTopic(editor: Editor, title: string): Article[] {
  const members = [...editor.state(Stock).byName].filter(([, { topic }]) => topic === title);
  return members.flatMap(([name]) => articleOn(editor, name) ?? []);
}

function topicPage(editor: Editor, title: string): Page {
  const list = listBlocks(editor, articlesOfTopic(editor, title));
  return { name: `Help: ${title}`, blocks: [block('heading', title), ...list, contentsLink(editor)] };
}

function topicBlocks(editor: Editor): PageBlock[] {
  const commandCounts = new Map<string, number>();
  for (const { topic, declaration } of editor.state(Stock).byName.values()) {
    commandCounts.set(topic, (commandCounts.get(topic) ?? 0) + Number(declaration.kind === 'command'));
  }
  const cells = (hasCommands: boolean) =>
    [...commandCounts]
      .filter(([, count]) => count > 0 === hasCommands)
      .map(([title, count]) =>
        block('cell', topicLink(editor, title), quiet(count ? `  ${plural(count, 'command')}` : '')),
      );
  return [
    block('subheading', 'Commands by topic'),
    ...cells(true),
    block('subheading', 'Functions and variables by topic'),
    ...cells(false),
  ];
}
