// Subroutines that are another primitive under a second name, or with its arguments in another form.
import type { Subroutine, Topic } from '../../core/names/declarations';
import { primitive } from '../../core/names/declarations';
import { bufferPrimitives } from '../buffers';
import { bufferNumbered, group } from '../declaring';
import { filePatterns } from '../file-patterns';
import { pipeText, unlessUnstarted } from '../processes';
import { prompts } from '../prompts';
import { searchPrimitives } from '../searching';
import { takingNull, waiting } from './subroutines';

function sameAs({ declarations }: Topic, name: string, ...others: string[]): Subroutine[] {
  const original = declarations.find((one) => one.name === name) as Subroutine;
  return others.map((other) => ({
    ...original,
    ...primitive({
      signature: original.signature.replace(name, other),
      help: `The same as \`${name}\`.`,
      run: original.run,
    }),
  }));
}

export const variants = group('other names for primitives', [
  ...sameAs(filePatterns, 'file_match', 'do_file_match', 'low_file_match'),
  ...sameAs(prompts, 'comp_read', 'prompt_comp_read'),
  ...sameAs(searchPrimitives, 'do_searching', 'do_color_searching'),
  ...sameAs(bufferPrimitives, 'copy_buffer_variables', 'safe_copy_buffer_variables'),
  takingNull(
    waiting(
      'int buf_pipe_text(int inputb, int outputb, char *cmdline, char *curdir, int flags, ?int errorb)',
      '`pipe_text` with the numbers of buffers, where 0 is none. Error output goes to errorb, if that is given.',
      (editor, input: number, output: number, line: string, where: string, flags: number, errors: number = 0) => {
        const [from, to, errorsName] = [input, output, errors].map((number) =>
          number > 0 ? bufferNumbered(editor, number).name : '',
        );
        return unlessUnstarted(
          editor,
          0,
          pipeText(editor, from, to, line, where, flags, { errorsName }).then(() => 1),
        );
      },
    ),
    'curdir',
  ),
]);
