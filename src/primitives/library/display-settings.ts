// Variables whose counterpart is one of VS Code's settings.
import type { Editor } from '../../core/editor';
import { messageOf } from '../../core/errors';
import { settings } from '../../core/host/settings';
import { primitive, type Value, type Variable } from '../../core/names/declarations';
import { group } from '../declaring';

interface Counterpart {
  setting: string;
  /** What the setting should be for a value of the variable. */
  valueFor(value: Value): unknown;
}

/**
 * Keeps each setting in step with the current buffer's value. A variable that stays at its default leaves the setting
 * alone, so a command file that lists every variable does not undo the user's choices in VS Code.
 */
class FollowedSettings {
  private readonly followed = new Map<Variable, Counterpart & { applied: Value }>();

  constructor(private readonly editor: Editor) {
    editor.reader.idle.listen(() => this.apply());
  }

  follow(variable: Variable, counterpart: Counterpart): void {
    if (!this.followed.has(variable)) this.followed.set(variable, { ...counterpart, applied: variable.initial });
  }

  private apply(): void {
    const { editor } = this;
    const service = editor.services.find(settings);
    for (const [variable, state] of this.followed) {
      const value = editor.get(variable, editor.host.windows.current());
      if (value === state.applied) continue;
      state.applied = value;
      const wanted = state.valueFor(value);
      if (JSON.stringify(service?.get(state.setting)) === JSON.stringify(wanted)) continue;
      service?.set(state.setting, wanted).catch((error: unknown) => {
        editor.echo.complain(`${variable.name} has no effect. ${messageOf(error)}`);
        editor.reader.wake();
      });
    }
  }
}

function driving(name: string, initial: Value, help: string, counterpart: Counterpart, perBuffer = false): Variable {
  const variable: Variable = {
    kind: 'variable',
    name,
    initial,
    perBuffer,
    throughVsCode: true,
    help: `${help} Changing it changes VS Code's setting ${counterpart.setting}.`,
    write: (editor) => editor.state(FollowedSettings).follow(variable, counterpart),
  };
  return variable;
}

/** The last three digits are the width, in hundredths of a character, and the three before them the height. */
const graphicalShape: Counterpart = {
  setting: 'editor.cursorStyle',
  valueFor: (code) => (Number(code) % 1000 < 50 ? 'line' : (Number(code) / 1000) % 1000 < 50 ? 'underline' : 'block'),
};

const showSpaces = driving(
  'show-spaces',
  0,
  'If nonzero, spaces and tabs are drawn as marks.',
  { setting: 'editor.renderWhitespace', valueFor: (bits) => (bits ? 'all' : 'selection') },
  true,
);

export const displaySettings = group("VS Code's display settings", [
  showSpaces,
  driving('draw-column-markers', '', 'The columns at which to draw vertical rules, such as "72 80".', {
    setting: 'editor.rulers',
    valueFor: (columns) => String(columns).match(/\d+/g)?.map(Number) ?? [],
  }),
  driving('draw-focus-rectangle', 0, 'If nonzero, the whole of the current line is marked, margin and all.', {
    setting: 'editor.renderLineHighlight',
    valueFor: (isOn) => (isOn ? 'all' : 'line'),
  }),
  driving('normal-gui-cursor', 100002, "The cursor's shape, as made by GUI_CURSOR_SHAPE.", graphicalShape),
  driving('gui-cursor-shape', 100002, 'The same as `normal-gui-cursor`.', graphicalShape),
  driving('cursor-shape', 98099, "The cursor's shape, as made by CURSOR_SHAPE: a block or an underline.", {
    setting: 'editor.cursorStyle',
    valueFor: (code) => ((Number(code) % 1000) - Number(code) / 1000 < 50 ? 'underline' : 'block'),
  }),
  driving('cursor-blink-period', 100, 'The cursor blinks, unless this is negative.', {
    setting: 'editor.cursorBlinking',
    valueFor: (period) => (Number(period) < 0 ? 'solid' : 'blink'),
  }),
  primitive({
    signature: 'when_setting_show_spaces()',
    help: 'Have a change of `show-spaces` take effect now.',
    throughVsCode: true,
    calledByName: true,
    run: (editor) => editor.reader.wake(),
  }),
  primitive({
    signature: 'do_set_show_graphic(int on)',
    help: "Show or hide the symbols for control characters, by VS Code's setting editor.renderControlCharacters.",
    throughVsCode: true,
    waits: true,
    async run(editor, isOn: number) {
      const [service, setting] = [editor.services.find(settings), 'editor.renderControlCharacters'];
      if (service?.get(setting) !== (isOn !== 0)) await service?.set(setting, isOn !== 0);
    },
  }),
]);
