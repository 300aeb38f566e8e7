import { plural } from '../commands/editing/locating';
import { macroDefinition, quotedKeys } from '../commands/editing/macros';
import { readFileToWrite, shortName } from '../commands/files/saving';
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { allBindings } from '../core/names/bindings';
import { command } from '../core/names/declarations';
import type { Entry } from '../core/names/name-table';
import { readFileName } from '../core/prompt/file-prompt';
import { readBuffer } from '../core/prompt/readers';
import { requireTrust } from '../core/trust';
import { readIfPresent, replaceFile } from '../primitives/low-level/replace-file';
import { changeInitFile, initFile, openInitFile } from './init-file';
import { Journal } from './journal';
import { loadCommands, commandFileText } from './load';
import type { CommandSource } from './problems';
import { assignmentLine, definitionLine } from './recording';
import { appending, cleaning, listing, type Rewrite } from './rewrite';
import { SettingsLayer } from './settings-layer';
import { variableSubject } from './settings';
import { commandFileLanguage, statementsIn } from './syntax';

async function load(editor: Editor, source: CommandSource): Promise<void> {
  const { severity, message } = await loadCommands(editor, source);
  if (severity === 'error') throw new CommandError(message);
  editor.echo.say(message);
}

async function readCommandFileName(editor: Editor, title: string): Promise<string> {
  const { files } = editor.host;
  const file = await readFileName(editor, title);
  return !(await files.stat(file)) && (await files.stat(`${file}.ecm`)) ? `${file}.ecm` : file;
}

async function statementTexts(editor: Editor, file: string): Promise<string[]> {
  return Array.from(statementsIn(await commandFileText(editor, file)), ({ text }) => text);
}

async function changeAndShow(editor: Editor, rewrite: Rewrite, done: string, unchanged: string): Promise<void> {
  const result = await changeInitFile(editor, rewrite);
  if (result === 'unchanged') return editor.echo.say(unchanged);
  const buffer = await openInitFile(editor);
  buffer.point = buffer.end;
  await editor.show(buffer);
  editor.echo.say(result === 'saved' ? `${done}.` : `${done}, but it has other changes too, so it is not saved.`);
}

/** Toggles and EEL code set variables without a statement. */
function noteChangedVariables(editor: Editor): void {
  const journal = editor.state(Journal);
  for (const { name, definition, value } of editor.names.all()) {
    if (definition?.kind !== 'variable' || definition.system || value === undefined) continue;
    const subject = variableSubject(name);
    if (value === (journal.entries.get(subject)?.value ?? definition.initial)) continue;
    if (!editor.state(SettingsLayer).gave(name, value))
      journal.note({ subject, name, value }, assignmentLine(definition, value));
  }
}

function linesFor(editor: Editor, { name, definition }: Entry): string[] {
  switch (definition?.kind) {
    case 'variable':
      if (definition.actsOnceSet && editor.variables.isAssigned(definition))
        return [assignmentLine(definition, editor.variables.getDefault(definition))];
      return definition.system ? [] : [definitionLine(definition, editor.variables.getDefault(definition))];
    case 'macro':
      return [macroDefinition(editor, name, definition.keys)];
    case 'command':
    case 'subroutine':
      return [`; ${name} ${definition.kind}`];
    default:
      return [];
  }
}

/** Every binding, each after the prefix that it needs. */
function bindingLines(editor: Editor): string[] {
  const { names } = editor;
  const isUnnamed = (entry: Entry | undefined) => entry?.name.startsWith('-table-');
  return names.all().flatMap((owner) => {
    if (owner.definition?.kind !== 'table' || isUnnamed(owner)) return [];
    const { table } = owner.definition;
    const lines = table.entries().flatMap(([key, index]) => {
      const entry = names.at(index);
      if (entry?.definition?.kind !== 'table' || !isUnnamed(entry))
        return [`~${owner.name} ${quotedKeys(editor, [key])}: ${entry?.name}`];
      return allBindings(names, [entry.definition.table]).flatMap((bound) => {
        const keys = [key, ...bound.keys];
        const prefixes = bound.keys.map(
          (_, depth) => `(create-prefix-command ${quotedKeys(editor, keys.slice(0, depth + 1))} "${owner.name}")`,
        );
        return [...prefixes, `~${owner.name} ${quotedKeys(editor, keys)}: ${bound.entry.name}`];
      });
    });
    return [...new Set(lines)];
  });
}

