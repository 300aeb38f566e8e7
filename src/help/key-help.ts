// Help about keys: what one runs, which were pressed, and charts of them.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import type { Page } from '../core/host/viewer';
import { allBindings, type BoundSequence } from '../core/names/bindings';
import { ALT, type Key, SHIFT, withCtrl } from '../core/keys/codes';
import { describeKeys } from '../core/keys/notation';
import type { Entry } from '../core/names/name-table';
import { currentBindings } from '../core/prompt/readers';
import { articleOn } from './article';
import { CurrentKeys, otherModeTables } from './bindings';
import { keySpan, quiet } from './pages';
import { block, joined } from './viewer/page';

/** Reads a whole sequence without running it. */
export async function readKeysToDescribe(editor: Editor, title: string): Promise<{ keys: string; entry: Entry }> {
  const { loop, names } = editor;
  const modifiers: Record<string, (key: Key) => Key> = { 'alt-prefix': (key) => key | ALT, 'ctrl-prefix': withCtrl };
  let key = await loop.readPending(title);
  const prefix = editor.boundName(key) ?? '';
  if (Object.hasOwn(modifiers, prefix))
    key = modifiers[prefix](await loop.readPending(`${title} ${describeKeys([key])}`));
  const { keys, entry } = await loop.readSequence(key, `${title} `);
  const spelled = describeKeys(keys, names);
  if (entry) return { keys: spelled, entry };
  const unshifted = keys.length === 1 && key & SHIFT ? names.find(editor.boundName(key & ~SHIFT) ?? '') : undefined;
  const selects = unshifted?.definition?.kind === 'command' && unshifted.definition.moves;
  if (selects) return { keys: `${spelled}, which also highlights,`, entry: unshifted };
  throw new CommandError(`${spelled} is not bound to a command.`);
}

export function bindingsSentence(editor: Editor, { name }: Entry): string {
  const keys = new CurrentKeys(editor);
  const all = [...keys.of(name), ...keys.inOtherModes(name).map((one) => `${one.keys} in ${one.table}`)];
  return all.length > 0 ? `${name} is on ${all.join(', ')}.` : `${name} is on no key. Type ${keys.wayToRun(name)}.`;
}

export function lastKeysPage({ keyboard, names }: Editor): Page {
  const keys = keyboard.recent.map((key) => keySpan(describeKeys([key], names)));
  return {
    name: 'Recent keys',
    blocks: [block('heading', 'Recent keys', quiet('  oldest first')), block('text', ...joined(keys, ' '))],
  };
}

/** Keys of a kind together, each kind in alphabetical order. */
export function inChartOrder<T extends { keys: string }>(rows: T[]): T[] {
  const kindOf = (keys: string) => keys.replace(/(F)\d+$|(<)\w+>$|.$/u, '$1$2');
  const { compare } = new Intl.Collator('en', { numeric: true });
  return rows.toSorted((one, other) => compare(kindOf(one.keys), kindOf(other.keys)) || compare(one.keys, other.keys));
}

function chartSection(editor: Editor, title: string, bound: BoundSequence[]): string[] {
  const rows = inChartOrder(bound.map(({ keys, entry }) => ({ keys: describeKeys(keys), name: entry.name })));
  const lines = rows.map(({ keys, name }) =>
    `${keys.padEnd(22)} ${name.padEnd(32)} ${articleOn(editor, name)?.summary ?? ''}`.trimEnd(),
  );
  return rows.length > 0 ? [`${title}\n${'-'.repeat(title.length)}\n${lines.join('\n')}\n`] : [];
}

export function wallChart(editor: Editor): string {
  const bound = currentBindings(editor);
  const prefixOf = ({ keys }: BoundSequence) => (keys.length > 1 ? describeKeys(keys.slice(0, -1)) : '');
  const sections = [...new Set(['', ...bound.map(prefixOf)])].flatMap((prefix) =>
    chartSection(
      editor,
      prefix ? `After ${prefix}` : 'Single keys',
      bound.filter((one) => prefixOf(one) === prefix),
    ),
  );
  const modes = otherModeTables(editor).flatMap(({ name, table }) =>
    chartSection(editor, `In ${name}`, allBindings(editor.names, [table])),
  );
  return [...sections, ...modes].join('\n');
}
