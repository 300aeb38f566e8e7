import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { characterOf } from '../../core/keys/codes';
import { type Command, command, type CommandContext, keyTable, type Topic } from '../../core/names/declarations';
import { readLine } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import { authoringCommands } from './authoring';
import { describeNodeName, type InfoLink, parseNodeName } from './links';
import { lookUpInIndex, searchNodes, visitNextHit } from './looking-up';
import { infoMode, type InfoPlace, InfoReader } from './reader';
import { infoPathNonUnix, infoPathUnix, InfoShelf } from './shelf';

type Run = (reader: InfoReader, here: InfoPlace, context: CommandContext) => void | Promise<void>;

/** A command on a key of the reader's, which needs a node to be shown. */
function inReader(name: string, keys: string[], help: string, run: Run): Command {
  return command({
    name,
    keys,
    table: infoMode.table,
    help,
    run(context) {
      const reader = context.editor.state(InfoReader);
      return run(reader, reader.here, context);
    },
  });
}

function followingPointer(name: string, key: string, kind: 'next' | 'previous' | 'up', field: string): Command {
  return inReader(
    name,
    [key],
    `Go to the node that the first line of this one names as ${field}.`,
    (reader, { node }) => {
      const link = node.links.find((one) => one.kind === kind);
      if (!link) throw new CommandError(`This node names no ${field}.`);
      return reader.follow(link);
    },
  );
}

function visitNeighbour(reader: InfoReader, { manual, node }: InfoPlace, step: 1 | -1, atEnd = false): Promise<void> {
  const next = manual.nodes[manual.nodes.indexOf(node) + step];
  if (!next) throw new CommandError(`This is the ${step > 0 ? 'last' : 'first'} node of the manual.`);
  return reader.visit({ manual, node: next, position: atEnd ? next.text.length : 0 });
}

function turningPage(step: 1 | -1): Run {
  return async (reader, here, { editor, buffer }) => {
    const { first, last } = await editor.throughHost(({ windows }) => windows.viewAtRest(), 'actsInIt');
    const isAtEdge = step > 0 ? last >= buffer.lineAt(here.node.text.trimEnd().length) : first <= 0;
    if (isAtEdge) return visitNeighbour(reader, here, step, step < 0);
    await editor.call(step > 0 ? 'next-page' : 'previous-page');
  };
}

function distanceFrom(position: number): (link: InfoLink) => number {
  return ({ from, to }) => Math.max(0, from - position, position - to);
}

function pickingLink(kind: 'menu' | 'reference', noun: string): Run {
  return async (reader, { node, position }, { editor }) => {
    const links = node.links.filter((link) => link.kind === kind);
    if (links.length === 0) throw new CommandError(`This node has no ${noun}.`);
    const candidates = links.map(({ label, target }) => ({ label, description: describeNodeName(target) }));
    const typed = await readLine(editor, {
      title: noun[0].toUpperCase() + noun.slice(1),
      fallback: links.find((link) => distanceFrom(position)(link) === 0)?.label,
      candidates: (typed) => matching(candidates, typed),
    });
    const wanted = typed.trim().toLowerCase();
    if (wanted === '') throw new Canceled();
    const link =
      links.find(({ label }) => label === typed) ??
      links.find(({ label }) => label.toLowerCase() === wanted) ??
      links.find(({ label }) => label.toLowerCase().startsWith(wanted));
    if (!link) throw new CommandError(`No ${noun} here is named ${typed}.`);
    await reader.follow(link);
  };
}

function steppingToLink(step: 1 | -1): Run {
  return (_reader, { node, position }, { buffer }) => {
    const starts = node.links.flatMap(({ kind, from }) => (kind === 'menu' || kind === 'reference' ? [from] : []));
    const start =
      step > 0
        ? (starts.find((from) => from > position) ?? starts.at(0))
        : (starts.findLast((from) => from < position) ?? starts.at(-1));
    if (start === undefined) throw new CommandError('This node has no menu and no cross-reference.');
    buffer.point = start;
  };
}

async function goToNamed(editor: Editor): Promise<void> {
  const reader = editor.state(InfoReader);
  const names = (reader.shown?.manual.names ?? []).map((label) => ({ label }));
  const typed = await readLine(editor, {
    title: 'Info node, or (manual)node',
    candidates: (typed) => matching(names, typed),
  });
  if (typed.trim() === '') throw new Canceled();
  await reader.follow({ target: parseNodeName(typed) });
}

const topOf = (file?: string) => ({ target: { file, node: 'Top' } });

