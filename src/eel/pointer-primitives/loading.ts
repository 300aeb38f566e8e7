import type { Editor } from '../../core/editor';
import { Canceled, CommandError } from '../../core/errors';
import { absoluteName } from '../../core/file-names';
import { type Declaration, primitive } from '../../core/names/declarations';
import { requireTrust } from '../../core/trust';
import { bufferNamed, ensureBuffer } from '../../primitives/declaring';
import { formatDiagnostic } from '../compiler/diagnostics';
import { compileSource, loadFile, loadProgram, runTyped, sourceOfBuffer } from '../loading';
import { PartlyLoaded } from '../runtime/fault';
import { findSource, readSource, sourceNames } from '../sources';

const [reportsErrors, reportsAbsence, triesCurrentDirectory] = [1, 2, 4];
const [loaded, missing, failed] = [0, 1, 2];

function absence(name: string, where: string): string {
  return `${sourceNames(name)[0]} was not found${where}.${/\.b$/i.test(name) ? ' Bytecode cannot be loaded, only its source.' : ''}`;
}

async function loadFromPath(editor: Editor, name: string, flags: number): Promise<number> {
  const file = await findSource(editor, name, (flags & triesCurrentDirectory) !== 0);
  if (!file && flags & reportsAbsence) editor.echo.complain(absence(name, ' along EPSPATH'));
  if (!file) return missing;
  try {
    await loadFile(editor, file);
    return loaded;
  } catch (error) {
    if (!(error instanceof CommandError) || error instanceof Canceled) throw error;
    if (flags & (reportsErrors | reportsAbsence)) editor.echo.complain(error.message);
    return error instanceof PartlyLoaded ? loaded : failed;
  }
}

/** An absolute name is not searched for. */
export async function loadOrAbort(editor: Editor, name: string, where = ''): Promise<void> {
  const file = await findSource(editor, name, false);
  if (!file) throw new CommandError(absence(name, where));
  await loadFile(editor, file);
}

export const loading: Declaration[] = [
  primitive({
    signature: 'int load_eel_from_path(char *file, int flags)',
    calledByName: true,
    help: `Find EEL source along EPSPATH, compile it and load it. Flag 1 reports errors, 2 also reports a missing file,
      and 4 tries the current directory first. Returns 0 if it loaded, 1 if it is missing and 2 if it failed.`,
    waits: true,
    run: (editor, name: string, flags: number = reportsAbsence) => loadFromPath(editor, name, flags),
  }),
  primitive({
    signature: 'load_commands(char *file)',
    help: 'Load the source of a bytecode file: x.e for x.b or x. Any failure ends the command.',
    waits: true,
    run: (editor, name: string) => loadOrAbort(editor, absoluteName(editor, name)),
  }),
  ...['load_from_path', 'autoload_commands'].map((name) =>
    primitive({
      signature: `${name}(char *file)`,
      help: '`load_commands` for a file along EPSPATH. It is loaded at once.',
      waits: true,
      run: (editor, file: string) => loadOrAbort(editor, file, ' along EPSPATH'),
    }),
  ),
  primitive({
    signature: 'int eel_compile(char *file, int use_fsys, char *flags, char *errors, int just_check)',
    help: `Compile a file, or the buffer of that name if use_fsys is 0, and load it unless just_check is nonzero.
      Messages are inserted in the buffer named errors. Returns 0, or 1 if there was an error.`,
    waits: true,
    async run(editor, name: string, isFile: number, flags: string | null, errors: string | null, onlyChecks: number) {
      const buffer = isFile ? undefined : bufferNamed(editor, name);
      if (!onlyChecks) requireTrust(editor, buffer ? buffer.file : absoluteName(editor, name));
      const source = buffer ? sourceOfBuffer(buffer) : await readSource(editor, absoluteName(editor, name));
      const { program, diagnostics } = await compileSource(editor, source, { flags });
      if (errors)
        ensureBuffer(editor, errors).insert(diagnostics.map((each) => `${formatDiagnostic(each)}\n`).join(''));
      if (program && !onlyChecks) await loadProgram(editor, program);
      return !program;
    },
  }),
  primitive({
    signature: 'inline_eel(char *source)',
    help: 'Run EEL statements, or load EEL definitions, as `execute-eel` does.',
    waits: true,
    run: async (editor, text: string) => void (await runTyped(editor, text, ['statements', 'definitions'])),
  }),
];
