// A small manual in the form that makeinfo writes.
import { gzipSync } from 'node:zlib';

const node = (header: string, body: string) => `\x1f\nFile: birds.info,  Node: ${header}\n\n${body}\n\n`;

const nodes = [
  node(
    'Top,  Next: Owls,  Up: (dir)',
    'Birds\n*****\n\n* Menu:\n\n* Owls::    By night.\n* Small ones: Wrens.  By day.\n* Index::',
  ),
  node('Owls,  Next: Wrens,  Prev: Top,  Up: Top', 'Owls häve ears.  *Note Barn\nowl::, and *note songs: (songs)Dawn.'),
  node('Barn owl,  Up: Owls', 'Pale.  See *note \x7fa: b\x7f:: and *note Nests::.'),
  node('\x7fa: b\x7f,  Up: Owls', 'Quoted.'),
  node('Wrens,  Next: Index,  Prev: Owls,  Up: Top', `Tiny é.\n${'more\n'.repeat(60)}Nests are round.`),
  node(
    'Index,  Prev: Wrens,  Up: Top',
    '\0\b[index\0\b]\n* Menu:\n\n* ears:      Owls.    (line 3)\n* nest: round:   Wrens.\n       (line 64)\n* nest:  Barn owl.  (line 3)',
  ),
];
const preamble = 'This is birds.info.\n\n';
const offsetOf = (text: string) => Buffer.from(preamble + nodes.join('')).indexOf(text);
const tags = [
  ...['Top', 'Owls', 'Barn owl', 'Wrens', 'Index'].map(
    (name) => `Node: ${name}\x7f${offsetOf(`\x1f\nFile: birds.info,  Node: ${name}`)}`,
  ),
  `Ref: Nests\x7f${offsetOf('Nests are')}`,
].join('\n');

export const birds = `${preamble}${nodes.join('')}\x1f\nTag Table:\n${tags}\n\x1f\nEnd Tag Table\n`;

export const infoFiles = {
  'info/dir': '\x1f\nFile: dir,\tNode: Top\n\n* Menu:\n\nNature\n* Birds: (birds).   All of them.\n',
  'info/birds.info.gz': gzipSync(
    `${preamble}\x1f\nIndirect:\nbirds.info-1: 21\nbirds.info-2: ${offsetOf(nodes[3])}\n\x1f\nTag Table:\n(Indirect)\n${tags}\n\x1f\nEnd Tag Table\n`,
  ),
  'info/birds.info-1.gz': gzipSync(preamble + nodes.slice(0, 3).join('')),
  'info/birds.info-2': preamble + nodes.slice(3).join(''),
  'info/songs.inf': Buffer.from(
    '\x1f\r\nFile: songs,  Node: Top\r\n\x1f\r\nFile: songs,  Node: Dawn\r\n\r\nLoud \xe9.\r\n',
    'latin1',
  ),
};
