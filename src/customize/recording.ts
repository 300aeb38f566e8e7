// Commands customize by running the statement that a command file would hold, so what is recorded is what was done.
import { quotedKeys, quotedString } from '../commands/editing/macros';
import type { Editor } from '../core/editor';
import type { Key } from '../core/keys/codes';
import type { Value, Variable } from '../core/names/declarations';
import { rootTableName } from '../core/names/install';
import type { Scope } from '../core/set-variable';
import { changeInitFile } from './init-file';
import { Journal } from './journal';
import { listing } from './rewrite';
import { isOwnVariable } from './settings';
import { meaningOf } from './statements';
import { statementsIn } from './syntax';
import { recordCustomizations } from './variables';

export function bindingLine(editor: Editor, name: string, keys: readonly Key[], table = rootTableName): string {
  return table === rootTableName
    ? `(bind-to-key ${quotedString(name)} ${quotedKeys(editor, keys)})`
    : `~${table} ${quotedKeys(editor, keys)}: ${name}`;
}

/** The form that also creates the variable. */
export function definitionLine({ name, perBuffer }: Pick<Variable, 'name' | 'perBuffer'>, value: Value): string {
  const start = `+${name}${perBuffer ? ' buffer' : ''}`;
  if (typeof value === 'number') return `${start} int variable: ${value}`;
  const quoted = quotedString(value).replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  return `${start} char array variable: ${Math.max(value.length + 1, 256)} ${quoted}`;
}

export function assignmentLine(variable: Variable, value: Value): string {
  const needsDefinition = isOwnVariable(variable) || /[\r\n]/.test(String(value));
  if (needsDefinition) return definitionLine(variable, value);
  return `(set-variable ${variable.name} ${typeof value === 'number' ? value : quotedString(value)})`;
}

/** Sends what commands have changed to einit.ecm, if record-customizations asks for that. */
export async function record(editor: Editor, level = editor.get(recordCustomizations)): Promise<void> {
  const { unrecorded } = editor.state(Journal);
  const subjects = new Set(unrecorded);
  unrecorded.clear();
  if (level === 0 || subjects.size === 0) return;
  const result = await changeInitFile(editor, listing(editor, subjects), { save: level === 2 });
  if (level === 2 && result === 'unsaved')
    editor.echo.say('Recorded in einit.ecm, which has other unsaved changes too.');
}

/** Applies a setting, says so, and records it. */
export async function customize(editor: Editor, line: string, report: string, scope: Scope = 'both'): Promise<void> {
  const journal = editor.state(Journal);
  const levelBefore = editor.get(recordCustomizations);
  const [statement] = statementsIn(line);
  const meaning = meaningOf({ editor, scope, loadFile: async () => {} }, statement);
  editor.echo.say(report);
  journal.unrecorded.clear();
  await meaning.apply();
  if (meaning.subject === undefined) return;
  journal.note(meaning, line);
  journal.unrecorded.add(meaning.subject);
  // Turning the recording off has to be recorded too.
  await record(editor, editor.get(recordCustomizations) || levelBefore);
}
