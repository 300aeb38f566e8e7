import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { messageOf } from '../../core/errors';
import type { Key } from '../../core/keys/codes';
import { parseKeys } from '../../core/keys/notation';
import { Signal } from '../../core/signal';
import { claimedKeyList, type Wanted } from '../keys/claimed-key-list';
import { listKeyList } from '../keys/list-keys';
import type { Input } from './input';
import { physicalKeys } from '../keys/physical-keys';

/** Tells VS Code, through context keys, which key presses are ours at the moment. */
export class ClaimedKeys {
  /** The active editor holds a document that VS Code keeps from extensions. */
  isStandingAside = false;
  /** Typing that VS Code held while we started must come to us, even if Epsilon is off. */
  isTakingOver = false;
  private readonly updated = new Signal();
  /** Resolves once VS Code has been told which keys are ours. */
  readonly firstSent = this.updated.next();
  private lists: Partial<Record<Wanted | 'listKey', string>> = {};
  private readonly sent = new Map<string, unknown>();

  constructor(
    private readonly editor: Editor,
    private readonly input: Input,
  ) {}

  get isEnabled(): boolean {
    return this.input.preferences.isEnabled;
  }

  start(): vscode.Disposable[] {
    const { editor } = this;
    this.readSettings();
    editor.names.bindingsChanged.listen(() => (this.lists = {}));
    return [
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('epsilon') && this.readSettings(),
      ),
      vscode.commands.registerCommand('epsilon.toggle', () => this.toggle()),
      // The keybinding has set `epsilon.reading` itself, so that the next key need not wait for us.
      vscode.commands.registerCommand('epsilon.keyPressedElsewhere', (key: Key) => {
        this.sent.delete('reading');
        this.input.pressElsewhere([key]);
      }),
    ];
  }

  async update({ promptIsOpen }: { promptIsOpen: boolean }): Promise<void> {
    const { reader, keyboard } = this.editor;
    const wants = reader.wants ?? (promptIsOpen ? 'boundKey' : undefined);
    const isActive = (this.isEnabled && !this.isStandingAside) || wants !== undefined;
    this.input.ownTyping(isActive || this.isTakingOver);
    void this.send('enabled', this.isEnabled);
    void this.send('keys', isActive ? this.listOf(wants ?? 'commandKey') : '');
    this.lists.listKey ??= listKeyList(this.editor, this.listOf('commandKey'));
    void this.send('listKeys', this.isEnabled && !this.isStandingAside ? this.lists.listKey : '');
    if (wants || (reader.atTopLevel && !keyboard.hasKey)) void this.send('reading', wants !== undefined);
    // The box must not get the keyboard before its keys are ours.
    await this.send('prompt', promptIsOpen);
    this.updated.emit();
  }

  private listOf(wanted: Wanted): string {
    return (this.lists[wanted] ??= claimedKeyList(this.editor, wanted, this.input.preferences));
  }

  private send(name: string, value: unknown): Promise<unknown> | undefined {
    if (this.sent.get(name) === value) return undefined;
    this.sent.set(name, value);
    // The public name for this command sends a second message, to activate extensions that wait for it.
    return Promise.resolve(vscode.commands.executeCommand('_setContext', `epsilon.${name}`, value));
  }

  private readSettings(): void {
    const settings = vscode.workspace.getConfiguration('epsilon');
    const handedBack = new Set(
      settings.get<unknown[]>('keysForVsCode', []).flatMap((name) => this.keysNamed(String(name))),
    );
    this.input.preferences = {
      isEnabled: settings.get('enabled', true),
      handedBack,
      altKey: settings.get('altKey', 'auto'),
    };
    this.lists = {};
    this.editor.reader.wake();
  }

  /** Takes VS Code's spelling (`ctrl+v`) or Epsilon's (`C-V`, `Ctrl-v`). */
  private keysNamed(name: string): Key[] {
    const physical = physicalKeys.find((one) => one.name === name.toLowerCase());
    if (physical) return [physical.key];
    try {
      const keys = parseKeys(name.replace(/(Ctrl|Alt|Shift)-/g, (word) => `${word[0]}-`).replace(/F(\d+)$/, 'F-$1'));
      if (keys.length !== 1) throw new Error('it is not one key.');
      return keys;
    } catch (error) {
      this.editor.echo.complain(`epsilon.keysForVsCode: "${name}" is ignored: ${messageOf(error)}`);
      return [];
    }
  }

  private async toggle(): Promise<void> {
    const isEnabled = (this.input.preferences.isEnabled = !this.isEnabled);
    await this.editor.reader.settled();
    const settings = vscode.workspace.getConfiguration('epsilon');
    await settings.update('enabled', isEnabled ? undefined : false, vscode.ConfigurationTarget.Global);
  }
}
