// Setting a variable as the user does: by set-variable, a command file or the -d flag.
import type { Editor } from './editor';
import { CommandError, messageOf } from './errors';
import { parseNumber } from './prompt/numbers';
import type { Value, Variable } from './names/declarations';

/** For a per-buffer variable: the current buffer's value, the default, or both. */
export type Scope = 'buffer' | 'default' | 'both';

export function requireVariable(editor: Editor, name: string): Variable {
  const variable = editor.variables.named(name);
  if (variable) return variable;
  throw new CommandError(editor.names.find(name) ? `${name} is not a variable.` : `No variable is named ${name}.`);
}

/** What `written` means for this variable: a number variable takes all that a number prompt does. */
export function valueFor(variable: Variable, written: Value): Value {
  if (typeof variable.initial === 'string') return String(written);
  try {
    return typeof written === 'number' ? written : parseNumber(written);
  } catch (error) {
    throw new CommandError(`${variable.name} holds a number, and ${messageOf(error)}`);
  }
}

/** Sets a variable from text or a number, and then runs its `when_setting_` function, if there is one. */
export async function setVariable(editor: Editor, name: string, written: Value, scope: Scope = 'both'): Promise<void> {
  const { variables, buffer } = editor;
  const variable = requireVariable(editor, name);
  const value = valueFor(variable, written);
  if (!variable.perBuffer || scope === 'buffer') variables.set(variable, value);
  else {
    variables.setDefault(variable, value);
    // A buffer that follows the default keeps following it.
    if (scope === 'both' && editor.buffers.has(buffer) && variables.get(variable) !== value)
      variables.set(variable, value);
  }
  await editor.tryCalling(`when-setting-${variable.name}`);
}
