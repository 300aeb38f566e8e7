// check-customizations: one page on what the user's files gave, and what in them does not work.
import { plural } from '../commands/editing/locating';
import { findFile } from '../commands/files/files';
import type { Editor } from '../core/editor';
import type { PageBlock, PageSpan } from '../core/host/viewer';
import type { Key } from '../core/keys/codes';
import { describeKeys } from '../core/keys/notation';
import { command } from '../core/names/declarations';
import { canonicalName, type Entry, isCommand } from '../core/names/name-table';
import { nearestWord } from '../core/nearest-word';
import { baseName, shownName } from '../core/paths';
import { findOnPath, searchPath } from '../core/search-path';
import { Documentation } from '../help/documentation';
import { keySpan, nameLink, quiet, showPage } from '../help/pages';
import { block, joined } from '../help/viewer/page';
import { withVisibleControls } from '../help/viewer/text-page';
import { Viewer } from '../help/viewer/viewer';
import { type Advice, adviceOn, missingNameIn } from './advice';
import { initFileName } from './init-file';
import { type GivenBinding, Inventory, type LineNote, type LoadedFile } from './inventory';
import { loadCustomizations } from './variables';

/** Of each kind, in each file. The viewer would be slow to lay out more. */
const mostListed = 3000;
/** Looking for a similar name takes a few milliseconds. */
const mostSuggestions = 50;
const severities = ['error', 'warning', 'information'];

async function goTo(editor: Editor, file: string, line: number): Promise<void> {
  await editor.state(Viewer).removeFinal();
  const open = editor.buffers.withFile(file) ?? editor.buffers.named(file);
  if (open) await editor.show(open);
  const buffer = open ?? (await findFile(editor, file));
  buffer.point = buffer.startOfLine(line);
}

/** The keys that lead from the root to each table that they reach. */
function prefixesOf({ names, rootKeys }: Editor): Map<unknown, Key[]> {
  const prefixes = new Map([[rootKeys, [] as Key[]]]);
  for (const [table, keys] of prefixes) {
    for (const [key, index] of table.entries()) {
      const definition = names.at(index)?.definition;
      if (definition?.kind === 'table' && !prefixes.has(definition.table))
        prefixes.set(definition.table, [...keys, key]);
    }
  }
  return prefixes;
}

function capped<Item>(items: Item[], toBlock: (item: Item) => PageBlock): PageBlock[] {
  const more = items.length > mostListed ? [block('indented', quiet(`And ${items.length - mostListed} more.`))] : [];
  return [...items.slice(0, mostListed).map(toBlock), ...more];
}

class Report {
  private readonly prefixes;
  private readonly names: string[];
  private suggestionsLeft = mostSuggestions;

  constructor(private readonly editor: Editor) {
    this.prefixes = prefixesOf(editor);
    this.names = editor.names.all().map(({ name }) => name);
  }

  async blocks(): Promise<PageBlock[]> {
    const files = [...this.editor.state(Inventory).files.values()].map((file) => this.upToDate(file));
    return [
      block('heading', 'Your customizations'),
      block('text', summaryOfFiles(files)),
      ...(await this.whereBlocks(files)),
      ...files.flatMap((file) => this.fileBlocks(file)),
    ];
  }

  /** A name that one EEL file lacked may have come with a later one. */
  private upToDate(file: LoadedFile): LoadedFile {
    const isDefined = (name: string | undefined) =>
      name !== undefined &&
      /[a-z]/.test(name) &&
      !/^(absent|constant|)$/.test(this.editor.names.find(name)?.definition?.kind ?? '');
    const notes = file.notes.filter(({ message }) => !isDefined(/^(\w+) is not defined/.exec(message)?.[1]));
    return { ...file, notes };
  }

  private async whereBlocks(files: LoadedFile[]): Promise<PageBlock[]> {
    const { editor } = this;
    const init = await findOnPath(editor, initFileName);
    const edocs = (await editor.state(Documentation).sources()).filter(({ info }) => info);
    const why = editor.get(loadCustomizations) ? 'Alt-x load-file loads it now.' : 'The -noinit flag skipped it.';
    const start = { text: 'edit-customizations', style: 'code' } as const;
    return [
      block('subheading', 'Files'),
      ...(init ? [] : [block('text', `No ${initFileName} was found. Alt-x `, start, ' starts one.')]),
      ...(init && !files.some(({ file }) => file === init)
        ? [block('text', this.link(init), quiet(`  Not loaded. ${why}`))]
        : []),
      ...files.map(({ file, isLoaded }) =>
        block('text', this.link(file), quiet(isLoaded ? '  Loaded.' : '  Not loaded, because of an error.')),
      ),
      ...edocs.map(({ file }) => block('text', this.link(file), quiet('  Read when you ask for help.'))),
      block('text', quiet('Files are looked for in these directories, in order:')),
      ...searchPath(editor).map((directory) => block('indented', shownName(directory))),
    ];
  }

