// A document keeps tab-size and indent-with-tabs itself, so a default only takes effect by being sent there.
import type { Editor } from '../core/editor';
import { settings } from '../core/host/settings';
import type { Variable } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { indentWithTabs, tabSize } from '../core/variables';

const followed = [tabSize, indentWithTabs];

export class IndentationDefaults {
  /** The default that each buffer was last sent, or `own` once it was given a value by other means. */
  private sent = new WeakMap<TextBuffer, Map<Variable, number | 'own'>>();
  private isSending = false;

  constructor(private readonly editor: Editor) {}

  start(): void {
    const { buffers, variables, loop } = this.editor;
    loop.willRun.listen(() => this.send(this.editor.buffer));
    buffers.added.listen((buffer) => this.send(buffer));
    variables.assigned.listen(({ name }, buffer) => {
      const variable = followed.find((one) => one.name === name);
      if (!variable || this.isSending) return;
      if (buffer) this.sentTo(buffer).set(variable, 'own');
      else for (const each of buffers.all()) this.send(each);
    });
  }

  /** VS Code has worked the buffer's indentation out anew. */
  sendAgain(buffer: TextBuffer): void {
    for (const [variable, value] of this.sentTo(buffer)) if (value !== 'own') this.sentTo(buffer).delete(variable);
    this.send(buffer);
  }

  /** It can only reach a document that a window shows. */
  send(buffer: TextBuffer): void {
    const { variables, names, services } = this.editor;
    for (const variable of followed) {
      // A value that the buffer got while it was hidden is still waiting.
      const waiting = buffer.variables.get(names.intern(variable.name).index);
      const sent = this.sent.get(buffer)?.get(variable);
      const value = Number(waiting ?? variables.getDefault(variable));
      if (waiting === undefined && (!variables.isAssigned(variable) || sent === 'own' || sent === value)) continue;
      if (!buffer.document?.indentation) return;
      if (waiting === undefined) this.sentTo(buffer).set(variable, value);
      // A setting of the language or the workspace comes before the default.
      const setting = variable === tabSize ? 'editor.tabSize' : 'editor.insertSpaces';
      if (waiting === undefined && services.find(settings)?.isOverridden(setting, buffer)) continue;
      this.isSending = true;
      try {
        variables.set(variable, value, buffer);
      } finally {
        this.isSending = false;
      }
    }
  }

  private sentTo(buffer: TextBuffer): Map<Variable, number | 'own'> {
    const sent = this.sent.get(buffer) ?? new Map<Variable, number | 'own'>();
    this.sent.set(buffer, sent);
    return sent;
  }
}
