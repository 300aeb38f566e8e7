// What the groups of primitives share.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import {
  constant,
  type Constant,
  type Declaration,
  numberVariable,
  type Subroutine,
  type Topic,
  type Variable,
} from '../core/names/declarations';
import { parseSignature } from '../core/names/signature';
import type { TextBuffer } from '../core/text/buffer';

/** A mistake in a program, as opposed to a failure. EEL adds the file, line and function of the call. */
export class BadArgument extends CommandError {}

/** A primitive that follows Epsilon for EEL, where doing so for other extensions would break a call that works. */
export interface StricterInEel extends Subroutine {
  runForEel: Subroutine['run'];
}

export function stricterInEel(subroutine: Subroutine, runForEel: Subroutine['run']): StricterInEel {
  return { ...subroutine, runForEel: refusingNull({ ...subroutine, run: runForEel }).run };
}

function refusingNull(subroutine: Subroutine): Subroutine {
  if (!/[(,] ?\??char \*\w|\(\*/.test(subroutine.signature)) return subroutine;
  const run = (editor: Editor, ...args: never[]) => {
    if (!args.includes(null as never)) return subroutine.run(editor, ...args);
    const { parameters } = parseSignature(subroutine.signature);
    const checked = (args as unknown[]).map((argument, index) => {
      const parameter = parameters.at(index);
      if (argument !== null || (parameter?.type !== 'string' && parameter?.type !== 'function')) return argument;
      if (subroutine.mayBeNull?.includes(parameter.name)) return '';
      throw new BadArgument(`${subroutine.name} was given a null pointer for ${parameter.name}.`);
    });
    return subroutine.run(editor, ...(checked as never[]));
  };
  return { ...subroutine, run };
}

/** A topic of primitives, none of which will see a null pointer for a string or a function. */
export function group(subject: string, declarations: Declaration[], setUp?: Topic['setUp']): Topic {
  return {
    title: `Primitives: ${subject}`,
    declarations: declarations.map((one) => (one.kind === 'subroutine' ? refusingNull(one) : one)),
    setUp,
  };
}

/** Related constants that share their help. */
export function constants(values: Record<string, number>, help: string): Constant[] {
  return Object.entries(values).map(([name, value]) => constant(name, value, help));
}

/** A variable that is a view of something in each buffer. */
export function bufferProperty(
  name: string,
  help: string,
  read: (buffer: TextBuffer, editor: Editor) => number,
  write: (buffer: TextBuffer, value: number, editor: Editor) => void,
): Variable<number> {
  return numberVariable({
    name,
    help,
    initial: 0,
    perBuffer: true,
    system: true,
    read: (editor, buffer) => read(buffer, editor),
    write: (editor, buffer, value) => buffer && write(buffer, value, editor),
  });
}

/** A variable that is a view of something in the editor. Without `write`, assigning has no effect. */
export function editorProperty(
  name: string,
  help: string,
  read: (editor: Editor) => number,
  write?: (editor: Editor, value: number) => void,
): Variable<number> {
  return numberVariable({
    name,
    help,
    initial: 0,
    system: true,
    read,
    write: (editor, _buffer, value) => write?.(editor, value),
  });
}

/** A per-buffer pointer to a function, held as its name table index. */
export function functionVariable(name: string, help: string, write?: Variable<number>['write']): Variable<number> {
  return numberVariable({ name, help, initial: 0, perBuffer: true, system: true, write });
}

export function callIndex(editor: Editor, index: number, ...args: unknown[]): unknown {
  const entry = editor.names.at(index);
  if (!entry) throw new CommandError(`No function has the name table index ${index}.`);
  return editor.loop.invoke(entry, args);
}

/** A prompt's text is in no list, but a key that is typed there may run a program that leaves it and comes back. */
const promptNumber = 2 ** 30;

export const numberOfBuffer = ({ prompt }: Editor, buffer: TextBuffer): number =>
  buffer === prompt?.buffer ? promptNumber : Math.max(0, buffer.number);

export const findNumbered = ({ prompt, buffers }: Editor, number: number): TextBuffer | undefined =>
  number === promptNumber ? prompt?.buffer : buffers.numbered(number);

export const findNamed = ({ prompt, buffers }: Editor, name: string): TextBuffer | undefined =>
  name === prompt?.buffer?.name ? prompt.buffer : buffers.named(name);

export const stillExists = ({ prompt, buffers }: Editor, buffer: TextBuffer): boolean =>
  buffers.has(buffer) || buffer === prompt?.buffer;

export function bufferNumbered(editor: Editor, number: number): TextBuffer {
  const buffer = findNumbered(editor, number);
  if (!buffer) throw new BadArgument(`No buffer has the number ${number}.`);
  return buffer;
}

export function bufferNamed(editor: Editor, name: string): TextBuffer {
  const buffer = findNamed(editor, name);
  if (!buffer) throw new CommandError(`No buffer is named ${name}.`);
  return buffer;
}

/** The buffer of that name, made if there is none. */
export function ensureBuffer(editor: Editor, name: string): TextBuffer {
  if (name === '') throw new CommandError('A buffer needs a name.');
  return findNamed(editor, name) ?? editor.buffers.add(name);
}

/** Work in the host makes the window's buffer current, but a program may have chosen another. */
export async function keepingBuffer<T>(editor: Editor, work: () => Promise<T>): Promise<T> {
  const { buffer } = editor;
  try {
    return await work();
  } finally {
    if (stillExists(editor, buffer)) editor.buffer = buffer;
  }
}
