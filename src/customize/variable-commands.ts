import { quotedString } from '../commands/editing/macros';
import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import { command, type CommandContext, summaryOf, type Value, type Variable } from '../core/names/declarations';
import { canonicalName, type Entry } from '../core/names/name-table';
import { requireVariable, type Scope, setVariable, valueFor } from '../core/set-variable';
import { checkValue } from '../core/names/variables';
import { choose, confirm } from '../core/prompt/choice';
import { readLine } from '../core/prompt/line-prompt';
import { byLabel, matching, readName } from '../core/prompt/readers';
import { insertDefaultResponse } from '../core/variables';
import { Journal } from './journal';
import { assignmentLine, customize, definitionLine, record } from './recording';
import { checkNewName, defineVariable, deletion, isBuiltIn } from './settings';
import { showAllVariables } from './variables';

function shown(value: Value): string {
  return typeof value === 'number' ? String(value) : quotedString(value);
}

function describeValue(editor: Editor, variable: Variable): string {
  const value = shown(editor.get(variable));
  return variable.perBuffer
    ? `${value} in this buffer, and ${shown(editor.variables.getDefault(variable))} by default`
    : value;
}

async function readVariable(editor: Editor, title: string, wantsSystem: boolean): Promise<Variable> {
  const includesSystem = wantsSystem || editor.get(showAllVariables) !== 0;
  const offers = ({ definition }: Entry) => definition?.kind === 'variable' && (includesSystem || !definition.system);
  const variable = requireVariable(editor, (await readName(editor, { title, noun: 'variable', offers })).name);
  if (variable.system && !includesSystem)
    throw new CommandError(`${variable.name} is a system variable. Use set-any-variable for it.`);
  return variable;
}

async function readScope(
  { editor, hasArgument, count }: CommandContext,
  { name, perBuffer }: Variable,
): Promise<Scope> {
  if (!perBuffer) return 'both';
  if (!editor.buffers.has(editor.buffer)) return 'default';
  if (hasArgument) return count === 0 ? 'buffer' : count < 0 ? 'default' : 'both';
  const choices = [
    { label: 'Both', key: 'b' },
    { label: "This buffer's value", key: 't' },
    { label: 'The default, for other buffers', key: 'd' },
  ];
  const answer = await choose(editor, { title: `Set which value of ${name}?`, choices, preferred: 0 });
  return (['both', 'buffer', 'default'] as const)[answer];
}

async function readValue(editor: Editor, variable: Variable): Promise<string> {
  let isEmpty = false;
  const answer = await readLine(editor, {
    title: `Set ${variable.name} to`,
    fallback: String(editor.get(variable)),
    onKey(_key, response) {
      isEmpty = response.size === 0;
      return false;
    },
  });
  // An empty response normally means the default, but deleting a string that was typed in for you empties it.
  return isEmpty && typeof variable.initial === 'string' && editor.get(insertDefaultResponse) ? '' : answer;
}

async function askAndSet(context: CommandContext, variable: Variable): Promise<void> {
  const { editor } = context;
  const { name } = variable;
  const value = valueFor(variable, await readValue(editor, variable));
  checkValue(variable, value);
  const scope = await readScope(context, variable);
  const report = `${name} is now ${shown(value)}${{ both: '', buffer: ' in this buffer', default: ' by default' }[scope]}.`;
  if (scope !== 'buffer') return customize(editor, assignmentLine(variable, value), report, scope);
  editor.echo.say(report);
  await setVariable(editor, name, value, scope);
}

async function editVariables(context: CommandContext): Promise<void> {
  const { editor, hasArgument } = context;
  for (;;) {
    const variables = editor.names.all().flatMap(({ name }) => editor.variables.named(name) ?? []);
    const listed = variables
      .filter(({ system }) => hasArgument || editor.get(showAllVariables) || !system)
      .map((variable) => ({
        label: variable.name,
        description: `${shown(editor.get(variable))}  ·  ${summaryOf(variable).replaceAll('`', '')}`,
      }))
      .sort(byLabel);
    const name = await readLine(editor, {
      title: 'Change which variable? Enter alone ends',
      history: 'variable',
      candidates: (typed) => matching(listed, canonicalName(typed)),
      completeOnEnter: true,
    });
    if (name === '') return;
    await askAndSet({ ...context, hasArgument: false }, requireVariable(editor, name.trim()));
  }
}

