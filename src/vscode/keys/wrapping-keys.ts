// No API tells whether an editor wraps its lines, but a `when` clause can. So the keys that need to know bring the answer.
import type { Key } from '../../core/keys/codes';
import type { Keybinding } from './keybinding';
import { physicalKeys } from './physical-keys';

const names = ['up', 'down', 'shift+up', 'shift+down', 'ctrl+n', 'ctrl+p', 'ctrl+l'];

export const keysThatTellOfWrapping: ReadonlySet<Key> = new Set(
  physicalKeys.filter(({ name }) => names.includes(name)).map(({ key }) => key),
);

/** Gives each of those keys a second keybinding, which wins where lines wrap. */
export function tellingOfWrapping(bindings: Keybinding[]): Keybinding[] {
  return bindings.flatMap((binding) =>
    binding.command === 'epsilon.keyPressed' && names.includes(binding.key)
      ? [
          binding,
          { ...binding, command: 'epsilon.keyPressedInWrappedText', when: `editorWordWrap && (${binding.when})` },
        ]
      : [binding],
  );
}
