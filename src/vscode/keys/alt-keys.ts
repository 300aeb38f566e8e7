// The keys with Alt that a system needs for typing. Only a `when` clause knows which system has the keyboard:
// in a browser, we run on another.
import { isClaimed } from './conditions';
import type { PhysicalKey } from './physical-keys';

const isChosen = "config.epsilon.altKey != 'auto'";

/** The context key that says that no layout of this Windows has AltGr. Until it is set, one may. */
export const noAltGr = 'epsilon.noAltGr';

/** The conditions under which taking this key costs the user no character, or `epsilon.altKey` asks for it anyway. */
export function costsNoCharacter({ name, isCharacter, typesWithAltGr }: PhysicalKey): string[] {
  // Windows types an Alt code such as Alt+0233 even if its digits were taken.
  if (/^alt\+numpad\d$/.test(name)) return ['!isWindows'];
  if (!isCharacter || !name.includes('alt+')) return [];
  return [typesWithAltGr ? `(!isWindows || ${noAltGr} || ${isChosen})` : `(!isMac || ${isChosen})`];
}

/** True while the key is claimed, and is not needed for typing. */
export function isOursToTake(physical: PhysicalKey): string {
  return [isClaimed(physical.key), ...costsNoCharacter(physical)].join(' && ');
}
