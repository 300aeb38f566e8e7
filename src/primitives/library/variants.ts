// Subroutines that are another primitive under a second name, or with its arguments in another form.
import { Processes } from '../../commands/programs/process-buffer';
import type { Subroutine, Topic } from '../../core/names/declarations';
import { primitive } from '../../core/names/declarations';
import { bufferPrimitives } from '../buffers';
import { bufferNumbered, callIndex, editorProperty, group } from '../declaring';
import { filePatterns } from '../file-patterns';
import { translationType } from '../files';
import { pipeText, unlessUnstarted } from '../processes';
import { prompts } from '../prompts';
import { searchPrimitives } from '../searching';
import { subroutine, takingNull, waiting } from './subroutines';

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
  ...sameAs(prompts, 'get_command_index', 'get_cmd_index'),
  subroutine('int name_size()', 'The same as `final_index`.', ({ names }) => names.lastIndex),
  subroutine('int name_table_size()', 'One more than `final_index`.', ({ names }) => names.lastIndex + 1),
  editorProperty(
    'another',
    'The same as `another_process`, as older versions of Epsilon have it.',
    (editor) => editor.state(Processes).live().length,
  ),
  {
    ...translationType,
    name: 'strip-returns',
    help: 'The same as `translation-type`, as older versions of Epsilon have it.',
    read: (editor, buffer) => editor.get(translationType, buffer),
    write: (editor, buffer, type) => buffer && editor.set(translationType, type as number, buffer),
  },
  waiting(
    'do_command(int index)',
    'Run the command, subroutine or macro at an index of the name table once.',
    (editor, index: number) => callIndex(editor, index),
  ),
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
