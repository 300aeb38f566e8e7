import type { Editor } from '../../core/editor';
import { ALT, commandKey, type Key, special } from '../../core/keys/codes';
import { hostCommandPrefix } from '../../core/names/name-table';
import { zenKeys } from '../keys/zen-keys';

const tellingKeys = new Set(zenKeys.map(({ key }) => key));

/** Whether Zen mode is on, as of the latest key that could tell. */
export class ZenMode {
  isOn = false;

  constructor(private readonly editor: Editor) {}

  /** The key came from a text editor by its ordinary keybinding. */
  noteOrdinary(key: Key): void {
    if (tellingKeys.has(key)) this.isOn = false;
  }

  press(key: Key): void {
    const { keyboard } = this.editor;
    this.isOn = true;
    if (key !== special.Esc) return keyboard.press([key]);
    keyboard.willPress.emit();
    keyboard.enqueue({ anyLevel: true, run: async () => keyboard.pressFirst(this.keysForEscape()) });
  }

  /** Esc Esc is VS Code's way out, and means nothing to Epsilon unless the user has bound it. */
  private keysForEscape(): Key[] {
    const { editor } = this;
    const { keyboard, names, reader } = editor;
    const isSecond =
      !reader.atTopLevel && keyboard.key === special.Esc && editor.boundName(special.Esc) === 'alt-prefix';
    if (!isSecond || editor.boundName(special.Esc | ALT)) return [special.Esc];
    this.isOn = false;
    return [keyboard.abortKey, commandKey(names.intern(`${hostCommandPrefix}workbench.action.exitZenMode`).index)];
  }
}
