// What the statements of a command file mean.
import { plural } from '../commands/editing/locating';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import type { Subroutine, Value } from '../core/names/declarations';
import { rootTableName } from '../core/names/install';
import { canonicalName } from '../core/names/name-table';
import type { Scope } from '../core/set-variable';
import { type Parameter, parseSignature } from '../core/names/signature';
import { findSlot } from './key-slots';
import { LeftToVsCode, NotYetDefined, PartlyApplied } from './problems';
import { listedVariable } from './listed-variables';
import * as settings from './settings';
import type { Argument, Form } from './syntax';

/** A statement that does something, and is no setting. */
export interface Action {
  subject?: undefined;
  apply(): void | Promise<void>;
}

export interface Surroundings {
  editor: Editor;
  scope: Scope;
  loadFile(name: string): Promise<void>;
}

interface SpecialCommand {
  /** An argument in brackets is optional. */
  usage: string;
  help: string;
  meaning(surroundings: Surroundings, args: Argument[]): settings.Change | Action;
}

const textOf = ({ kind, value, written }: Argument) => (kind === 'number' ? written : String(value));

/** A bare word may name a constant. */
function valueOf({ names }: Editor, { kind, value, written }: Argument): Value {
  const definition = kind === 'word' ? names.find(written)?.definition : undefined;
  return definition?.kind === 'constant' ? definition.value : value;
}

const slotOf = (editor: Editor, keys: Argument, table?: Argument) =>
  findSlot(editor, table ? textOf(table) : rootTableName, keys.written);

const setVariable: SpecialCommand = {
  usage: 'name value',
  help: 'Set a variable. For a per-buffer one, this is the value of every buffer that has none of its own.',
  meaning: ({ editor, scope }, [name, value]) =>
    settings.variableChange(editor, textOf(name), valueOf(editor, value), scope),
};

export const specialCommands = new Map<string, SpecialCommand>(
  Object.entries({
    'bind-to-key': {
      usage: '"command" "keys"',
      help: 'Make keys run a command, a macro, or the VS Code command `vscode:<id>`.',
      meaning: ({ editor }, [name, keys]) => settings.binding(editor, slotOf(editor, keys), textOf(name)),
    },
    'unbind-key': {
      usage: '"keys" ["table"]',
      help: 'Make keys run nothing.',
      meaning: ({ editor }, [keys, table]) => settings.binding(editor, slotOf(editor, keys, table), undefined),
    },
    'create-prefix-command': {
      usage: '"keys" ["table"]',
      help: 'Make keys a prefix, so that sequences that start with them can be bound.',
      meaning: ({ editor }, [keys, table]) => settings.prefix(editor, slotOf(editor, keys, table)),
    },
    'define-macro': {
      usage: '"name" "keys"',
      help: 'Define a keyboard macro. Among its keys, `<!name>` runs a command.',
      meaning: ({ editor }, [name, keys]) => settings.macro(editor, textOf(name), keys.written),
    },
    'set-variable': setVariable,
    'set-any-variable': setVariable,
    'load-file': {
      usage: '"file"',
      help: 'Load another command file, from beside this one or from the EPSPATH.',
      meaning: ({ loadFile }, [name]) => ({ apply: () => loadFile(textOf(name)) }),
    },
    'delete-name': {
      usage: '"name"',
      help: 'Remove a command, macro, subroutine or variable.',
      meaning: ({ editor }, [name]) => settings.deletion(editor, textOf(name)),
    },
    'change-name': {
      usage: '"name" "new-name"',
      help: 'Rename a command, macro, subroutine or variable.',
      meaning: ({ editor }, [name, newName]) => settings.nameChange(editor, textOf(name), textOf(newName)),
    },
    'epsilon-keyboard': {
      usage: '',
      help: 'Give all keys their standard bindings.',
      meaning: ({ editor }) => settings.keyboardLayout(editor, 'epsilon'),
    },
    'cua-keyboard': {
      usage: '',
      help: 'Bind the usual keys of Windows programs.',
      meaning: ({ editor }) => settings.keyboardLayout(editor, 'cua'),
    },
  } satisfies Record<string, SpecialCommand>),
);

export function usageOf(name: string): string {
  return `(${`${name} ${specialCommands.get(name)?.usage ?? ''}`.trim()})`;
}

