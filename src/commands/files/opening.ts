// What happens when a file is first shown, whether Epsilon or VS Code opened it.
import type { Editor } from '../../core/editor';
import { undecodable } from '../../core/encoding';
import { CommandError } from '../../core/errors';
import type { LineEnd } from '../../core/host/files';
import { numberVariable, stringVariable, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { unlessFileError } from '../file-patterns/file-patterns';
import { encodingNamed } from './file-formats';
import { readFileVariables, useFileVariables } from './file-variables';
import { RequestedLineEnds } from './saving';

const readonlyWarning = numberVariable({
  name: 'readonly-warning',
  help: 'What opening a read-only file does. Add these up. 1: say so. 2: make the buffer read-only too.',
  initial: 3,
});

export const allReadOnly = numberVariable({
  name: 'all-read-only',
  help: 'If nonzero, each file that you open gets a read-only buffer. `change-read-only` allows editing in one.',
  initial: 0,
});

const defaultReadEncoding = stringVariable({
  name: 'default-read-encoding',
  help: `The encoding that files are read in, such as windows-1252, unless they name their own or have a byte order mark.
    With auto-detect, or a name that VS Code lacks, its setting files.encoding decides.`,
  initial: 'auto-detect',
});

/** Other editors' names for our modes. */
const modeNames = new Map(Object.entries({ sh: 'shell', make: 'makefile', text: 'fundamental', cperl: 'perl' }));
/** Commands named like a language's mode that are something else. */
const otherModes = /^(?:overwrite|auto-fill|dired|grep|process|reset|spell|info)$/;

class Greeted {
  readonly buffers = new WeakSet<TextBuffer>();
}

function isNew(editor: Editor, buffer: TextBuffer): boolean {
  const { buffers } = editor.state(Greeted);
  return buffer.document !== undefined && !buffers.has(buffer) && buffers.add(buffer).has(buffer);
}

// The numbers are those of `default-translation-type`.
const lineEndNames = new Map<string, LineEnd>(Object.entries({ dos: '\r\n', 1: '\r\n', unix: '\n', 2: '\n' } as const));

function requestLineEnds(editor: Editor, buffer: TextBuffer, written: string): void {
  const lineEnd = lineEndNames.get(written.toLowerCase().replace(/^(?:msdos|windows)$/, 'dos'));
  if (lineEnd) editor.state(RequestedLineEnds).byBuffer.set(buffer, lineEnd);
  else if (!/^(?:auto|5)$/i.test(written))
    editor.echo.complain(
      `A setting for ${buffer.name} is ignored: write-line-translate must be dos or unix, not ${written}.`,
    );
}

/** Reads the file again in the encoding that it names. A byte order mark is surer than a name, and ASCII is part of all. */
async function applyCoding(editor: Editor, buffer: TextBuffer, file: string, written: string): Promise<void> {
  const name = written.replace(/-(?:unix|dos|mac)$/i, '');
  const [encoding, current] = [encodingNamed(name), editor.host.documents.format(buffer).encoding];
  if (encoding === current || /^utf(?:8bom|16)/.test(current) || /ascii$/i.test(name) || buffer.modified) return;
  // A name that can be read as single bytes is not in UTF-16.
  if (encoding && !encoding.startsWith('utf16'))
    await editor.throughHost(({ documents }) => documents.open(file, encoding), 'none');
  else editor.echo.complain(`A setting for ${buffer.name} is ignored: it cannot be read as ${written}.`);
}

export async function applySettings(editor: Editor, buffer: TextBuffer, settings: Map<string, string>): Promise<void> {
  const written = settings.get('mode')?.toLowerCase() ?? '';
  const mode = modeNames.get(written) ?? written;
  if (
    editor.buffer === buffer &&
    !otherModes.test(mode) &&
    editor.names.find(`${mode}-mode`)?.definition?.kind === 'command'
  )
    await editor.call(`${mode}-mode`);
  for (const [name, value] of settings) {
    if (name === 'write-line-translate') requestLineEnds(editor, buffer, value);
    const variable = editor.variables.named(name);
    // To vi, a width of zero is no width.
    if (!variable?.perBuffer || (name === 'margin-right' && value === '0')) continue;
    try {
      if (!/^\d{1,4}$/.test(value)) throw new CommandError(`${name} must be a small number, not ${value}.`);
      editor.set(variable, Number(value), buffer);
    } catch (error) {
      if (!(error instanceof CommandError)) throw error;
      editor.echo.complain(`A setting for ${buffer.name} is ignored: ${error.message}`);
    }
  }
}

/** That of `default-read-encoding`, unless it has no character for some of the bytes, which a save would then lose. */
async function usualEncodingFor(editor: Editor, buffer: TextBuffer, file: string): Promise<string | undefined> {
  const { files, documents } = editor.host;
  const encoding = encodingNamed(editor.get(defaultReadEncoding));
  if (!encoding || encoding.startsWith('utf16') || encoding === documents.format(buffer).encoding) return undefined;
  const bytes = await unlessFileError(files.read(file));
  return bytes && !(await files.decode(bytes, { encoding })).includes(undecodable) ? encoding : undefined;
}

/** What there is to do for a newly shown file, if anything. */
async function greetingFor(
  editor: Editor,
  buffer: TextBuffer,
  file: string,
  isEncodingChosen = false,
): Promise<(() => Promise<void>) | undefined> {
  const [settings, info] = await Promise.all([
    readFileVariables(editor, buffer, file),
    unlessFileError(editor.host.files.stat(file)),
  ]);
  const usual = info && !settings.has('coding') ? await usualEncodingFor(editor, buffer, file) : undefined;
  if (usual) settings.set('coding', usual);
  const isProtected = info !== undefined && editor.get(allReadOnly) !== 0;
  if (settings.size === 0 && !info?.readOnly && !isProtected) return undefined;
  return async () => {
    const coding = settings.get('coding');
    if (coding && info && !isEncodingChosen) await applyCoding(editor, buffer, file, coding);
    const flags = editor.get(readonlyWarning);
    buffer.hasReadOnlyFile = info?.readOnly ?? false;
    if (info?.readOnly) buffer.readOnly = (flags & 2) !== 0;
    buffer.readOnly ||= isProtected;
    if (info?.readOnly && flags & 1) editor.echo.say(`${buffer.name} is a read-only file.`);
    return applySettings(editor, buffer, settings);
  };
}

/** Shows a file that is not a directory in the current window. */
export async function showFile(editor: Editor, file: string, encoding?: string): Promise<TextBuffer> {
  const buffer = await editor.throughHost(({ documents }) => documents.open(file, encoding));
  const isFirstTime = isNew(editor, buffer);
  await editor.show(buffer);
  if (isFirstTime)
    await (
      await editor.reader.interruptibly(greetingFor(editor, buffer, file, encoding !== undefined))
    )?.();
  return buffer;
}

function greetFileOfVsCode(editor: Editor): void {
  const buffer = editor.host.windows.current();
  if (!buffer?.file || !isNew(editor, buffer)) return;
  // Only a file that asks for something takes a turn among the keys. The loop reports that turn's failure.
  greetingFor(editor, buffer, buffer.file).then(
    (greeting) => greeting && editor.loop.submit(greeting).catch(() => {}),
    (error) => editor.host.workbench.logError(error),
  );
}

export const opening: Topic = {
  title: 'Files',
  setUp: (editor) => editor.reader.idle.listen(() => greetFileOfVsCode(editor)),
  declarations: [readonlyWarning, allReadOnly, defaultReadEncoding, useFileVariables],
};
