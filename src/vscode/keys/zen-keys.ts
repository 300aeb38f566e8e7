// No API tells whether Zen mode is on, but a `when` clause can. So there the commonest keys come by another command.
import { isOursToTake } from './alt-keys';
import { inEditor, isAlive } from './conditions';
import type { Keybinding } from './keybinding';
import { type PhysicalKey, physicalKeys } from './physical-keys';

export const zenKeys: PhysicalKey[] = physicalKeys.filter(({ name }) =>
  /^((ctrl|alt)\+[a-z]|ctrl\+alt\+[rs]|shift\+alt\+[578]|f\d+|escape)$/.test(name),
);

export function zenKeybindings(): Keybinding[] {
  return zenKeys.map((physical) => ({
    key: physical.name,
    command: 'epsilon.keyInZenMode',
    args: physical.key,
    when: `inZenMode && ${isOursToTake(physical)} && ${isAlive} && ${inEditor(physical.name)}`,
  }));
}
