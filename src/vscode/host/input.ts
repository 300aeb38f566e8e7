import * as vscode from 'vscode';
import type { Editor } from '../../core/editor';
import { commandKey, type Key, keysOfText, NEWLINE, special } from '../../core/keys/codes';
import { parseKeys } from '../../core/keys/notation';
import { hostCommandPrefix } from '../../core/names/name-table';
import { commandNamesIn } from '../../core/names/deferred';
import { Composition, type CompositionChange } from './composition';
import { echoedTyping } from '../keys/echoed-character';
import type { Focus } from './focus';
import { WrappedRows } from './wrapped-rows';
import type { KeyPreferences } from '../keys/claimed-key-list';
import type { EarlyKey } from '../keys/early-keys';
import { inWrappedText } from '../keys/wrapping-keys';
import { ZenMode } from './zen-mode';

/** Feeds the one key queue: typed text, bound keys, and commands from the palette. */
export class Input {
  readonly composition: Composition;
  readonly rows = new WrappedRows();
  /** The user's settings, which `ClaimedKeys` keeps up to date. */
  preferences: KeyPreferences & { isEnabled: boolean } = { isEnabled: true, handedBack: new Set(), altKey: 'auto' };
  private typeCommands: vscode.Disposable | undefined;
  private hasWarned = false;

  constructor(
    private readonly editor: Editor,
    private readonly focus: Focus,
    private readonly isInWorker: boolean,
  ) {
    this.composition = new Composition(editor);
  }

  start(): vscode.Disposable[] {
    const { editor } = this;
    const press = (keys: Key[]) => {
      this.pressElsewhere(keys);
      return editor.reader.settled();
    };
    const commands = commandNamesIn(editor.topicList);
    return [
      vscode.commands.registerCommand('epsilon.keys', (keys: unknown) => press(this.parse(keys))),
      ...this.registerKeyCommand('epsilon.keyPressed', (key) => this.onKey(key)),
      ...this.registerKeyCommand('epsilon.keyInZenMode', (key: Key) => {
        this.focus.noteKeyInEditor();
        editor.state(ZenMode).press(key);
      }),
      ...commands.map((name) =>
        vscode.commands.registerCommand(`epsilon.${name}`, () => press([commandKey(editor.names.intern(name).index)])),
      ),
      { dispose: () => this.ownTyping(false) },
    ];
  }

  /** For keys that may have been pressed with the focus outside any text editor. */
  pressElsewhere(keys: Key[]): void {
    this.focus.mayBeElsewhere ||= keys.length > 0;
    this.editor.keyboard.press(keys);
  }

  /** While Epsilon is off, typing must not pass through us: VS Code's own keys would overtake it. */
  ownTyping(wanted: boolean): void {
    if (wanted === (this.typeCommands !== undefined)) return;
    this.typeCommands?.dispose();
    this.typeCommands = wanted ? this.registerTyping() : undefined;
  }

  private parse(keys: unknown): Key[] {
    if (typeof keys !== 'string') throw new Error('epsilon.keys takes a string of keys, such as "C-XC-F".');
    return parseKeys(keys, this.editor.names);
  }

  private registerTyping(): vscode.Disposable {
    const { composition } = this;
    const { registerCommand } = vscode.commands;
    const registered: vscode.Disposable[] = [];
    try {
      registered.push(
        registerCommand('type', (change: CompositionChange & Omit<EarlyKey, 'text'>) =>
          change.text === '' ? this.onEarlyKey(change) : this.onType(change),
        ),
      );
      registered.push(registerCommand('compositionStart', () => composition.start()));
      registered.push(registerCommand('compositionEnd', () => composition.end()));
      for (const id of ['compositionType', 'replacePreviousChar']) {
        registered.push(registerCommand(id, (change: CompositionChange) => this.onReplacement(id, change)));
      }
    } catch {
      vscode.Disposable.from(...registered.splice(0)).dispose();
      this.warnOfRival();
    }
    return vscode.Disposable.from(...registered);
  }

  private registerKeyCommand(id: string, press: (key: Key) => void): vscode.Disposable[] {
    return [false, true].map((linesWrap) =>
      vscode.commands.registerCommand(linesWrap ? inWrappedText(id) : id, (key: Key) => {
        this.rows.noteKey(key, linesWrap);
        press(key);
        return this.afterOwnMessages();
      }),
    );
  }

  /**
   * VS Code sends the window two messages as a command ends. In the worker each is handled alone, so they would delay
   * the key's effect. On Node they travel together with it.
   */
  private afterOwnMessages(): Promise<void> | undefined {
    return this.isInWorker ? new Promise((resolve) => setTimeout(resolve)) : undefined;
  }

  private onKey(key: Key): void {
    const { keyboard, reader } = this.editor;
    // Outside a command, this keybinding fires only in a text editor.
    if (reader.isIdle && reader.atTopLevel) {
      this.focus.noteKeyInEditor();
      this.editor.state(ZenMode).noteOrdinary(key);
    }
    keyboard.press([key]);
  }

  private onType(change: CompositionChange): Thenable<unknown> | void {
    const { editor } = this;
    this.focus.noteKeyInEditor();
    if (this.composition.isActive) return this.composition.change('type', change);
    // VS Code hides very large documents from extensions.
    const isHidden = !vscode.window.activeTextEditor && editor.reader.isIdle && editor.reader.atTopLevel;
    if (isHidden || (!this.preferences.isEnabled && editor.reader.wants === undefined && !editor.keyboard.hasKey)) {
      return vscode.commands.executeCommand('default:type', change);
    }
    editor.keyboard.press(keysOfText(change.text).map((key) => (key === NEWLINE ? special.Enter : key)));
    return this.afterOwnMessages();
  }

  private onReplacement(command: string, change: CompositionChange): Thenable<unknown> | void {
    const text = this.composition.isActive
      ? undefined
      : echoedTyping(change.text, change.replacePrevCharCnt ?? change.replaceCharCnt ?? 0);
    return text === undefined ? this.composition.change(command, change) : this.onType({ text });
  }

  private onEarlyKey({ key, command }: Omit<EarlyKey, 'text'>): Thenable<unknown> | void {
    const { keyboard, names, reader } = this.editor;
    const { isEnabled, handedBack } = this.preferences;
    if (command && !isEnabled) return vscode.commands.executeCommand(command);
    if (command) key = commandKey(names.intern(hostCommandPrefix + command).index);
    if (key === undefined) return;
    this.focus.noteKeyInEditor();
    // The keybindings could not tell whether a typed character had ended the prefix before it.
    if (handedBack.has(key)) keyboard.pressIf(() => !reader.atTopLevel, [key]);
    else keyboard.press([key]);
  }

  private warnOfRival(): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    void vscode.commands.executeCommand('setContext', 'epsilon.typingIsTaken', true);
    void vscode.window.showWarningMessage(
      "Another extension handles typing, so Epsilon's macros, numeric arguments and overwrite mode will miss " +
        'plain characters. Disable that extension to get them back.',
    );
  }
}
