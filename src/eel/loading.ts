// From source to running code. The compiler is imported only here, when it is first needed.
import { expandFileName } from '../core/file-names';
import { abortablyAfter } from '../core/long-work';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { baseName, extensionOf } from '../core/paths';
import type { TextBuffer } from '../core/text/buffer';
import { requireTrust } from '../core/trust';
import { ownMachine } from '../core/host/system';
import { Inventory } from '../customize/inventory';
import { HelpBuffers } from '../help/help-buffers';
import type { Compilation, Diagnostic, ReadInclude, Source } from './compiler';
import { formatDiagnostic } from './compiler/diagnostics';
import type { Program } from './program';
import { loadingHook } from './definitions';
import { parseCompilerFlags, splitFlags } from './flags';
import { install, runOnce } from './runtime/install';
import { includeReader, readSource } from './sources';
import { charType } from './types';

export const errorBufferName = '#eel-errors#';
const includeStockHeader = '#include "eel.h"\n';
const typedFile = 'typed';
const deepestLoad = 30;
/** An abort key that was typed ahead, as at start-up, must not cancel the loading of an ordinary file. */
const compileGraceMs = 300;

interface Options {
  /** Compiler flags, which follow those in the environment variable EEL. */
  flags?: string | null;
  withStockHeader?: boolean;
}

export async function compileSource(editor: Editor, source: Source, options: Options = {}): Promise<Compilation> {
  const [{ compile }, { libraryOf }] = await Promise.all([import('./compiler'), import('./compiler/library')]);
  const flags = parseCompilerFlags(
    [ownMachine(editor.host.environment).variable('EEL'), options.flags].flatMap(splitFlags),
  );
  const read = includeReader(
    editor,
    flags.includeDirectories.map((directory) => expandFileName(editor, directory)),
  );
  const readTrusted: ReadInclude = async (name, fromFile) => {
    const included = await read(name, fromFile);
    if (included) requireTrust(editor, included.file);
    return included;
  };
  const prelude = flags.prelude + (options.withStockHeader ? includeStockHeader : '');
  const compilation = await compile(source, libraryOf(editor.topics, editor.names), readTrusted, prelude, (work) =>
    abortablyAfter(editor, compileGraceMs, work),
  );
  if (compilation.program && !flags.omitsFileVariable && extensionOf(source.file)) addFileVariable(compilation.program);
  return compilation;
}

/** Programs test for `_loaded_eel_file_NAME` to learn whether a file is loaded. */
function addFileVariable({ file, variables }: Program): void {
  variables.push({
    name: `_loaded_eel_file_${baseName(file)
      .replace(/\.[^.]*$/, '')
      .replace(/\W/g, '_')}`,
    place: { file, line: 1, column: 1, length: 0 },
    comment: 'The name of an EEL file that is loaded.',
    type: { kind: 'array', of: charType, length: file.length + 1 },
    scope: 'global',
    isUser: false,
    isVolatile: true,
    initial: file.split('').map((character, offset) => [offset, character.charCodeAt(0)]),
  });
}

/** The files whose `when_loading` is running. */
class Loads {
  depth = 0;
}

export async function loadProgram(editor: Editor, program: Program): Promise<void> {
  const loads = editor.state(Loads);
  if (loads.depth >= deepestLoad)
    throw new CommandError(`${baseName(program.file)}: loads are nested over ${deepestLoad} deep.`);
  loads.depth++;
  try {
    await (program.file === typedFile
      ? install(editor, program)
      : editor.state(Inventory).during(program.file, () => install(editor, program)));
  } finally {
    loads.depth--;
  }
}

/** Replaces what the buffer says about `file`, so that one file's messages do not hide another's. */
export function listDiagnostics(editor: Editor, file: string, diagnostics: Diagnostic[]): void {
  const buffers = editor.state(HelpBuffers);
  const list = buffers.existing(errorBufferName);
  if (!list && diagnostics.length === 0) return;
  const files = [file, ...diagnostics.map(({ place }) => place.file)];
  const others = list?.text
    .slice()
    .split('\n')
    .filter((line) => line !== '' && !files.some((each) => line.startsWith(`${each}:`)));
  buffers.fill(errorBufferName, [...(others ?? []), ...diagnostics.map(formatDiagnostic), ''].join('\n'));
}

/** For `check-customizations`. */
function noteCompilation(editor: Editor, file: string, { diagnostics, program }: Compilation): void {
  const notes = diagnostics.map(({ place, severity, message }) => ({
    file: place.file,
    line: place.line - 1,
    severity,
    message,
  }));
  Object.assign(editor.state(Inventory).begin(file), { notes, isLoaded: program !== undefined });
}

export function firstError(diagnostics: Diagnostic[]): Diagnostic {
  return diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
}

/** The first error, short enough for the echo area. */
export function summarize(diagnostics: Diagnostic[]): string {
  const first = firstError(diagnostics);
  const more = diagnostics.length > 1 ? ` (${diagnostics.length - 1} more in ${errorBufferName})` : '';
  return formatDiagnostic({ ...first, place: { ...first.place, file: baseName(first.place.file) } }) + more;
}

/** Compiles and loads. Whether it did is told by `program`; the messages are also listed in a buffer. */
export async function loadSource(editor: Editor, source: Source, options: Options = {}): Promise<Compilation> {
  const compilation = await compileSource(editor, source, options);
  listDiagnostics(editor, source.file, compilation.diagnostics);
  noteCompilation(editor, source.file, compilation);
  if (compilation.program) await loadProgram(editor, compilation.program);
  return compilation;
}

export function sourceOfBuffer(buffer: TextBuffer): Source {
  return { file: buffer.file ?? buffer.name, text: buffer.text.slice() };
}

/** Throws the first error, if there is one. */
export async function loadFile(editor: Editor, file: string): Promise<void> {
  requireTrust(editor, file);
  const { program, diagnostics } = await loadSource(editor, await readSource(editor, file));
  if (!program) throw new CommandError(summarize(diagnostics));
}

/** Text that the user typed. It may be an expression, statements, or definitions. */
export async function runTyped(
  editor: Editor,
  text: string,
  forms: ('expression' | 'statements' | 'definitions')[],
): Promise<unknown> {
  const wrapped = {
    expression: `${loadingHook}() { return (${text.replace(/;\s*$/, '')}\n); }`,
    statements: `${loadingHook}() { ${text}\n; }`,
    definitions: text,
  };
  const errors: string[] = [];
  for (const form of forms) {
    const { program, diagnostics } = await compileSource(
      editor,
      { file: typedFile, text: wrapped[form] },
      { withStockHeader: true },
    );
    if (program && form === 'definitions') return loadProgram(editor, program);
    if (program) return runOnce(editor, { ...program.functions[0], name: `the ${form}`, isSetUp: false });
    const { message, place } = firstError(diagnostics);
    // The wrapping is on a line of its own, and the user did not type it.
    errors.push(place.line > text.split('\n').length ? message.replace(/found ".+"/, 'found the end') : message);
  }
  const looksLikeDefinition =
    /^\s*(#|command|buffer|user|window|keytable|color_|[\w\s*]+(?<!\b(if|for|while|switch)\s*)\([^()]*\)\s*(\{|on\b))/;
  throw new CommandError(errors[looksLikeDefinition.test(text.slice(0, 200)) ? errors.length - 1 : 0]);
}
