// The encodings of files that programs read into buffers, so that writing one back spoils none of its bytes.
import type { Editor } from '../core/editor';
import type { TextBuffer } from '../core/text/buffer';

/** A document has an encoding of its own. Another buffer has that of the file last read into it. */
export class ReadEncodings {
  private readonly detected = new WeakMap<TextBuffer, string | undefined>();

  constructor(private readonly editor: Editor) {}

  note(buffer: TextBuffer, encoding: string | undefined): void {
    this.detected.set(buffer, encoding);
  }

  of(buffer: TextBuffer): string {
    const detected = buffer.document ? undefined : this.detected.get(buffer);
    return detected ?? this.editor.host.documents.format(buffer).encoding;
  }
}
