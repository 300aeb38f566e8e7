import * as vscode from 'vscode';
import type { Editor } from '../core/editor';
import { messageOf } from '../core/errors';
import { ALT, genericKey, type Key, special } from '../core/keys/codes';
import { parseKeys } from '../core/keys/notation';
import type { Input } from './input';
import { physicalKeys } from './manifest/physical-keys';

/** Searches and prompts read these whether or not a table binds them. */
const promptKeys = new Set([special.Enter, special.Tab, special.Backspace, special.Esc, special.Up, special.Down]);

/** Tells VS Code, through context keys, which key presses are ours at the moment. */
export class ClaimedKeys {
  isEnabled = true;
  private handedBack = new Set<Key>();
  private lists: Partial<Record<'commandKey' | 'boundKey' | 'anyKey', string>> = {};
  private readonly sent = new Map<string, unknown>();

  constructor(
    private readonly editor: Editor,
    private readonly input: Input,
  ) {}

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
    this.input.ownTyping(this.isEnabled || wants !== undefined);
    const list = wants ?? 'commandKey';
    this.send('enabled', this.isEnabled);
    this.send('keys', this.isEnabled || wants ? (this.lists[list] ??= this.listOf(list)) : '');
    if (wants || (reader.atTopLevel && !keyboard.hasKey)) this.send('reading', wants !== undefined);
    // The box must not get the keyboard before its keys are ours.
    await this.send('prompt', promptIsOpen);
  }

  private send(name: string, value: unknown): Promise<unknown> | undefined {
    if (this.sent.get(name) === value) return undefined;
    this.sent.set(name, value);
    return Promise.resolve(vscode.commands.executeCommand('setContext', `epsilon.${name}`, value));
  }

  private listOf(wanted: 'commandKey' | 'boundKey' | 'anyKey'): string {
    const tables = this.editor.names
      .all()
      .flatMap(({ definition }) => (definition?.kind === 'table' ? [definition.table] : []));
    const bound = new Set(tables.flatMap((table) => table.entries().map(([key]) => key)));
    const isBound = (key: Key) => bound.has(key) || bound.has(genericKey(key)) || key === this.editor.keyboard.abortKey;
    const altKeys = vscode.workspace.getConfiguration('epsilon').get<string>('altKey');
    const isOurs = ({ key, typesWithAltGr, isCharacter, unshifted }: (typeof physicalKeys)[number]) => {
      if (
        isCharacter &&
        key & ALT &&
        (altKeys === 'typesCharacters' || (altKeys === 'altGrTypesCharacters' && typesWithAltGr))
      )
        return false;
      if (wanted === 'anyKey' || (wanted === 'boundKey' && promptKeys.has(key))) return true;
      return (
        !this.handedBack.has(key) && (isBound(key) || (unshifted !== undefined && this.selectsWithShift(unshifted)))
      );
    };
    return `,${[...new Set(physicalKeys.filter(isOurs).map(({ key }) => key))].join(',')},`;
  }

  private selectsWithShift(key: Key): boolean {
    const definition = this.editor.names.at(this.editor.rootKeys.lookUp(key))?.definition;
    return definition?.kind === 'command' && definition.moves === true && !this.handedBack.has(key);
  }

  private readSettings(): void {
    const settings = vscode.workspace.getConfiguration('epsilon');
    this.isEnabled = settings.get('enabled', true);
    this.handedBack = new Set(
      settings.get<unknown[]>('keysForVsCode', []).flatMap((name) => this.keysNamed(String(name))),
    );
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
    const settings = vscode.workspace.getConfiguration('epsilon');
    await settings.update('enabled', this.isEnabled ? false : undefined, vscode.ConfigurationTarget.Global);
    this.readSettings();
    await this.editor.reader.settled();
  }
}
