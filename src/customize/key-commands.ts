import { lastMacro, macroDefinition, quotedKeys, quotedString, readKeySequence } from '../commands/editing/macros';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { resolveKey } from '../core/names/bindings';
import type { Key } from '../core/keys/codes';
import type { KeyTable } from '../core/keys/key-table';
import { describeKeys } from '../core/keys/notation';
import { command, type CommandContext } from '../core/names/declarations';
import { rootTableName } from '../core/names/install';
import { choose, confirm } from '../core/prompt/choice';
import { readLine } from '../core/prompt/line-prompt';
import { readCommand } from '../core/prompt/readers';
import { prefixOfCuaCommand } from './cua';
import { bindingLine, customize } from './recording';
import { checkNewName } from './settings';

/** With an argument it stops at the first key, so that a prefix itself can be changed. */
async function readKeys({ editor, hasArgument }: CommandContext, label: string): Promise<Key[]> {
  if (hasArgument) {
    const key = await editor.loop.readPending(label);
    if (key === editor.keyboard.abortKey) throw new Canceled();
    return [key];
  }
  const { keys, entry } = await readKeySequence(editor, label);
  return entry && prefixOfCuaCommand[entry.name]
    ? [...keys, await editor.loop.readPending(`${label} ${describeKeys(keys)}`)]
    : keys;
}

/** How many of the keys mean something in this table alone. */
function depthIn({ names }: Editor, table: KeyTable, keys: Key[]): number {
  let tables = [table];
  for (const [depth, key] of keys.entries()) {
    const binding = resolveKey(names, tables, key);
    if (!binding) return depth;
    if ('tables' in binding) tables = binding.tables;
  }
  return keys.length;
}

/** The name of the mode's key table, if it is what gives these keys their meaning here. */
function modeTableFor(editor: Editor, keys: Key[]): string | undefined {
  const { modeKeys } = editor.buffer;
  if (!modeKeys) return undefined;
  const depth = Math.max(...[modeKeys, modeKeys.base ?? modeKeys].map((table) => depthIn(editor, table, keys)));
  if (depth < keys.length && depth <= depthIn(editor, editor.rootKeys, keys)) return undefined;
  return editor.names
    .allTables()
    .find(({ definition }) => definition?.kind === 'table' && definition.table === modeKeys)?.name;
}

async function chooseTable(editor: Editor, keys: Key[]): Promise<string> {
  const modeTable = modeTableFor(editor, keys);
  if (!modeTable) return rootTableName;
  const choices = [
    { label: 'In this mode only', key: 'm' },
    { label: 'In all modes that leave the key alone', key: 'a' },
  ];
  const title = `This mode has its own meaning for ${describeKeys(keys)}. Where should it change?`;
  return (await choose(editor, { title, choices, preferred: 0 })) === 0 ? modeTable : rootTableName;
}

async function bind(context: CommandContext, name: string): Promise<void> {
  const { editor } = context;
  const keys = await readKeys(context, `Key for ${name}:`);
  const line = bindingLine(editor, name, keys, await chooseTable(editor, keys));
  await customize(editor, line, `${describeKeys(keys)} now runs ${name}.`);
}

async function nameLastMacro(editor: Editor): Promise<string> {
  const keys = lastMacro(editor);
  const name = (await readLine(editor, { title: 'Name for the macro' })).trim();
  if (name === '') throw new Canceled();
  checkNewName(name);
  const kind = editor.names.find(name)?.definition?.kind;
  if (kind === 'command' || kind === 'subroutine') await confirm(editor, `Replace the ${kind} ${name}?`);
  await customize(editor, macroDefinition(editor, name, keys), `The macro is now named ${name}.`);
  return name;
}

export const keyCommands = [
  command({
    name: 'bind-to-key',
    keys: ['F-4'],
    help: `Ask for a command, and then for the keys that are to run it. The command may be VS Code's own, as vscode:<id>.
      With an argument it takes just one key, even a prefix. \`list-customizations\` makes the change last.`,
    run: async (context) => bind(context, (await readCommand(context.editor, 'Bind the command')).name),
  }),
  command({
    name: 'unbind-key',
    help: "Make keys run nothing. Once no key table binds a key, it is VS Code's again. With an argument it takes just one key, even a prefix.",
    async run(context) {
      const { editor } = context;
      const keys = await readKeys(context, 'Unbind the key:');
      const table = await chooseTable(editor, keys);
      const line = `(unbind-key ${quotedKeys(editor, keys)}${table === rootTableName ? '' : ` ${quotedString(table)}`})`;
      await customize(editor, line, `${describeKeys(keys)} is no longer bound.`);
    },
  }),
  command({
    name: 'create-prefix-command',
    help: 'Turn a key into a prefix like Ctrl-x, so that `bind-to-key` can bind sequences that start with it.',
    async run(context) {
      const { editor } = context;
      const keys = await readKeys(context, 'New prefix key:');
      await customize(
        editor,
        `(create-prefix-command ${quotedKeys(editor, keys)})`,
        `${describeKeys(keys)} is now a prefix key.`,
      );
    },
  }),
  command({
    name: 'insert-binding',
    help: 'Ask for keys, and insert the line of a command file that gives them their present binding.',
    async run({ editor, buffer }) {
      buffer.checkWritable();
      const { keys, entry } = await readKeySequence(editor, 'Insert the binding of:');
      if (!entry) throw new CommandError(`${describeKeys(keys)} is not bound to a command.`);
      buffer.insert(`${bindingLine(editor, entry.name, keys, modeTableFor(editor, keys))}\n`);
    },
  }),
  command({
    name: 'name-kbd-macro',
    help: 'Give the last macro a name, so that it stays when another is recorded.',
    run: async ({ editor }) => void (await nameLastMacro(editor)),
  }),
  command({
    name: 'bind-last-macro',
    keys: ['C-X A-n'],
    help: 'Give the last macro a name and a key.',
    run: async (context) => bind(context, await nameLastMacro(context.editor)),
  }),
  command({
    name: 'epsilon-keyboard',
    help: 'Give all keys their standard bindings again. This undoes `cua-keyboard`, and your own bindings too.',
    run: ({ editor }) => customize(editor, '(epsilon-keyboard)', 'The keys have their standard bindings.'),
  }),
  command({
    name: 'cua-keyboard',
    help: `Bind the usual keys of Windows programs: Ctrl with a, c, f, o, s, v, x, y and z, Home and End.
      Ctrl-x and Ctrl-c stay prefixes while nothing is highlighted. See \`epsilon-keyboard\`.`,
    run: ({ editor }) => customize(editor, '(cua-keyboard)', 'The keys are now those of Windows programs.'),
  }),
];
