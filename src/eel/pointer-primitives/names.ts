// Reaching variables by their index, and wrapping functions.
import type { Editor } from '../../core/editor';
import { constant, type Declaration, primitive, type Variable } from '../../core/names/declarations';
import { constants, editorProperty } from '../../primitives/declaring';
import { kinds } from '../../primitives/names';
import { eelName, isEelVariable, isNativeVariable } from '../definitions';
import { integerLayouts } from '../layouts';
import { Fault, UndefinedName } from '../runtime/fault';
import { defineGlobal } from '../runtime/globals';
import { pointAs } from '../runtime/overlays';
import { Runtime } from '../runtime/runtime';
import { charType, intType, isNumeric, isText, stringType, type Type } from '../types';
import { native } from './declaring';

// prettier-ignore
const typeCodes = {
  TYPE_CHAR: 1, TYPE_SHORT: 2, TYPE_INT: 3, TYPE_CARRAY: 4, TYPE_CPTR: 5, TYPE_POINTER: 6, TYPE_OTHER: 7, TYPE_BYTE: 8,
  TYPE_INT32: 9,
};
const integerCodes = {
  char: typeCodes.TYPE_CHAR,
  short: typeCodes.TYPE_SHORT,
  int: typeCodes.TYPE_INT,
  byte: typeCodes.TYPE_BYTE,
  int32: typeCodes.TYPE_INT32,
};

function typeOf(variable: Variable): Type {
  if (isEelVariable(variable)) return variable.compiled.type;
  return isNativeVariable(variable) ? variable.type : typeof variable.initial === 'string' ? stringType : intType;
}

function codeOf(type: Type): number {
  if (type.kind === 'integer') return integerCodes[type.name];
  if (isText(type)) return type.kind === 'array' ? typeCodes.TYPE_CARRAY : typeCodes.TYPE_CPTR;
  return type.kind === 'pointer' && !isNumeric(type) ? typeCodes.TYPE_POINTER : typeCodes.TYPE_OTHER;
}

function typeFor(code: number, length: number): Type {
  const name = (Object.keys(integerCodes) as (keyof typeof integerCodes)[]).find((each) => integerCodes[each] === code);
  if (name) return { kind: 'integer', name };
  if (code === typeCodes.TYPE_CPTR || code === typeCodes.TYPE_POINTER) return stringType;
  if (length < 1) throw new Fault('new_variable needs a length for this type.');
  return { kind: 'array', of: code === typeCodes.TYPE_CARRAY ? charType : intType, length };
}

function variableAt(editor: Editor, index: number): Variable | undefined {
  const definition = editor.names.at(index)?.definition;
  return definition?.kind === 'variable' ? definition : undefined;
}

function newVariable(editor: Editor, name: string, kind: number, code: number, length = 0): number {
  const existing = editor.names.find(name)?.definition;
  if (existing && existing.kind !== 'variable') throw new Fault(`${name} is already a ${existing.kind}.`);
  defineGlobal(editor, {
    name,
    place: { file: '', line: 1, column: 1, length: 0 },
    comment: 'Made by new_variable.',
    type: typeFor(code, length),
    scope: kind === kinds.NT_BUFVAR ? 'buffer' : kind === kinds.NT_WINVAR ? 'window' : 'global',
    isUser: false,
    isVolatile: false,
    initial: undefined,
  });
  return editor.names.intern(name).index;
}

/** Loading the file again must not make the wrapper its own original. */
function replaceFunction({ names }: Editor, prefix: string, name: string): void {
  const [wrapperName, oldName] = [`${prefix}_${name}`, `${prefix}_old_${name}`];
  const [wrapper, original] = [wrapperName, name].map((each) => {
    const definition = names.find(each)?.definition;
    if (definition?.kind === 'command' || definition?.kind === 'subroutine') return definition;
    throw new UndefinedName(`REPLACE_FUNC needs a function named ${eelName(each)}.`);
  });
  if (!names.find(oldName)) names.define(oldName, { ...original, name: names.intern(oldName).name });
  const traits = original.kind === 'command' &&
    wrapper.kind === 'command' && { inPrompts: original.inPrompts, moves: original.moves };
  names.define(name, { ...wrapper, ...traits, name: original.name, help: original.help });
}

export const namePointerPrimitives: Declaration[] = [
  constant('EELVERSION', 140, 'The version of Epsilon whose EEL this is, times ten.'),
  ...constants(typeCodes, 'A result of `vartype`.'),
  editorProperty(
    'use-default',
    'While this is nonzero, EEL reads and sets the defaults of buffer and window variables.',
    (editor) => Number(editor.state(Runtime).usesDefaults),
    (editor, value) => (editor.state(Runtime).usesDefaults = value !== 0),
  ),
  ...['vartype', 'var_type'].map((name) =>
    primitive({
      signature: `int ${name}(int i)`,
      help: 'The type of the variable at an index of the name table, such as `TYPE_INT`; 0 if it is not a variable.',
      run(editor, index: number) {
        const variable = variableAt(editor, index);
        return variable ? codeOf(typeOf(variable)) : 0;
      },
    }),
  ),
  native({
    signature: 'char *varptr(int i)',
    help: 'A pointer to the variable at an index of the name table, or null. Cast it to suit `vartype`.',
    native(editor, index: number) {
      const variable = variableAt(editor, index);
      if (!variable) return 0;
      const pointer = editor.state(Runtime).links.at(index).address();
      return pointAs(pointer, integerLayouts.char, integerLayouts.int);
    },
  }),
  primitive({
    signature: 'int new_variable(char *name, int type, int vtype, ?int length)',
    help: 'Define a global, and return its index. type is as from `name_type`, and vtype as from `vartype`.',
    run: newVariable,
  }),
  primitive({
    signature: 'replace_func(char *ext, char *func)',
    help: 'Make the function ext_func the new func, and keep the old one as ext_old_func. Write it REPLACE_FUNC, inside a function or outside.',
    run: replaceFunction,
  }),
];
