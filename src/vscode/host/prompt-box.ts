import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { commandKey, type Key, keysOfText, special } from '../../core/keys/codes';
import { PromptEnded } from '../../core/prompt/common';
import { keysToRetype, literalKeys } from '../../core/prompt/line-prompt';
import type { PromptItem, PromptView } from '../../core/prompt/view';
import { Signal } from '../../core/signal';
import { editBetween, rangeBetween } from '../../core/text/edit';
import { plainLabel } from './labels';
import { roundTrip } from './waiting';

/** Both work in every version that we support, though @types/vscode has them only on other widgets. */
type Widget = vscode.QuickPick<vscode.QuickPickItem> & { valueSelection?: [number, number]; sortByLabel?: boolean };

interface Content {
  value: string;
  from: number;
  to: number;
}

/** No key types this, so a value that ends in it is certainly the echo of our own write. */
const marker = '\u200b';

/** How long the box of an answered prompt is kept for the command's next question, which then comes with no flicker. */
const lingerMs = 40;

/** How long after hiding the box VS Code may take to say that its window has lost the keyboard. */
const focusNewsMs = 60;

/**
 * Shows a prompt in a QuickPick. The machine owns the response: what the user types into the box is worked out
 * from the changes of its value, and joins the one queue as keys.
 */
export class PromptBox {
  private widget: Widget | undefined;
  private readonly hidden = new Signal();
  private view: PromptView | undefined;
  /** What the box holds as of the latest event. */
  private content: Content = { value: '', from: 0, to: 0 };
  /** Our writes whose echoes have yet to come. Typing that is on its way still refers to the content before them. */
  private writes: Content[] = [];
  private listed: { items: PromptItem[]; active: number; value: string } | undefined;

  private hiding: Promise<void> | undefined;

  constructor(private readonly editor: Editor) {
    editor.state(PromptEnded).listen(() => {
      const { view } = this;
      // A quick command closes it sooner, by flushing.
      if (view) setTimeout(() => this.view === view && !editor.prompt && void this.hide(), lingerMs);
    });
  }

  get isOpen(): boolean {
    return this.widget !== undefined;
  }

  async show(view: PromptView): Promise<void> {
    if (this.hiding) await this.hiding;
    const isNew = !this.widget;
    const widget = (this.widget ??= this.create(contentOf(view)));
    this.view = view;
    widget.title = plainLabel(view.title);
    widget.placeholder = view.placeholder;
    const wanted = contentOf(view);
    const latest = this.writes.at(-1) ?? this.content;
    const needsWrite = JSON.stringify(wanted) !== JSON.stringify(latest);
    if (needsWrite) this.write(widget, wanted);
    const isListCurrent =
      this.listed?.items === view.items && this.listed.active === view.active && this.listed.value === wanted.value;
    if (isListCurrent && !needsWrite) return;
    this.listed = { items: view.items, active: view.active, value: wanted.value };
    widget.items = view.items.map(({ label, description }) => ({
      label: plainLabel(label),
      description: description && plainLabel(description),
      alwaysShow: true,
    }));
    widget.activeItems = view.active === -1 ? [] : [widget.items[view.active]];
    widget.show();
    if (isNew || needsWrite) await roundTrip();
  }

  /** Keys land in the box until it has gone, so it is listened to until then. */
  async hide(): Promise<void> {
    const { widget } = this;
    if (!widget) return;
    this.view = undefined;
    if (!this.hiding) {
      this.hiding = this.hidden.next();
      widget.hide();
    }
    await this.hiding;
  }

  dispose(): void {
    this.widget?.dispose();
  }

  private create(content: Content): Widget {
    const widget: Widget = vscode.window.createQuickPick();
    widget.sortByLabel = false;
    widget.value = content.value;
    widget.valueSelection = [content.from, content.to];
    this.content = content;
    this.writes = [];
    this.listed = undefined;
    widget.onDidChangeValue((value) => this.onValue(value));
    widget.onDidAccept(() => this.onAccept(widget));
    widget.onDidHide(() => {
      const { view } = this;
      this.widget = this.view = this.hiding = undefined;
      widget.dispose();
      this.hidden.emit();
      if (view && view === this.editor.prompt) this.dismissUnlessAway(view);
    });
    return widget;
  }

  /**
   * VS Code also hides the box when the user goes to another program. The prompt then stays, and the next flush shows it.
   * The news of that comes after the hiding, so later keys wait for it.
   */
  private dismissUnlessAway(view: PromptView): void {
    const news = Promise.all([roundTrip(), new Promise((resolve) => setTimeout(resolve, focusNewsMs))]);
    this.editor.keyboard.enqueue({ anyLevel: true, run: async () => void (await news) });
    view.dismiss(() => vscode.window.state.focused);
  }

  /** Writes twice, since the echo of a single write could not be told from the user typing the same value. */
  private write(widget: Widget, content: Content): void {
    const end = content.value.length + 1;
    for (const next of [{ value: content.value + marker, from: end, to: end }, content]) {
      this.writes.push(next);
      widget.value = next.value;
      widget.valueSelection = [next.from, next.to];
      // Changes are otherwise batched, and only the last would be sent.
      widget.show();
    }
  }

  private onAccept(widget: Widget): void {
    const index = widget.items.indexOf(widget.selectedItems[0]);
    if (index === -1) this.editor.keyboard.press([special.Enter]);
    else if (this.view && this.view === this.editor.prompt) this.view.pick(index);
  }

  private onValue(value: string): void {
    if (value === this.writes[0]?.value) {
      this.content = this.writes[0];
      this.writes.shift();
    } else if (value !== this.content.value) this.editor.keyboard.press(this.keysThatGive(value));
  }

  private keysThatGive(value: string): Key[] {
    const { editor, content } = this;
    const [head, tail] = [content.value.slice(0, content.from), content.value.slice(content.to)];
    const times = (name: string, text: string) => Array.from(text, () => commandKey(editor.names.intern(name).index));
    const typing = (text: string) =>
      Array.from(text).length > 1 && this.view?.buffer ? literalKeys(editor, text) : keysOfText(text);
    const change = editBetween(content.value, value);
    const isAtCaret = value.endsWith(tail) && (change.to >= content.from || value.startsWith(head));
    const caret = isAtCaret ? value.length - tail.length : change.from + change.text.length;
    this.content = { value, from: caret, to: caret };

    if (isAtCaret && caret > head.length && value.startsWith(head)) return typing(value.slice(head.length, caret));
    // An input method replaces what it has composed so far.
    if (isAtCaret && content.from === content.to) {
      const { from } = editBetween(head, value.slice(0, caret));
      return [...times('backward-delete-character', head.slice(from)), ...typing(value.slice(from, caret))];
    }
    if (!this.view?.buffer) return keysOfText(change.text);
    // The mouse has moved the caret, or cut text.
    const { view } = this;
    const retyping = [...keysToRetype(editor, value), ...times('backward-character', value.slice(caret))];
    editor.keyboard.pressIf(() => editor.prompt === view, retyping);
    return [];
  }
}

function contentOf({ buffer }: PromptView): Content {
  if (!buffer) return { value: '', from: 0, to: 0 };
  // The box cannot hold control characters, so their pictures stand in.
  const value = buffer
    .slice()
    .replace(/[^ -\u{10ffff}]/gu, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
  return { value, ...rangeBetween(buffer.cursor.anchor, buffer.point) };
}
