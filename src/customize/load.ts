// Runs command files. A statement that fails becomes a problem at its line, and the rest still apply.
import { plural } from '../commands/editing/locating';
import { decodeOwnFile, decodeText } from '../core/decode';
import type { Editor } from '../core/editor';
import { Canceled, CommandError, FileError, messageOf } from '../core/errors';
import { expandFileName } from '../core/file-names';
import { commandIndexOf } from '../core/keys/codes';
import { MouseKeyError } from '../core/keys/notation';
import { canonicalName, hostCommandPrefix } from '../core/names/name-table';
import type { Scope } from '../core/set-variable';
import { baseName, directoryOf } from '../core/paths';
import { findOnPath, quickestReader } from '../core/search-path';
import { requireTrust } from '../core/trust';
import { Inventory } from './inventory';
import { Journal } from './journal';
import {
  LeftToVsCode,
  NotYetDefined,
  PartlyApplied,
  type Problem,
  Problems,
  type Severity,
  type CommandSource,
} from './problems';
import { defineVariable } from './settings';
import { meaningOf, type Surroundings } from './statements';
import { type CommandStatement, statementsIn } from './syntax';

const largestFile = 10 * 1024 * 1024;
const deepestNesting = 20;
/** Past this many, it is some other kind of file. */
const mostMalformed = 1000;
const longestMessage = 400;
/** Until then the abort key waits its turn, so that one typed ahead does not cut einit.ecm short. */
const patienceMs = 2000;

export interface LoadOutcome {
  /** The most serious kind of problem, if there is any. */
  severity: Severity | undefined;
  message: string;
}

interface Pending {
  statement: CommandStatement;
  source: CommandSource;
  turn: number;
}

/** Ends every nested file at once: links can make a circle whose names all differ. */
class TooDeep extends CommandError {}

const fileOf = (source: CommandSource) => (typeof source === 'string' ? source : source.file);
const nameOf = (source: CommandSource) => (typeof source === 'string' ? baseName(source) : source.name);

function checkSize(name: string, size: number): void {
  if (size > largestFile) throw new CommandError(`${name} was not loaded: a command file can hold at most 10 MB.`);
}

export async function readCommandFile(editor: Editor, file: string): Promise<Uint8Array> {
  const files = quickestReader(editor);
  const info = await editor.reader.interruptibly(files.stat(file));
  if (!info) throw new FileError('ENOENT', file);
  checkSize(file, info.size);
  return editor.reader.interruptibly(files.read(file));
}

export async function commandFileText(editor: Editor, file: string): Promise<string> {
  const decoding = decodeOwnFile(editor.host.files, await readCommandFile(editor, file), file);
  return (await editor.reader.interruptibly(decoding)).text;
}

async function textOf(editor: Editor, source: CommandSource): Promise<string> {
  if (typeof source === 'string') return commandFileText(editor, source);
  await source.document?.load();
  checkSize(source.name, source.size);
  return decodeText(new TextEncoder().encode(source.slice())).text;
}

/** A line in the form that Epsilon writes is right for Epsilon, so it is no error if it cannot apply here. */
function severityOf(error: unknown, { kind }: CommandStatement): Severity {
  if (error instanceof LeftToVsCode || error instanceof MouseKeyError) return 'information';
  const severity = error instanceof NotYetDefined || error instanceof PartlyApplied ? error.severity : 'error';
  return severity === 'error' && error instanceof CommandError && kind !== 'call' && kind !== 'malformed'
    ? 'warning'
    : severity;
}

/** The sources being read, outermost first. Loads may also nest through a macro or EEL. */
class Nesting {
  readonly sources: CommandSource[] = [];
}

export function isLoadingCommands(editor: Editor): boolean {
  return editor.state(Nesting).sources.length > 0;
}

class Load {
  private readonly problems = new Map<CommandSource, Problem[]>();
  private readonly waiting: Pending[] = [];
  private readonly macros = new Map<string, Pending>();
  private readonly started = performance.now();
  private depth = 0;

  constructor(
    private readonly editor: Editor,
    private readonly scope: Scope,
  ) {}

  async run(source: CommandSource): Promise<LoadOutcome> {
    try {
      await this.crediting(source, async () => {
        await this.read(source);
        await this.finish();
      });
    } finally {
      for (const [from, problems] of this.problems) this.publish(from, problems);
    }
    return this.outcome(source);
  }

  private crediting(source: CommandSource, work: () => Promise<void>): Promise<void> {
    const [inventory, file] = [this.editor.state(Inventory), fileOf(source) ?? nameOf(source)];
    // Until its statements have been read.
    inventory.begin(file).isLoaded = false;
    return inventory.during(file, work);
  }

  private publish(source: CommandSource, problems: Problem[]): void {
    const file = fileOf(source) ?? nameOf(source);
    problems.sort((one, other) => one.line - other.line);
    Object.assign(this.editor.state(Inventory).begin(file), {
      isLoaded: true,
      notes: problems.map((problem) => ({ ...problem, file })),
    });
    this.editor.state(Problems).found.emit(source, problems);
  }

