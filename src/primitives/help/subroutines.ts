import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { numberVariable, primitive, type Topic } from '../../core/names/declarations';
import { type Entry, hostCommandPrefix } from '../../core/names/name-table';
import { CurrentKeys } from '../../help/bindings';
import { Documentation } from '../../help/documentation';
import { showHelp } from '../../help/pages';
import { stricterInEel } from '../declaring';

function entryAt(editor: Editor, index: number): Entry {
  const entry = editor.names.at(index);
  if (!entry) throw new CommandError(`No name has the index ${index}.`);
  return entry;
}

export const helpSubroutines: Topic = {
  title: 'Help subroutines',
  declarations: [
    primitive({
      signature: 'get_doc()',
      help: `Load the help into the buffer -edoc, unless it is there and the user's files are unchanged. An entry is a line
        with ~, a name, a Tab and a summary, and then its description. A name between ^A and ^B is a link.
        See \`name_help\` and \`documentation-file\`.`,
      waits: true,
      run: (editor) => editor.state(Documentation).load(),
    }),
    primitive({
      signature: 'int name_help(int index)',
      help: `The position in the buffer -edoc of the entry for the name with that index. It is -1 before \`get_doc\`, and for a
        name without an entry. See \`find_index\`.`,
      run: (editor, index: number) => editor.state(Documentation).offsetOf(entryAt(editor, index).index),
    }),
    primitive({
      signature: 'set_name_help(int index, int offset)',
      help: 'Set what `name_help` returns. Help on that name then starts at that position, until the help is loaded anew.',
      run(editor, index: number, offset: number) {
        if (offset < -1) throw new CommandError(`A help offset is a position or -1, not ${offset}.`);
        editor.state(Documentation).assign(entryAt(editor, index).index, offset);
      },
    }),
    stricterInEel(
      primitive({
        signature: 'int find_index(char *name)',
        help: "A name's index in the name table, or 0 if it is not defined. Case does not matter, and - is the same as _. EEL finds no constant.",
        run: (editor, name: string | null) => editor.names.find(name ?? '')?.index ?? 0,
      }),
      (editor, name: string | null) => {
        const entry = editor.names.find(name ?? '');
        return entry && entry.definition?.kind !== 'constant' ? entry.index : 0;
      },
    ),
    numberVariable({
      name: 'last_index',
      help: 'The name table index of the command that is running, or else of the latest one.',
      initial: 0,
      system: true,
      read: ({ loop }) => loop.runningIndex,
      write: ({ loop }, _buffer, index) => void (loop.runningIndex = index),
    }),
    primitive({
      signature: 'help_on_command(int ind)',
      calledByName: true,
      help: 'Show the help on the name with that index, and leave it in the viewer. See `find_index`.',
      waits: true,
      run: (editor, index: number) => showHelp(editor, entryAt(editor, index).name),
    }),
    primitive({
      signature: 'help_on_current(?int wait)',
      aboutLastCommand: true,
      calledByName: true,
      help: `Show the help on the command that \`last_index\` names. At a prompt, or with a nonzero wait, it returns only once
        the viewer is closed.`,
      waits: true,
      async run(editor, waits?: number) {
        const { runningIndex } = editor.loop;
        if (runningIndex === 0) throw new CommandError('No command has run yet.');
        if (waits) await showHelp(editor, entryAt(editor, runningIndex).name, { manner: 'aside' });
        else await editor.call('help_on_command', runningIndex);
      },
    }),
    primitive({
      signature: 'show_binding(char *fmt, char *cmd)',
      calledByName: true,
      help: `Show fmt in the echo area, with the keys of the command cmd in place of its %s. A command on no key shows as
        Alt-x and its name. fmt must hold one %s, and no other %.`,
      run(editor, format: string | null, name: string | null) {
        if (!format || !/^[^%]*%s[^%]*$/.test(format)) {
          throw new CommandError(
            `show_binding needs a format with one %s and no other %, not ${JSON.stringify(format)}.`,
          );
        }
        if (!name || !(editor.names.find(name) || name.startsWith(hostCommandPrefix)))
          throw new CommandError(`No command is named ${name}.`);
        editor.echo.say(format.split('%s').join(new CurrentKeys(editor).wayToRun(name)));
      },
    }),
  ],
};
