// Epsilon lists every variable, even those that only describe the editor that wrote the list.
import type { Editor } from '../core/editor';
import type { Value } from '../core/names/declarations';
import type { Scope } from '../core/set-variable';
import { refuseIfLeftToVsCode } from './left-to-vscode';
import { LeftToVsCode } from './problems';
import { type Change, variableChange, variableSubject } from './settings';

/** They hold name table indexes, and another editor's mean nothing here. */
const functionPointer =
  /^(indenter|recolor-(range|from-here)|buffer-(on-modify|maybe-break-line)|when-activity|mode-move-level|.*-(func|function|handler|finder))$/;

/** The meaning of a line such as `+margin-right buffer short variable: 78`. */
export function listedVariable(editor: Editor, name: string, value: Value, scope: Scope): Change {
  const variable = editor.variables.named(name);
  if (!variable || 'compiled' in variable) return variableChange(editor, name, value, scope);
  const isState = variable.system && (variable.read !== undefined || 'type' in variable);
  if (isState || (functionPointer.test(variable.name) && typeof variable.initial === 'number'))
    throw new LeftToVsCode(`${variable.name} describes the editor that wrote this line, so it is left alone.`);
  // Nobody chose this value, so it must not override VS Code's settings.
  if (variable.actsOnceSet && value === variable.initial && !editor.variables.isAssigned(variable))
    return { subject: variableSubject(name), apply() {} };
  if (typeof value === 'string' && typeof variable.initial === 'number') {
    if (variable.inertBecause) throw new LeftToVsCode(`${variable.name} has no effect: ${variable.inertBecause}.`);
    refuseIfLeftToVsCode(name);
  }
  return variableChange(editor, name, value, scope);
}