  private async read(source: CommandSource): Promise<void> {
    const { sources } = this.editor.state(Nesting);
    const isAgain = sources.some((other) => (fileOf(other) ?? other) === (fileOf(source) ?? source));
    const chain = [...sources, source].map(nameOf).join(' → ');
    if (isAgain) throw new CommandError(`These files load each other in a circle: ${chain}.`);
    if (sources.length >= deepestNesting)
      throw new TooDeep(`Command files are nested over ${deepestNesting} deep: ${chain}.`);
    requireTrust(this.editor, fileOf(source));
    const text = await textOf(this.editor, source);
    this.problems.set(source, []);
    sources.push(source);
    this.depth++;
    try {
      let malformed = 0;
      for (const statement of statementsIn(text)) {
        const pending = { statement, source, turn: this.editor.state(Journal).nextTurn() };
        if (statement.kind === 'malformed' && ++malformed > mostMalformed)
          throw new CommandError(
            `${nameOf(source)} is not a command file: over ${mostMalformed} of its lines mean nothing.`,
          );
        await this.attempt(pending, false);
      }
    } finally {
      sources.pop();
      this.depth--;
    }
  }

  private async readNamed(name: string, from: CommandSource): Promise<void> {
    const { editor } = this;
    const parent = fileOf(from);
    for (const candidate of [name, `${name}.ecm`]) {
      const beside = parent && expandFileName(editor, candidate, directoryOf(parent));
      const isBeside = beside && (await quickestReader(editor).stat(beside))?.isDirectory === false;
      const file = isBeside ? beside : await findOnPath(editor, candidate);
      if (file) return this.crediting(file, () => this.read(file));
    }
    throw new CommandError(`${name} is neither beside this file nor on the EPSPATH.`);
  }

  private async attempt(pending: Pending, isLastChance: boolean): Promise<void> {
    const { editor, scope } = this;
    const { statement, source, turn } = pending;
    const journal = editor.state(Journal);
    if (editor.reader.isOverdue && performance.now() - this.started > patienceMs) await editor.reader.breathe();
    try {
      const surroundings: Surroundings = { editor, scope, loadFile: (name) => this.readNamed(name, source) };
      const meaning = meaningOf(surroundings, statement);
      if (meaning.subject === undefined) return await meaning.apply();
      // A statement that had to wait must not undo a later one.
      if ((journal.entries.get(meaning.subject)?.turn ?? 0) > turn) return;
      await meaning.apply();
      journal.note(meaning, statement.text, turn);
      if (meaning.name && meaning.isDefinition) this.macros.set(meaning.name, pending);
      if (meaning.remark) this.complain(pending, 'information', meaning.remark);
    } catch (error) {
      if (error instanceof Canceled || (error instanceof TooDeep && this.depth > 1)) throw error;
      if (error instanceof NotYetDefined && !isLastChance) return void this.waiting.push(pending);
      if (!(error instanceof CommandError)) editor.host.workbench.logError(error);
      this.complain(pending, severityOf(error, statement), messageOf(error) || 'This command failed.');
    }
  }

  /** Tries again the statements that named something before its definition. */
  private async finish(): Promise<void> {
    const { editor } = this;
    const { names } = editor;
    const bindings = this.waiting.flatMap(({ statement }) => (statement.kind === 'binding' ? [statement] : []));
    // Epsilon's own lines define a key table, or a variable, just by using it.
    const bound = new Set(bindings.map(({ command }) => canonicalName(command)));
    for (const { table } of bindings)
      if (bound.has(canonicalName(table)) && !names.find(table)) names.createTable(table);
    for (const pending of this.waiting) {
      const { statement } = pending;
      if (statement.kind === 'variable' && !names.find(statement.name)) {
        defineVariable(editor, statement.name, statement.value.value, statement.perBuffer);
        this.complain(pending, 'warning', `${statement.name} is a new variable here: no built-in command reads it.`);
      }
      await this.attempt(pending, true);
    }
    for (const [name, pending] of this.macros) {
      const definition = names.find(name)?.definition;
      const missing = (definition?.kind === 'macro' ? definition.keys : [])
        .map((key) => names.at(commandIndexOf(key) ?? 0))
        .find((entry) => entry && !entry.definition && !entry.name.startsWith(hostCommandPrefix));
      if (missing) this.complain(pending, 'warning', `This macro runs ${missing.name}, but no command has that name.`);
    }
  }

  private complain({ statement, source }: Pending, severity: Severity, text: string): void {
    const { line, column } = statement;
    const columns = { from: column, to: column + statement.text.split('\n', 1)[0].length };
    const message = text.length > longestMessage ? `${text.slice(0, longestMessage)}…` : text;
    this.problems.get(source)?.push({ line, columns, severity, message });
  }

  private outcome(source: CommandSource): LoadOutcome {
    const all = [...this.problems].flatMap(([from, problems]) => problems.map((problem) => ({ ...problem, from })));
    const [errors, warnings, notes] = ['error', 'warning', 'information'].map((wanted) =>
      all.filter(({ severity }) => severity === wanted),
    );
    const name = nameOf(source);
    const [first] = errors;
    if (first) {
      const place = first.from === source ? `Line ${first.line + 1}` : `${nameOf(first.from)}, line ${first.line + 1}`;
      const message = `${name}: ${plural(errors.length, 'line')} could not be applied. ${place}: ${first.message}`;
      return { severity: 'error', message };
    }
    const idle = warnings.length + notes.length;
    const remark = idle > 0 ? ` check-customizations has notes on ${plural(idle, 'line')}.` : '';
    return { severity: (warnings[0] ?? notes[0])?.severity, message: `${name} loaded.${remark}` };
  }
}

/** Throws only if the source itself cannot be read or trusted, or the user aborts. */
export function loadCommands(editor: Editor, source: CommandSource, scope: Scope = 'both'): Promise<LoadOutcome> {
  return new Load(editor, scope).run(source);
}
