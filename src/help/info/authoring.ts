// Commands for a buffer that holds an Info file's own text.
import { ownBuffer } from '../../commands/files/listing';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { command } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { describeNodeName } from './links';
import { type InfoManual, nodeSeparator, writtenNodeName } from './manual';
import { infoMode, InfoReader } from './reader';
import { InfoShelf } from './shelf';

const sectionStart = new RegExp(`(?=${nodeSeparator})`);
const isTagTable = (section: string) => /^.\f?\n(End )?Tag Table/i.test(section);

function manualIn(editor: Editor, buffer: TextBuffer): Promise<InfoManual> | InfoManual {
  if (buffer.mode === infoMode.name) return editor.state(InfoReader).here.manual;
  return editor.state(InfoShelf).ofText(buffer.file ?? buffer.name, buffer.text.slice());
}

async function tagify(editor: Editor, buffer: TextBuffer): Promise<void> {
  const sections = buffer.text.slice().split(sectionStart);
  if (sections.some((section) => /^.\f?\nIndirect:/i.test(section)))
    throw new CommandError('This manual is split into parts, and only makeinfo can rebuild its table.');
  const manual = await manualIn(editor, buffer);
  const kept = sections.filter((section) => !isTagTable(section));
  const byteLength = (text: string) => new TextEncoder().encode(text).length;
  const anchors = manual.names.flatMap((name) => {
    const place = manual.find(name);
    return place && place.node.name !== name ? [{ name, ...place }] : [];
  });
  let offset = 0;
  let nodes = 0;
  const entries = kept.flatMap((text) => {
    const [start, name] = [offset, text.startsWith(nodeSeparator) && writtenNodeName({ text })];
    offset += byteLength(text);
    if (!name) return [];
    const node = manual.nodes[nodes++];
    const body = start + text.indexOf('\n') + 1;
    const inside = anchors.filter((anchor) => anchor.node === node);
    return [
      `Node: ${name}\x7f${start}\n`,
      ...inside.map(({ name, position }) => `Ref: ${name}\x7f${body + byteLength(node.text.slice(0, position))}\n`),
    ];
  });
  const table = `${nodeSeparator}\nTag Table:\n${entries.join('')}${nodeSeparator}\nEnd Tag Table\n`;
  const sizeOf = (some: string[]) => some.join('').length;
  const [first, last] = [sections.findIndex(isTagTable), sections.findLastIndex(isTagTable)];
  if (first === -1) buffer.replace(buffer.size, buffer.size, (buffer.slice().endsWith('\n') ? '' : '\n') + table);
  else if (sections.slice(first).some((text) => !isTagTable(text) && writtenNodeName({ text })))
    throw new CommandError('A node follows the tag table. Move it before the table first.');
  else buffer.replace(sizeOf(sections.slice(0, first)), sizeOf(sections.slice(0, last + 1)), table);
  editor.echo.say(`The tag table lists ${nodes} nodes.`);
}

function problemsOf(manual: InfoManual): string[] {
  return manual.nodes.flatMap((node) => [
    ...(manual.find(node.name)?.node === node ? [] : [`${node.name}: an earlier node has the same name.`]),
    ...node.links
      .filter(({ target }) => !target.file && !manual.find(target.node))
      .map(({ target }) => `${node.name}: no node is named ${describeNodeName(target)}.`),
  ]);
}

export const authoringCommands = [
  command({
    name: 'info-mode',
    help: 'Read the text of the current buffer as an Info file, in the Info reader. See `info`.',
    async run({ editor, buffer }) {
      await editor
        .state(InfoReader)
        .follow({ target: { file: undefined, node: 'Top' } }, await manualIn(editor, buffer));
    },
  }),
  command({
    name: 'info-tagify',
    help: 'Rebuild the table of nodes at the end of the Info file in the current buffer. Other Info readers need it.',
    run({ editor, buffer }) {
      buffer.checkWritable();
      if (buffer.end - buffer.start < buffer.size) throw new CommandError('Widen the buffer first.');
      return tagify(editor, buffer);
    },
  }),
  command({
    name: 'info-validate',
    help: 'List the links of the current Info file that lead to no node. Links to other manuals are not checked.',
    async run({ editor, buffer }) {
      const manual = await manualIn(editor, buffer);
      const problems = problemsOf(manual);
      if (problems.length === 0)
        return editor.echo.say(`All links in the ${manual.nodes.length} nodes lead somewhere.`);
      const listing = ownBuffer(editor, 'info-problems', 'Fundamental');
      listing.reset(`${problems.join('\n')}\n`);
      await editor.show(listing);
    },
  }),
];
