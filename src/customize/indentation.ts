// A document keeps tab-size and indent-with-tabs itself, so a default, or a mode's value, only takes effect by being sent there.
import { modeSetting, modeSettings } from '../commands/syntax/mode-settings';
import { softTabSize } from '../commands/text/indentation';
import type { Editor } from '../core/editor';
import { setHostIndentSize } from '../core/host/languages';
import { settings } from '../core/host/settings';
import type { Variable } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';
import { indentWithTabs, tabSize } from '../core/variables';

const followed = [tabSize, indentWithTabs];
const modeSettingNames = new Set(modeSettings.map(({ name }) => name));

/** A value, or `own` once the buffer was given one by other means, or `stale` if VS Code may have changed it. */
type Sent = number | 'own' | 'stale';

export class IndentationDefaults {
  /** What each buffer was last sent. */
  private sent = new WeakMap<TextBuffer, Map<Variable, Sent>>();
  private isSending = false;

  constructor(private readonly editor: Editor) {}

  start(): void {
    const { buffers, variables, loop } = this.editor;
    loop.willRun.listen(() => this.send(this.editor.buffer));
    buffers.added.listen((buffer) => this.send(buffer));
    variables.assigned.listen(({ name }, buffer) => {
      if (modeSettingNames.has(name)) return buffers.all().forEach((each) => this.send(each));
      const variable = followed.find((one) => one.name === name);
      if (!variable || this.isSending) return;
      if (buffer) this.sentTo(buffer).set(variable, 'own');
      else for (const each of buffers.all()) this.send(each);
    });
  }

  /** VS Code has worked the buffer's indentation out anew. */
  sendAgain(buffer: TextBuffer): void {
    const sent = this.sentTo(buffer);
    for (const variable of followed) if (sent.get(variable) !== 'own') sent.delete(variable);
    if (sent.get(softTabSize)) sent.set(softTabSize, 'stale');
    this.send(buffer);
  }

  /** It can only reach a document that a window shows. */
  send(buffer: TextBuffer): void {
    const { variables, names, services } = this.editor;
    for (const variable of followed) {
      // A value that the buffer got while it was hidden is still waiting.
      const waiting = buffer.variables.get(names.intern(variable.name).index);
      const sent = this.sent.get(buffer)?.get(variable);
      const ofMode = modeSetting(this.editor, buffer, variable === tabSize ? 'tab-size' : 'indent-with-tabs');
      const value = Number(waiting ?? ofMode ?? variables.getDefault(variable));
      const isWanted = ofMode !== undefined || variables.isAssigned(variable);
      if (waiting === undefined && (!isWanted || sent === 'own' || sent === value)) continue;
      if (!buffer.document?.indentation) return;
      if (waiting === undefined) this.sentTo(buffer).set(variable, value);
      // A setting of the language or the workspace comes before the default.
      const setting = variable === tabSize ? 'editor.tabSize' : 'editor.insertSpaces';
      if ((waiting ?? ofMode) === undefined && services.find(settings)?.isOverridden(setting, buffer)) continue;
      this.isSending = true;
      try {
        variables.set(variable, value, buffer);
      } finally {
        this.isSending = false;
      }
    }
    this.sendStep(buffer);
  }

  /** Where VS Code does the indenting, a mode's step has to be its indent size. */
  private sendStep(buffer: TextBuffer): void {
    const { editor } = this;
    const step = modeSetting(editor, buffer, 'soft-tab-size') === undefined ? 0 : editor.get(softTabSize, buffer);
    if (step === (this.sent.get(buffer)?.get(softTabSize) ?? 0) || !buffer.document?.indentation) return;
    this.sentTo(buffer).set(softTabSize, step);
    editor.services.find(setHostIndentSize)?.(buffer, step);
  }

  private sentTo(buffer: TextBuffer): Map<Variable, Sent> {
    const sent = this.sent.get(buffer) ?? new Map<Variable, Sent>();
    this.sent.set(buffer, sent);
    return sent;
  }
}