function converted(editor: Editor, name: string, parameter: Parameter | undefined, argument: Argument): unknown {
  const value = valueOf(editor, argument);
  if (!parameter) return value;
  if (parameter.type === 'string') return value === 0 ? null : textOf(argument);
  if (parameter.type === 'number' && typeof value === 'number') return value;
  if (parameter.type === 'number')
    throw new CommandError(`${name} needs a number for ${parameter.name}, not "${value}".`);
  throw new CommandError(`A command file cannot give ${name} its ${parameter.declaration}.`);
}

/** Its result tells of a failure, and its flags whether the user wants to hear of that. */
function checkEelLoad(editor: Editor, [file, flags]: unknown[], result: unknown): void {
  if (result === 0 && editor.echo.isError) throw new PartlyApplied(editor.echo.message);
  const reportedBy = result === 1 ? 2 : result === 2 ? 3 : 0;
  if (Number(flags) & reportedBy) throw new CommandError(editor.echo.message || `${String(file)} was not loaded.`);
}

function subroutineCall(editor: Editor, name: string, { signature }: Subroutine, given: Argument[]): Action {
  const { parameters, variadic } = parseSignature(signature);
  const least = parameters.filter(({ optional }) => !optional).length;
  if (given.length < least || (given.length > parameters.length && !variadic))
    throw new CommandError(`${name} cannot take ${plural(given.length, 'argument')}: it is ${signature}.`);
  const args = given.map((argument, index) => converted(editor, name, parameters[index], argument));
  return {
    async apply() {
      const loadsEel = name === 'load-eel-from-path';
      if (loadsEel) editor.echo.note('');
      const result = await editor.call(name, ...args);
      if (loadsEel) checkEelLoad(editor, args, result);
    },
  };
}

function call(surroundings: Surroundings, name: string, args: Argument[]): settings.Change | Action {
  const { editor } = surroundings;
  const special = specialCommands.get(name);
  if (special) {
    const wanted = special.usage.split(' ').filter(Boolean);
    if (args.length > wanted.length || args.length < wanted.filter((word) => word[0] !== '[').length)
      throw new CommandError(`This should be like: ${usageOf(name)}`);
    return special.meaning(surroundings, args);
  }
  const entry = settings.requireRunnable(editor, name, 'command or subroutine');
  const { definition } = entry;
  if (definition?.kind === 'subroutine') return subroutineCall(editor, name, definition, args);
  if (!definition) return { apply: async () => void (await editor.call(name, ...args.map(({ value }) => value))) };
  const [count = 1, ...others] = args.map(({ value }) => value);
  if (typeof count !== 'number' || others.length > 0)
    throw new CommandError(
      `${name} is a command, which takes at most a numeric argument. To answer its prompts, use a macro.`,
    );
  return {
    apply() {
      Object.assign(editor.loop, { iter: count, hasArgument: args.length > 0 });
      return editor.loop.execute(entry);
    },
  };
}

/** Checks a statement and changes nothing. It throws if the statement cannot be applied. */
export function meaningOf(surroundings: Surroundings, form: Form): settings.Change | Action {
  const { editor, scope } = surroundings;
  switch (form.kind) {
    case 'call':
      return call(surroundings, canonicalName(form.name), form.args);
    case 'variable':
      return listedVariable(editor, form.name, valueOf(editor, form.value), scope);
    case 'binding':
      return settings.binding(editor, findSlot(editor, form.table, form.keys), form.command);
    case 'exists':
      if (editor.names.find(form.name)) return { apply() {} };
      throw new NotYetDefined(
        `${form.name} is not defined here. If it is your own, its EEL file has to be loaded.`,
        form.what === 'command' ? 'warning' : 'information',
      );
    case 'table':
      return { apply: () => void (editor.names.find(form.name) ?? editor.names.createTable(form.name)) };
    case 'unreadable':
      throw new LeftToVsCode(`This value of ${form.name} is not a number or a string, so only EEL can set it.`);
    case 'color':
      throw new LeftToVsCode(
        "Colour schemes have no effect here: colours come from VS Code's theme (workbench.colorTheme).",
      );
    case 'malformed':
      throw new CommandError(form.reason);
  }
}
