// The context key `epsilon.listKeys` says which keys work lists, in the form `,14:down-line,7:abort,`.
import { costsNoCharacter } from './alt-keys';
import { inSequence, type Keybinding, type Step } from './keybinding';
import { type PhysicalKey, physicalKeys } from './physical-keys';
import { canWorkLists, editsText, type ListAction, popups, stockListKeys, tree, type Widget } from './widgets';

function whenIn(widgets: Widget[], physical: PhysicalKey, action = ''): string {
  const { name, key } = physical;
  const places = widgets.map(({ when, isInput }) => (isInput && editsText(name) ? `isMac && (${when})` : when));
  const isWanted = [`epsilon.listKeys =~ /,${key}:${action}/`, ...costsNoCharacter(physical)];
  return `${isWanted.join(' && ')} && (${places.join(' || ')})`;
}

/** A keybinding cannot choose its command, so a key of the user's choice asks us what to run. */
function throughUs(physical: PhysicalKey): Keybinding[] {
  const { name: key, key: args } = physical;
  return [
    { key, command: 'epsilon.keyInTree', args, when: whenIn([tree], physical) },
    { key, command: 'epsilon.keyInPopup', args, when: whenIn(popups, physical) },
  ];
}

function running(commands: string[]): Step {
  return commands.length === 1 ? { command: commands[0] } : inSequence(...commands.map((command) => ({ command })));
}

/** A key that still has its stock meaning needs no round trip, so a quick Enter cannot overtake it. */
function direct(action: ListAction, physical: PhysicalKey): Keybinding[] {
  return [tree, ...popups].flatMap((widget) => {
    const commands = widget.commands[action];
    return commands ? [{ key: physical.name, ...running(commands), when: whenIn([widget], physical, action) }] : [];
  });
}

export function listKeybindings(): Keybinding[] {
  const stock = Object.entries(stockListKeys).flatMap(([action, key]) =>
    physicalKeys.filter(({ name }) => name === key).flatMap((physical) => direct(action as ListAction, physical)),
  );
  return [...physicalKeys.filter(canWorkLists).flatMap(throughUs), ...stock];
}
