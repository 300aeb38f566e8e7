// What a prompt for a file or a pattern lists: the entries of the directory typed so far, and the names of variables.
import { decodeText } from '../decode';
import type { Editor } from '../editor';
import { FileError } from '../errors';
import { customizationDirectory, expandFileName, Substitutions, withSlashes } from '../file-names';
import { directoryOf, separatorOf, withFinalSlash } from '../paths';
import { quickestReader } from '../search-path';
import { ignoredByCompletion } from './ignored-files';
import type { Candidate } from './line-prompt';
import { byLabel, matching } from './readers';

function orNothing(error: unknown): undefined {
  if (!(error instanceof FileError)) throw error;
}

/** Reads subst_vars, whose lines are `name=value`. */
async function readSubstitutions(editor: Editor): Promise<void> {
  const directory = customizationDirectory(editor);
  if (!directory) return;
  const bytes = await quickestReader(editor).read(`${directory}/subst_vars`).catch(orNothing);
  const lines = (bytes ? decodeText(bytes).text : '').matchAll(/^[ \t]*(@?\w+)[ \t]*=(.*)$/gm);
  editor.state(Substitutions).values = new Map(Array.from(lines, ([, name, value]) => [name, value.trim()]));
}

interface FileCandidate extends Candidate {
  isIgnored: boolean;
}

/** Ignored files are left out only while another starts with what is typed, so that any file can be completed. */
function offered(listing: FileCandidate[], typed: string): Candidate[] {
  const starts = ({ label }: Candidate) => label.toLowerCase().startsWith(typed.toLowerCase());
  const wanted = listing.filter(({ label, isIgnored }) => !isIgnored || label === typed);
  const hasOther = wanted.some((one) => !one.isIgnored && starts(one));
  return matching(hasOther ? wanted : listing, typed);
}

/** Serves one prompt, and reads each directory once. */
export class FileCompletion {
  private readonly listings = new Map<string, FileCandidate[]>();
  private substitutions: Promise<void> | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly base: string,
    private readonly onlyDirectories = false,
  ) {}

  /** Makes the names in subst_vars known, if the text may use one. */
  async prepareFor(typed: string): Promise<void> {
    if (/[$%]/.test(typed)) await (this.substitutions ??= readSubstitutions(this.editor));
  }

  async candidates(typed: string): Promise<Candidate[]> {
    await this.prepareFor(typed);
    const slashed = withSlashes(this.editor, typed);
    const afterDrive = this.isWindows ? /^(?:.*\/)?"?[a-z]:(?!.*\/)/i.exec(slashed)?.[0] : undefined;
    const start = typed.slice(0, (afterDrive ?? directoryOf(slashed)).length);
    const listing = this.listings.get(start) ?? (await this.list(start));
    this.listings.set(start, listing);
    return [...offered(listing, typed.slice(start.length)), ...this.variables(typed)];
  }

  private get isWindows(): boolean {
    return this.editor.host.environment.platform === 'windows';
  }

  private async list(start: string): Promise<FileCandidate[]> {
    const directory = expandFileName(this.editor, start, this.base);
    const entries = (await this.editor.host.files.list(directory).catch(orNothing)) ?? [];
    const separator = start.endsWith('/') ? '/' : separatorOf(directory);
    const ignores = ignoredByCompletion(this.editor);
    const candidates = entries
      .filter(({ isDirectory }) => isDirectory || !this.onlyDirectories)
      .map(({ name, isDirectory }) => {
        const label = isDirectory ? name + separator : name;
        const isIgnored = ignores(withFinalSlash(directory) + name, isDirectory);
        return { label, text: start + label, partial: isDirectory, isIgnored };
      });
    return candidates.sort(byLabel);
  }

  private variables(typed: string): Candidate[] {
    const begun = (this.isWindows ? /(\$\{?|(?<![\w)])%)(@?\w*)$/ : /(\$\{?)(@?\w*)$/).exec(typed);
    if (!begun) return [];
    const [, opening, start] = begun;
    const closing = { '${': '}', '%': '%' }[opening] ?? '';
    const { editor } = this;
    const names = new Set([
      '@ecustom',
      ...editor.state(Substitutions).values.keys(),
      ...(editor.host.environment.variableNames?.() ?? []),
    ]);
    return [...names]
      .filter((name) => name.toLowerCase().startsWith(start.toLowerCase()))
      .map((name) => opening + name + closing)
      .map((label) => ({ label, text: typed.slice(0, begun.index) + label, partial: true }))
      .sort(byLabel);
  }
}
