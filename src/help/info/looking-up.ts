// Finding a place in a manual by its indexes, or by searching all its nodes.
import { readSearch } from '../../commands/search/prompt';
import { compileQuery, inBrief } from '../../commands/search/query';
import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { readLine } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import { ChunkedText } from '../../core/text/chunked-text';
import type { InfoLink } from './links';
import type { InfoManual } from './manual';
import { InfoReader } from './reader';

function indexEntries(manual: InfoManual): InfoLink[] {
  const all = manual.nodes.flatMap((node) => (node.isIndex ? node.links.filter(({ kind }) => kind === 'menu') : []));
  if (all.length === 0) throw new CommandError(`The manual ${manual.name} has no index. s searches its text.`);
  return all;
}

export async function lookUpInIndex(editor: Editor, manual: InfoManual): Promise<void> {
  const candidates = indexEntries(manual).map(({ label, target }) => ({ label, description: target.node }));
  const topic = await readLine(editor, { title: 'Index topic', candidates: (typed) => matching(candidates, typed) });
  await visitIndexEntry(editor, manual, topic);
}

export async function visitIndexEntry(editor: Editor, manual: InfoManual, topic: string): Promise<void> {
  const wanted = topic.trim().toLowerCase();
  if (wanted === '') throw new Canceled();
  const holding = indexEntries(manual).filter(({ label }) => label.toLowerCase().includes(wanted));
  if (holding.length === 0) throw new CommandError(`No index entry of ${manual.name} holds "${inBrief(topic)}".`);
  const rank = ({ label }: { label: string }) =>
    label === topic ? 0 : label.toLowerCase() === wanted ? 1 : label.toLowerCase().startsWith(wanted) ? 2 : 3;
  editor.state(InfoReader).hits = {
    manual,
    entries: holding.sort((one, other) => rank(one) - rank(other)),
    visited: 0,
  };
  await visitNextHit(editor);
}

export async function visitNextHit(editor: Editor): Promise<void> {
  const reader = editor.state(InfoReader);
  const { hits } = reader;
  if (!hits) throw new CommandError('Nothing has been looked up in an index yet.');
  const entry = hits.entries.at(hits.visited);
  if (!entry) throw new CommandError('No more index entries match.');
  hits.visited++;
  await reader.follow(entry, hits.manual);
  const more = hits.visited < hits.entries.length ? ' A comma goes to the next.' : '';
  editor.echo.say(`"${entry.label}" is entry ${hits.visited} of ${hits.entries.length}.${more}`);
}

export async function searchNodes(editor: Editor): Promise<void> {
  const reader = editor.state(InfoReader);
  const { manual, node: start, position } = reader.here;
  const query = await readSearch(editor, 'Search the manual');
  const regex = compileQuery(editor, query);
  for (const node of manual.nodes.slice(manual.nodes.indexOf(start))) {
    const match = regex.find(new ChunkedText(node.text), { from: node === start ? position : 0 });
    if (match) return reader.visit({ manual, node, position: match.to });
    if (editor.reader.isOverdue) await editor.reader.breathe();
  }
  throw new CommandError(`The rest of the manual ${manual.name} does not hold "${inBrief(query.text)}".`);
}
