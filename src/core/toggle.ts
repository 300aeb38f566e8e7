import type { CommandContext, Variable } from './names/declarations';

/** Epsilon's rule for toggles: no argument flips, zero turns off, and any other number turns on. */
export function toggled({ hasArgument, count }: CommandContext, isOn: boolean): boolean {
  return hasArgument ? count !== 0 : !isOn;
}

/** Toggles a variable, and says what it now is. */
export function toggleVariable(context: CommandContext, variable: Variable<number>, label: string): void {
  const { editor } = context;
  const isOn = toggled(context, editor.get(variable) !== 0);
  editor.set(variable, Number(isOn));
  editor.echo.say(`${label} is ${isOn ? 'on' : 'off'}.`);
}
