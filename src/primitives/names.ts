import { macroKeysOf } from '../commands/editing/macros';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { primitive, type Value, type Variable } from '../core/names/declarations';
import type { Definition } from '../core/names/name-table';
import { constants, group } from './declaring';

// prettier-ignore
export const kinds = {
  NT_COMMAND: 1, NT_SUBR: 2, NT_MACRO: 3, NT_TABLE: 4, NT_VAR: 5, NT_BUFVAR: 6, NT_WINVAR: 7, NT_COLSCHEME: 8,
  NT_BUILTVAR: 9, NT_AUTOLOAD: 10, NT_AUTOSUBR: 11,
};

function kindOf(definition: Definition | undefined): number {
  switch (definition?.kind) {
    case 'command':
      return kinds.NT_COMMAND;
    case 'subroutine':
      return kinds.NT_SUBR;
    case 'macro':
      return kinds.NT_MACRO;
    case 'table':
      return kinds.NT_TABLE;
    case 'variable':
      return kindOfVariable(definition);
    default:
      return 0;
  }
}

/** A variable from EEL source is `compiled`. */
function kindOfVariable({ compiled, system, read, perBuffer }: Variable & { compiled?: { scope: string } }): number {
  if (compiled?.scope === 'window') return kinds.NT_WINVAR;
  if (!compiled && system && read) return kinds.NT_BUILTVAR;
  return perBuffer ? kinds.NT_BUFVAR : kinds.NT_VAR;
}

function variableAt<T extends Value>(editor: Editor, index: number, like: T): Variable<T> | undefined {
  const definition = editor.names.at(index)?.definition;
  return definition?.kind === 'variable' && typeof definition.initial === typeof like
    ? (definition as Variable<T>)
    : undefined;
}

function usesDefault(editor: Editor, { perBuffer }: Pick<Variable, 'perBuffer'>): boolean {
  const flag = editor.variables.named('use-default');
  return Boolean(perBuffer && flag && editor.get(flag));
}

function getAt<T extends Value>(editor: Editor, index: number, like: T): T | undefined {
  const variable = variableAt(editor, index, like);
  return variable && (usesDefault(editor, variable) ? editor.variables.getDefault(variable) : editor.get(variable));
}

function setAt<T extends Value>(editor: Editor, index: number, value: T): void {
  const variable = variableAt(editor, index, value);
  if (variable && usesDefault(editor, variable)) editor.variables.setDefault(variable, value);
  else if (variable) editor.set(variable, value);
}

export const namePrimitives = group('the name table', [
  primitive({
    signature: 'char *name_name(int index)',
    help: 'The name at an index of the name table, or null.',
    run: (editor, index: number) => editor.names.at(index)?.name ?? null,
  }),
  primitive({
    signature: 'int name_type(int index)',
    help: 'What the name at an index stands for, such as `NT_COMMAND`; 0 if it is not defined.',
    run(editor, index: number) {
      const entry = editor.names.at(index);
      return macroKeysOf(editor, entry) ? kinds.NT_MACRO : kindOf(entry?.definition);
    },
  }),
  primitive({
    signature: 'int name_user(int i)',
    help: 'Nonzero if the name at an index is a variable that `set-variable` offers.',
    run(editor, index: number) {
      const definition = editor.names.at(index)?.definition;
      return definition?.kind === 'variable' && !definition.system;
    },
  }),
  primitive({
    signature: 'int final_index()',
    help: 'The highest index of the name table.',
    run: (editor) => editor.names.lastIndex,
  }),
  primitive({
    signature: 'int try_calling(char *name)',
    help: 'Call a function or macro and return 1, or return 0 if none has that name.',
    waits: true,
    run(editor, name: string) {
      const kind = kindOf(editor.names.find(name)?.definition);
      if (![kinds.NT_COMMAND, kinds.NT_SUBR, kinds.NT_MACRO].includes(kind)) return 0;
      const result = editor.call(name);
      return result instanceof Promise ? result.then(() => 1) : 1;
    },
  }),
  primitive({
    signature: 'drop_name(char *name)',
    help: 'Delete the definition of a name.',
    run(editor, name: string) {
      const definition = editor.names.find(name)?.definition;
      if (definition?.kind === 'table' && definition.table === editor.rootKeys) {
        throw new CommandError(`${name} cannot be deleted: every key is looked up in it.`);
      }
      if (definition) editor.names.define(name, undefined);
    },
  }),
  primitive({
    signature: 'replace_name(char *old, char *new)',
    help: 'Give a definition another name. What called or was bound to the new name now reaches it.',
    run(editor, old: string, name: string) {
      const entry = editor.names.find(old);
      if (!entry) throw new CommandError(`Nothing is named ${old}.`);
      const { definition, value } = entry;
      const target = editor.names.intern(name);
      if (target === entry) return;
      editor.names.define(old, undefined);
      const renamed = definition && 'name' in definition ? { ...definition, name: target.name } : definition;
      editor.names.define(name, renamed).value = value;
    },
  }),
  primitive({
    signature: 'int get_num_var(int i)',
    help: 'The value of the numeric variable at an index; 0 if it is anything else.',
    run: (editor, index: number) => getAt<number>(editor, index, 0) ?? 0,
  }),
  primitive({
    signature: 'set_num_var(int i, int value)',
    help: 'Set the numeric variable at an index. Anything else there is left alone.',
    run: (editor, index: number, value: number) => setAt(editor, index, value),
  }),
  primitive({
    signature: 'char *get_str_var(int i)',
    help: 'The value of the string variable at an index; null if it is anything else.',
    run: (editor, index: number) => getAt<string>(editor, index, '') ?? null,
  }),
  primitive({
    signature: 'set_str_var(int i, char *value)',
    help: 'Set the string variable at an index. Anything else there is left alone.',
    run: (editor, index: number, value: string) => setAt(editor, index, value),
  }),
  ...constants(kinds, 'A result of `name_type`. No name here is a colour scheme, or waits to be autoloaded.'),
]);
