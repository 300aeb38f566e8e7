import type { Editor } from '../core/editor';
import type { TextBuffer } from '../core/text/buffer';

/** Our buffers by purpose. They are not looked up by name, since one of the user's may have the same. */
export class HelpBuffers {
  private readonly made = new Map<string, TextBuffer>();

  constructor(private readonly editor: Editor) {}

  existing(name: string): TextBuffer | undefined {
    const buffer = this.made.get(name);
    return buffer && this.editor.buffers.has(buffer) && !buffer.document ? buffer : undefined;
  }

  /** One that the user has edited is left alone. */
  fill(name: string, text: string): TextBuffer {
    const existing = this.existing(name);
    const buffer = existing && !existing.modified ? existing : this.editor.buffers.add(name);
    this.made.set(name, buffer);
    buffer.reset(text);
    return buffer;
  }
}
