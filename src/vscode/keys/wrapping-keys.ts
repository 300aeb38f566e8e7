// No API tells whether an editor wraps its lines, but a `when` clause can. So the keys that need to know bring the answer.
import type { Key } from '../../core/keys/codes';
import type { Keybinding } from './keybinding';
import { physicalKeys } from './physical-keys';

const names = ['up', 'down', 'shift+up', 'shift+down', 'ctrl+n', 'ctrl+p', 'ctrl+l'];
const keyCommands = ['epsilon.keyPressed', 'epsilon.keyInZenMode'];

/** The command that stands for one of `keyCommands` where lines wrap. */
export function inWrappedText(command: string): string {
  return `${command}InWrappedText`;
}

export const keysThatTellOfWrapping: ReadonlySet<Key> = new Set(
  physicalKeys.filter(({ name }) => names.includes(name)).map(({ key }) => key),
);

/** Gives each of those keys a second keybinding, which wins where lines wrap. */
export function tellingOfWrapping(bindings: Keybinding[]): Keybinding[] {
  return bindings.flatMap((binding) =>
    keyCommands.includes(binding.command) && names.includes(binding.key)
      ? [binding, { ...binding, command: inWrappedText(binding.command), when: `editorWordWrap && (${binding.when})` }]
      : [binding],
  );
}