export const info: Topic = {
  title: 'Info',
  declarations: [
    command({
      name: 'info',
      keys: ['i'],
      table: 'help-tab',
      help: 'Start the reader of Info manuals, at the node that you saw last or else at the list of manuals. There ? lists the keys.',
      run: ({ editor }) => editor.state(InfoReader).resume(),
    }),
    command({
      name: 'info-goto',
      keys: ['g'],
      table: infoMode.table,
      help: 'Go to an Info node by its name. A manual may come first in parentheses, as in (sed)Overview.',
      run: ({ editor }) => goToNamed(editor),
    }),
    command({
      name: 'info-directory-node',
      keys: ['d'],
      table: infoMode.table,
      help: 'Go to the list of all Info manuals.',
      run: ({ editor }) => editor.state(InfoReader).follow(topOf('dir')),
    }),
    command({
      name: 'epsilon-manual-info',
      help: "Open Lugaru's manual in the Info reader. It needs the file epsilon.inf from your copy of Epsilon, along INFOPATH or EPSPATH.",
      run: ({ editor }) => editor.state(InfoReader).follow(topOf('epsilon')),
    }),
    command({
      name: 'epsilon-info-look-up',
      keys: ['f'],
      table: 'help-tab',
      help: "Look a topic up in the index of Lugaru's manual. See `epsilon-manual-info`.",
      run: async ({ editor }) => lookUpInIndex(editor, await editor.state(InfoShelf).open('epsilon')),
    }),
    followingPointer('info-next', 'n', 'next', 'Next'),
    followingPointer('info-previous', 'p', 'previous', 'Prev'),
    followingPointer('info-up', 'u', 'up', 'Up'),
    inReader('info-next-page', ['<Space>'], "Show the next page, or at the node's end the next node.", turningPage(1)),
    inReader(
      'info-previous-page',
      ['<Backspace>'],
      "Show the previous page, or at the node's start the end of the node before.",
      turningPage(-1),
    ),
    inReader('info-forward-node', [']'], 'Go to the next node in the order of reading.', (reader, here) =>
      visitNeighbour(reader, here, 1),
    ),
    inReader('info-backward-node', ['['], 'Go to the previous node in the order of reading.', (reader, here) =>
      visitNeighbour(reader, here, -1),
    ),
    inReader('info-top', ['t'], 'Go to the top node of this manual.', (reader) => reader.follow(topOf())),
    inReader('info-last-node', ['>'], 'Go to the final node of this manual.', (reader, { manual }) =>
      reader.visit({ manual, node: manual.nodes[manual.nodes.length - 1], position: 0 }),
    ),
    inReader('info-last', ['l'], 'Go back to the node that you saw before this one.', (reader) => reader.goBack()),
    inReader('info-menu', ['m'], "Follow an item of this node's menu, by its name.", pickingLink('menu', 'menu item')),
    inReader(
      'info-follow-reference',
      ['f'],
      'Follow a cross-reference of this node, by its name.',
      pickingLink('reference', 'cross-reference'),
    ),
    inReader(
      'info-nth-menu-item',
      [...'1234567890'],
      'Follow the menu item that has the number of the key or of the argument. 0 follows the last.',
      (reader, { node }, { key, count, hasArgument }) => {
        const number = hasArgument || !/^\d$/.test(characterOf(key) ?? '') ? count : Number(characterOf(key));
        const link = node.links.filter(({ kind }) => kind === 'menu').at(number - 1);
        if (!link) throw new CommandError(`This node has no menu item number ${number}.`);
        return reader.follow(link);
      },
    ),
    inReader(
      'info-follow-nearest-reference',
      ['<Enter>'],
      'Follow the link at point, or else the nearest one.',
      (reader, { node, position }, { buffer }) => {
        const distance = distanceFrom(position);
        const isOnThisLine = ({ from, to }: InfoLink) => from <= buffer.lineEnd() && to >= buffer.lineStart();
        const near = node.links.filter(isOnThisLine);
        const link = (near.length > 0 ? near : node.links)
          .toSorted((one, other) => distance(one) - distance(other))
          .at(0);
        if (!link) throw new CommandError('This node has no links.');
        return reader.follow(link);
      },
    ),
    inReader('info-next-reference', ['<Tab>'], 'Move to the next menu item or cross-reference.', steppingToLink(1)),
    inReader(
      'info-previous-reference',
      ['S-<Tab>'],
      'Move to the previous menu item or cross-reference.',
      steppingToLink(-1),
    ),
    inReader(
      'info-index',
      ['i'],
      "Look a topic up in this manual's indexes. `info-index-next` goes to further entries.",
      (_reader, { manual }, { editor }) => lookUpInIndex(editor, manual),
    ),
    inReader('info-index-next', [','], 'Go to the next entry that `info-index` found.', (_reader, _here, { editor }) =>
      visitNextHit(editor),
    ),
    inReader('info-search', ['s'], 'Search from point through the rest of this manual.', (_reader, _here, { editor }) =>
      searchNodes(editor),
    ),
    inReader(
      'info-quit',
      ['q'],
      'Leave the Info reader for the buffer that was shown before it.',
      async (_reader, _here, { editor }) => void (await editor.call('quit-listing')),
    ),
    ...authoringCommands,
    keyTable({ name: infoMode.table, help: 'The keys of the Info reader.', bindings: { '?': 'list-mode-keys' } }),
    infoPathUnix,
    infoPathNonUnix,
  ],
};
