// Dialogs made of pop-up windows. The viewer shows one as a single page, whose links are the buttons.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { primitive, type Topic } from '../../core/names/declarations';
import { block, joined } from '../../help/viewer/page';
import { buttonChoices } from './buttons';
import { keyIsButton } from './dialogs';
import { PopUps } from './pop-up-windows';

type Text = string | null | undefined;

/** WIN_BUTTON in EEL. */
export const buttonKey = 0x110307;

function showDialog(editor: Editor, title: Text, windows: number[], labels: Text[]): void {
  const handles = windows.filter((handle) => handle > 0);
  if (handles.length === 0) throw new CommandError('A dialog needs at least one window from add_popup.');
  const buttons = buttonChoices(labels.map((label) => label ?? '')).flatMap(({ label }, index) => {
    const follow = () => {
      editor.set(keyIsButton, index + 1);
      editor.keyboard.unread(buttonKey);
    };
    return label === '' ? [] : [{ text: `[ ${label} ]`, follow }];
  });
  editor.state(PopUps).joinInDialog(handles, title ?? '', block('text', ...joined(buttons, ' ')));
}

export const windowedDialogs: Topic = {
  title: 'Pop-up windows',
  declarations: [
    primitive({
      signature:
        'display_dialog_box(char *dialogname, char *title, int win1, int win2, int win3, char *button1, char *button2, char *button3, ?char *button4, ?char *tag)',
      help: `Join up to three windows from \`add_popup\` in a dialog, with buttons below them; 0 is no window. A button ends
        \`view_loop\` with \`INP_KEY\`: \`key\` is WIN_BUTTON, and \`key_is_button\` is its number. Every dialogname looks alike.`,
      run: (editor, _name: Text, title: Text, first: number, second: number, third: number, ...labels: Text[]) =>
        showDialog(editor, title, [first, second, third], labels.slice(0, 4)),
    }),
    primitive({
      signature: 'one_window_to_dialog(char *title, int win1, char *button1, char *button2, char *button3)',
      help: '`display_dialog_box` for one window.',
      run: (editor, title: Text, window: number, ...labels: Text[]) => showDialog(editor, title, [window], labels),
    }),
    primitive({
      signature: 'two_scroll_box(char *title, int win1, int win2, char *button1, char *button2, char *button3)',
      help: '`display_dialog_box` for two windows.',
      run: (editor, title: Text, first: number, second: number, ...labels: Text[]) =>
        showDialog(editor, title, [first, second], labels),
    }),
    primitive({
      signature: 'prompt_box(char *title, int win1, int win2)',
      help: '`display_dialog_box` for two windows, with the buttons OK and Cancel.',
      run: (editor, title: Text, first: number, second: number) =>
        showDialog(editor, title, [first, second], ['OK', 'Cancel']),
    }),
  ],
};
