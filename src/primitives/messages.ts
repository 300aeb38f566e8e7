import type { Editor } from '../core/editor';
import { primitive, type Subroutine } from '../core/names/declarations';
import { group } from './declaring';
import { format } from './format';

function message(name: string, how: 'say' | 'note', help: string): Subroutine {
  return primitive({
    signature: `int ${name}(char *format, ...)`,
    help,
    run(editor: Editor, template: string, ...args: unknown[]) {
      const text = format(editor, template, args);
      editor.echo[how](text);
      return text.length;
    },
  });
}

/** VS Code has no bell, so the echo area lights up instead. */
function ding({ echo }: Editor): void {
  echo.note(echo.message || 'Ding');
  echo.isError = true;
}

export const messages = group('messages', [
  message('say', 'say', 'Show a formatted message in the echo area, and log it in #messages#. Returns its length.'),
  message('sayput', 'say', 'The same as `say`. The echo area has no cursor to leave after the text.'),
  message('note', 'note', 'Show a formatted message without logging it. Returns its length.'),
  message('noteput', 'note', 'The same as `note`. The echo area has no cursor to leave after the text.'),
  primitive({
    signature: 'show_text(int column, int time, char *format, ...)',
    help: '`note`. The message stays until the next command, whatever column and time say.',
    run: (editor, _column: number, _time: number, template: string, ...args: unknown[]) =>
      editor.echo.note(format(editor, template, args)),
  }),
  primitive({ signature: 'ding()', help: 'Light up the echo area, in place of a bell.', run: ding }),
  primitive({
    signature: 'maybe_ding(int want)',
    help: '`ding` if want is nonzero.',
    run: (editor, wanted: number) => (wanted ? ding(editor) : undefined),
  }),
]);