async function readNewName(editor: Editor, title: string): Promise<string> {
  const name = canonicalName((await readLine(editor, { title })).trim());
  if (name === '') throw new Canceled();
  checkNewName(name);
  if (editor.names.find(name)) throw new CommandError(`The name ${name} is taken.`);
  return name;
}

async function createVariable({ editor }: CommandContext): Promise<void> {
  const name = await readNewName(editor, 'Name of the new variable');
  const choices = [
    { label: 'A number', key: 'n' },
    { label: 'A string', key: 's' },
    { label: 'A number for each buffer', key: 'b' },
  ];
  const answer = await choose(editor, { title: `What does ${name} hold?`, choices, preferred: 0 });
  const [value, perBuffer] = [answer === 1 ? '' : 0, answer === 2];
  defineVariable(editor, name, value, perBuffer);
  await customize(editor, definitionLine({ name, perBuffer }, value), `${name} is now a variable.`);
}

function readAnyName(editor: Editor, title: string): Promise<Entry> {
  const offers = ({ definition }: Entry) =>
    ['command', 'macro', 'subroutine', 'variable'].includes(definition?.kind ?? '');
  return readName(editor, { title, noun: 'command, macro or variable', offers });
}

async function deleteName({ editor }: CommandContext): Promise<void> {
  const { name } = await readAnyName(editor, 'Delete the name');
  const change = deletion(editor, name);
  const report = `${name} is deleted.`;
  const journal = editor.state(Journal);
  const isOnlyInJournal =
    !isBuiltIn(editor, name) && ['macro', 'variable'].some((kind) => journal.entries.get(`${kind} ${name}`)?.text);
  if (!isOnlyInJournal) {
    await confirm(editor, `Delete ${name}?`);
    return customize(editor, `(delete-name ${quotedString(name)})`, report);
  }
  await change.apply();
  journal.takeBack((entry) => entry.name === name);
  editor.echo.say(report);
  await record(editor);
}

export const variableCommands = [
  command({
    name: 'set-variable',
    keys: ['F-8'],
    help: `Ask for a variable and its new value. For a per-buffer one it asks which value to set, unless an argument says:
      zero for this buffer's, negative for the default, positive for both. \`list-customizations\` makes the change last.`,
    run: async (context) => askAndSet(context, await readVariable(context.editor, 'Set the variable', false)),
  }),
  command({
    name: 'set-any-variable',
    help: 'Like `set-variable`, but for system variables too.',
    run: async (context) => askAndSet(context, await readVariable(context.editor, 'Set any variable', true)),
  }),
  command({
    name: 'show-variable',
    keys: ['C-F-8'],
    help: "Show a variable's value.",
    async run({ editor }) {
      const variable = await readVariable(editor, 'Show the variable', true);
      editor.echo.say(`${variable.name} is ${describeValue(editor, variable)}.`);
    },
  }),
  command({
    name: 'edit-variables',
    help: 'List the variables with their values, and change one after another. An argument includes system variables.',
    run: editVariables,
  }),
  command({ name: 'create-variable', help: 'Define a variable of your own.', run: createVariable }),
  command({ name: 'delete-name', help: 'Remove a command, macro, subroutine or variable.', run: deleteName }),
  command({
    name: 'change-name',
    help: 'Rename a command, macro, subroutine or variable. Its keys still run it.',
    async run({ editor }) {
      const { name } = await readAnyName(editor, 'Change the name');
      const newName = await readNewName(editor, `New name for ${name}`);
      await customize(
        editor,
        `(change-name ${quotedString(name)} ${quotedString(newName)})`,
        `${name} is now ${newName}.`,
      );
    },
  }),
];