  private fileBlocks({ file, defined, bindings, notes }: LoadedFile): PageBlock[] {
    const entries = [...defined].filter((entry) => isCommand(entry) || entry.definition?.kind === 'subroutine');
    const isMode = ({ name }: Entry) => name.endsWith('-mode');
    const isReplacement = ({ original }: Entry) => original && 'help' in original && !('compiled' in original);
    const suffixes = entries.flatMap(({ name }) => /^suffix-(?!none$|default$)(.+)/.exec(name)?.[1] ?? []);
    const listed = (label: string, spans: PageSpan[]) =>
      spans.length > 0
        ? [{ kind: 'text' as const, spans: [quiet(`${label}: `), ...joined(spans.slice(0, mostListed))] }]
        : [];
    const links = (wanted: (entry: Entry) => unknown) =>
      entries.filter(wanted).map(({ name }) => nameLink(this.editor, name));
    const parts = [
      ...listed(
        'Commands',
        links((entry) => entry.definition?.kind === 'command' && !isMode(entry)),
      ),
      ...listed(
        'Macros',
        links((entry) => entry.definition?.kind === 'macro'),
      ),
      ...listed(
        'Modes',
        links((entry) => isCommand(entry) && isMode(entry)),
      ),
      ...listed(
        'File types',
        suffixes.map((suffix) => ({ text: `.${suffix}`, style: 'code' })),
      ),
      ...listed('Replaces', links(isReplacement)),
      ...(bindings.size > 0 ? [block('text', quiet('Keys:'))] : []),
      ...capped([...bindings.values()], (binding) => this.bindingBlock(binding)),
    ];
    return [
      block('heading', baseName(file)),
      ...(parts.length > 0 ? parts : [block('text', quiet('It gave no commands, modes or keys.'))]),
      ...this.noteBlocks(notes),
    ];
  }

  private bindingBlock({ table, key, index }: GivenBinding): PageBlock {
    const { editor } = this;
    const keyTable = table.definition?.kind === 'table' ? table.definition.table : undefined;
    const [prefix, entry] = [this.prefixes.get(keyTable), editor.names.at(index)];
    const meaning = entry?.definition?.kind === 'table' ? quiet('a prefix') : entry && nameLink(editor, entry.name);
    return block(
      'indented',
      keySpan(describeKeys([...(prefix ?? []), key])),
      quiet(prefix ? '  ' : ` in ${table.name}  `),
      meaning ?? quiet('unbound'),
      ...(keyTable?.get(key) === index ? [] : [quiet('  (changed since)')]),
    );
  }

  private noteBlocks(notes: LineNote[]): PageBlock[] {
    const rank = ({ severity }: LineNote) => severities.indexOf(severity);
    const groups = new Map<Advice, LineNote[]>();
    for (const note of notes.toSorted((one, other) => rank(one) - rank(other) || one.line - other.line)) {
      const advice = adviceOn(note);
      if (!groups.get(advice)?.push(note)) groups.set(advice, [note]);
    }
    return [...groups].flatMap(([{ title, text }, members]) => [
      block('subheading', title),
      block('text', quiet(text)),
      ...capped(members, (note) => this.noteBlock(note)),
    ]);
  }

  private noteBlock({ file, line, message }: LineNote): PageBlock {
    const missing = missingNameIn(message);
    const others = () => this.names.filter((name) => name !== canonicalName(missing ?? ''));
    const meant = missing && this.suggestionsLeft-- > 0 && nearestWord(canonicalName(missing), others());
    return block(
      'indented',
      this.link(file, line),
      `  ${withVisibleControls(message)}`,
      ...(meant ? [' Did you mean ', nameLink(this.editor, meant), '?'] : []),
    );
  }

  private link(file: string, line?: number): PageSpan {
    const text = line === undefined ? shownName(file) : `${baseName(file)}:${line + 1}`;
    return { text, follow: () => goTo(this.editor, file, line ?? 0) };
  }
}

function summaryOfFiles(files: LoadedFile[]): string {
  if (files.length === 0) return 'No customizations are loaded.';
  const notes = files.flatMap((file) => file.notes);
  const countOf = (some: LineNote[]) => new Set(some.map(({ file, line }) => `${line} ${file}`)).size;
  const [failing, idle] = [false, true].map((isIdle) =>
    countOf(notes.filter(({ severity }) => (severity === 'information') === isIdle)),
  );
  const found = `${plural(files.length, 'file')} found.`;
  const trouble = failing > 0 ? `${plural(failing, 'line')} to look at.` : 'Nothing needs a change.';
  return idle > 0 ? `${found} ${trouble} ${plural(idle, 'line')} without effect here.` : `${found} ${trouble}`;
}

export const checkCustomizations = command({
  name: 'check-customizations',
  help: `Show which of your command files and EEL files were found, the commands, modes and keys that each gave, and
    every line that does not work here, with a link to it and what to do.`,
  run: async ({ editor }) => showPage(editor, { name: 'Customizations', blocks: await new Report(editor).blocks() }),
});