export const fileCommands = [
  command({
    name: 'load-file',
    help: 'Run a command file, which is a file like einit.ecm. Lines that cannot be applied appear in the Problems panel.',
    run: async ({ editor }) => load(editor, await readCommandFileName(editor, 'Load the command file')),
  }),
  command({
    name: 'load-buffer',
    help: 'Run a buffer as a command file. See `load-file`.',
    run: async ({ editor, buffer }) => load(editor, await readBuffer(editor, 'Load the buffer', buffer.name)),
  }),
  command({
    name: 'edit-customizations',
    help: 'Open einit.ecm, the command file that runs at every start. `load-buffer` tries your changes at once.',
    run: async ({ editor }) => editor.show(await openInitFile(editor)),
  }),
  command({
    name: 'list-customizations',
    help: `Write your present bindings, macros and variables to the end of einit.ecm. The lines that set them before
      become comments, and all others stay. See \`record-customizations\` and \`clean-customizations\`.`,
    run({ editor }) {
      noteChangedVariables(editor);
      const rewrite = listing(editor, new Set(editor.state(Journal).entries.keys()));
      return changeAndShow(
        editor,
        rewrite,
        'Your customizations are in einit.ecm',
        'There are no customizations to list.',
      );
    },
  }),
  command({
    name: 'clean-customizations',
    help: 'Remove from einit.ecm the settings that later lines supersede, and those that `list-customizations` commented out.',
    run: ({ editor }) =>
      changeAndShow(
        editor,
        cleaning(editor),
        'The superseded lines are gone from einit.ecm',
        'einit.ecm has no superseded lines.',
      ),
  }),
  command({
    name: 'import-customizations',
    help: "Add to einit.ecm the lines of another command file, such as an older Epsilon's, and run them.",
    async run({ editor }) {
      const file = await readCommandFileName(editor, 'Import the command file');
      if (file === (await initFile(editor))) throw new CommandError('That is einit.ecm itself.');
      requireTrust(editor, file);
      const statements = [...statementsIn(await commandFileText(editor, file))];
      if (statements.every(({ kind }) => kind === 'malformed'))
        throw new CommandError(
          `${shortName(editor, file)} is not a command file. For a state file, import what Epsilon's list-all writes.`,
        );
      const rewrite: Rewrite = (text, lineEnd) => {
        const present = new Set(Array.from(statementsIn(text), (statement) => statement.text));
        return appending(
          text,
          statements.map((statement) => statement.text).filter((line) => !present.has(line)),
          lineEnd,
        );
      };
      await changeAndShow(editor, rewrite, 'The lines are in einit.ecm', 'einit.ecm has all those lines already.');
      const { severity, message } = await loadCommands(editor, file);
      if (severity === 'error') throw new CommandError(message);
    },
  }),
  command({
    name: 'list-all',
    help: 'Write every variable, macro, binding and function name to a command file. See `list-changes`.',
    async run({ editor }) {
      const file = await readFileToWrite(editor, 'List all in the file');
      const lines = [...editor.names.all().flatMap((entry) => linesFor(editor, entry)), ...bindingLines(editor)];
      await replaceFile(
        editor,
        file,
        new TextEncoder().encode(`${lines.join('\n')}\n`),
        await readIfPresent(editor.host.files, file),
      );
      editor.echo.say(`${shortName(editor, file)} written.`);
    },
  }),
  command({
    name: 'list-changes',
    help: 'Compare two files that `list-all` wrote, and show the lines that only the second has. Save them for `load-changes`.',
    async run({ editor }) {
      const before = new Set(await statementTexts(editor, await readCommandFileName(editor, 'The list from before')));
      const after = await statementTexts(editor, await readCommandFileName(editor, 'The list from after'));
      const changes = after.filter((line) => !before.has(line));
      const buffer =
        editor.buffers.all().find(({ language, document }) => !document && language === commandFileLanguage) ??
        editor.buffers.add('changes');
      buffer.language = commandFileLanguage;
      buffer.reset(changes.map((line) => `${line}\n`).join(''));
      await editor.show(buffer);
      editor.echo.say(`${plural(changes.length, 'change')}.`);
    },
  }),
  command({
    name: 'load-changes',
    help: 'Apply a file of changes that `list-changes` found.',
    run: async ({ editor }) => load(editor, await readCommandFileName(editor, 'Load the changes in')),
  }),
];
