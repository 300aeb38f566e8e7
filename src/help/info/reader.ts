// The buffer that shows one node, and the way back through those seen before.
import { enterMode, type ListingMode, ownBuffer } from '../../commands/files/listing';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { TextBuffer } from '../../core/text/buffer';
import type { InfoLink, NodeName } from './links';
import type { InfoManual, NodePlace } from './manual';
import { InfoShelf } from './shelf';

export const infoMode: ListingMode = { name: 'Info', table: 'info-tab', language: 'epsilon-info' };
const mostRemembered = 200;

export interface InfoPlace extends NodePlace {
  manual: InfoManual;
}

function startOfLine(text: string, line: number): number {
  return text.split('\n', line - 1).reduce((sum, { length }) => sum + length + 1, 0);
}

export class InfoReader {
  /** The node in the buffer. */
  shown: InfoPlace | undefined;
  /** The index entries that `info-index` found, and how many have been visited. */
  hits: { manual: InfoManual; entries: InfoLink[]; visited: number } | undefined;
  private buffer: TextBuffer | undefined;
  private readonly history: InfoPlace[] = [];

  constructor(private readonly editor: Editor) {}

  /** Where point is. */
  get here(): InfoPlace {
    const { shown, buffer } = this;
    if (!shown || !buffer || buffer !== this.editor.buffer) throw new CommandError('This is not the Info reader.');
    return { ...shown, position: buffer.point };
  }

  /** The links of `buffer`, if it is the reader's. */
  linksOf(buffer: TextBuffer): InfoLink[] {
    return buffer === this.buffer ? (this.shown?.node.links ?? []) : [];
  }

  async find({ file, node }: NodeName, from = this.shown?.manual): Promise<InfoPlace> {
    const { editor } = this;
    const opening =
      file || !from ? editor.state(InfoShelf).open(file ?? 'dir', from?.directory) : Promise.resolve(from);
    const manual = await editor.reader.interruptibly(opening);
    const place = manual.find(node) ?? (node === 'Top' ? { node: manual.nodes[0], position: 0 } : undefined);
    if (!place) throw new CommandError(`The manual ${manual.name} has no node named ${node}.`);
    return { manual, ...place };
  }

  async follow({ target, line }: Pick<InfoLink, 'target' | 'line'>, from?: InfoManual): Promise<void> {
    const place = await this.find(target, from);
    await this.visit(line ? { ...place, position: startOfLine(place.node.text, line) } : place);
  }

  async visit(place: InfoPlace): Promise<void> {
    const { shown, buffer, history } = this;
    if (
      shown &&
      buffer &&
      shown.node !== place.node &&
      history.push({ ...shown, position: buffer.point }) > mostRemembered
    )
      history.shift();
    await this.show(place);
  }

  async goBack(): Promise<void> {
    const place = this.history.pop();
    if (!place) throw new CommandError('This is the first node that you looked at.');
    await this.show(place);
  }

  async resume(): Promise<void> {
    const { shown, buffer } = this;
    await this.show(
      shown && buffer ? { ...shown, position: buffer.point } : await this.find({ file: 'dir', node: 'Top' }),
    );
  }

  private async show(place: InfoPlace): Promise<void> {
    const { editor } = this;
    const buffer = (this.buffer = ownBuffer(editor, 'info', infoMode.name));
    enterMode(editor, buffer, infoMode);
    buffer.readOnly = true;
    this.shown = place;
    if (buffer.text.slice() !== place.node.text) buffer.reset(place.node.text);
    buffer.undoLog.restAt(place.position);
    await editor.show(buffer);
  }
}
