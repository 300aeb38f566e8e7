import type { Editor } from '../core/editor';
import { primitive, type Subroutine, type Topic } from '../core/names/declarations';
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

export const messages: Topic = {
  title: 'Primitives: messages',
  declarations: [
    message('say', 'say', 'Show a formatted message in the echo area, and log it in #messages#. Returns its length.'),
    message('sayput', 'say', 'The same as `say`. The echo area has no cursor to leave after the text.'),
    message('note', 'note', 'Show a formatted message without logging it. Returns its length.'),
    message('noteput', 'note', 'The same as `note`. The echo area has no cursor to leave after the text.'),
  ],
};
