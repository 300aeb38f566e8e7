// Puts a compiled file in the name table.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { canonicalName } from '../../core/names/name-table';
import { baseName } from '../../core/paths';
import { ColorClasses } from '../../commands/syntax/color-classes';
import type { CompiledFunction, Program } from '../program';
import { type EelFunction, loadingHook } from '../definitions';
import { describeType, isDataPointer, isText } from '../types';
import { andThen, callFromOutside } from './crossing';
import { PartlyLoaded, UndefinedName } from './fault';
import { defineGlobal } from './globals';
import type { Cell } from './memory';
import { Rollback } from './rollback';
import { Routine } from './routine';
import { Runtime } from './runtime';

/** Defines everything, and then runs each `when_loading`. */
export async function install(editor: Editor, program: Program): Promise<void> {
  const { names } = editor;
  const { functions, variables, keyTables, colors } = program;
  const displacing = [...functions, ...variables].find(({ name }) => names.find(name)?.definition?.kind === 'table');
  if (displacing)
    throw new CommandError(
      `${baseName(program.file)}:${displacing.place.line}: ${displacing.name} is already a key table.`,
    );

  for (const name of keyTables) if (names.find(name)?.definition?.kind !== 'table') names.createTable(name);
  for (const { name, definition } of colors) if (definition) editor.state(ColorClasses).define(name, definition);
  for (const variable of variables) defineGlobal(editor, variable);
  for (const compiled of functions.filter(({ name }) => name !== loadingHook)) {
    const { index } = names.define(compiled.name, functionDefinition(editor, compiled));
    for (const { table, key } of compiled.bindings) names.table(table).set(key, index);
  }
  await runLoadingHooks(
    editor,
    functions.filter(({ name }) => name === loadingHook),
  );
}

/** A name that we lack ends only its own hook, since each REPLACE_FUNC is one too. The load then reports it. */
async function runLoadingHooks(editor: Editor, hooks: CompiledFunction[]): Promise<void> {
  const runtime = editor.state(Runtime);
  const [outer, failures] = [runtime.loadingFailures, new Set<string>()];
  for (const hook of hooks) {
    runtime.loadingFailures = failures;
    try {
      await runOnce(editor, hook);
    } catch (error) {
      if (!(error instanceof UndefinedName)) throw error;
      failures.add(error.message);
    } finally {
      runtime.loadingFailures = outer;
    }
  }
  const [first] = failures;
  if (first) throw new PartlyLoaded(failures.size > 1 ? `${first} (${failures.size - 1} more like it)` : first);
}

/** Runs a function that has no place in the name table. */
export function runOnce(editor: Editor, compiled: CompiledFunction): unknown {
  return call(editor, new Routine(editor.state(Runtime), compiled), []);
}

/** A hook may be given more or fewer arguments than its author declared. */
function call(editor: Editor, routine: Routine, given: unknown[]): unknown {
  const { parameters, result } = routine.compiled;
  const args = parameters.map((_, index) => given[index]);
  // Outside EEL a pointer can only be text. Any other just says whether it is null.
  const shown = (value: Cell) => (isDataPointer(result) && !isText(result) ? Number(value !== 0) : value);
  const runtime = editor.state(Runtime);
  return callFromOutside(editor, args, isText(result), (cells) => {
    const run = () => runtime.run(routine.start(...cells));
    return andThen(runtime.depth === 0 ? editor.state(Rollback).attempt(run) : run(), shown);
  });
}

function functionDefinition(editor: Editor, compiled: CompiledFunction): EelFunction {
  const routine = new Routine(editor.state(Runtime), compiled);
  const replaced = editor.names.find(compiled.name)?.definition;
  const stock = replaced?.kind === 'command' ? replaced : undefined;
  const help = compiled.comment ?? stock?.help ?? `Defined in ${baseName(compiled.place.file)}.`;
  const common = { name: canonicalName(compiled.name), help, compiled, routine };
  if (!compiled.isCommand) {
    const parameters = compiled.parameters.map(({ name, type }) => describeType(type, name));
    const signature = `${isText(compiled.result) ? 'char *' : 'int '}${compiled.name}(${parameters.join(', ')})`;
    return {
      ...common,
      kind: 'subroutine',
      signature,
      waits: true,
      run: (_editor, ...args) => call(editor, routine, args),
    };
  }
  return {
    ...common,
    kind: 'command',
    inPrompts: stock ? stock.inPrompts : true,
    moves: stock?.moves,
    run({ count }) {
      // The loop repeats the command, unless the command uses the count up.
      editor.loop.iter = count;
      const run = () => editor.state(Runtime).run(routine.start());
      return andThen(editor.state(Rollback).attempt(run, routine), () => undefined);
    },
  };
}
