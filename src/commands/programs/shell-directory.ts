// We cannot see a shell's directory, so we read it from the prompt, or else follow the commands that change it.
import type { Editor } from '../../core/editor';
import { absoluteName, expandFileName, withVariables } from '../../core/file-names';
import { numberVariable } from '../../core/names/declarations';
import { resolvePath } from '../../core/paths';
import { bufferDirectory } from '../../core/prompt/file-prompt';
import type { TextBuffer } from '../../core/text/buffer';
import { unlessFileError } from '../file-patterns/file-patterns';

export const useProcessCurrentDirectory = numberVariable({
  name: 'use-process-current-directory',
  help: "If zero, a process buffer keeps the directory that it started in, and does not follow its shell's.",
  initial: 1,
});

/** `C:\dir>` of cmd and `PS C:\dir> ` of PowerShell, perhaps after the `(name)` of a Python environment. */
const windowsPrompt = /(?:^|[\n>])(?:\([^()\n]*\) )?(PS (?:\S+::)?)?((?:[a-z]:|\\\\[^\\\s<>]+)\\[^<>|"\n]*)> ?$/i;
const longestPrompt = 1000;

const shChange = /^\s*(cd|pushd|popd)(?:\s+("[^"]*"|'[^']*'|(?:\\.|[^\s;&|])+))?\s*(?:$|;|&&)/;
/** cmd needs no blank before `..` or `\`, and no quotes around a name with blanks. */
const windowsChange =
  /^\s*@?(cd|chdir|pushd|popd|sl|(?:set|push|pop)-location)(?=[\s.\\/"&;]|$)\s*(\/d\s+|-(?:literal)?path\s+)?((?:"[^"]*"?|[^"&|;])*)/i;

const driveOf = (file: string) => /^[a-z]:/i.exec(file)?.[0].toUpperCase();

export class ShellDirectory {
  isPowerShell = false;
  isAtWindowsPrompt = false;
  private promptTells = false;
  private lastOutput = '';
  private previous: string | undefined;
  private readonly pushed: string[] = [];
  /** cmd has a directory on each drive. */
  private readonly onDrive = new Map<string, string>();
  /** The letter by which cmd knows the share that it was started in. */
  private lentDrive: { letter: string | undefined; share: string } | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly buffer: TextBuffer,
  ) {}

  noteOutput(text: string): void {
    if (this.editor.host.environment.platform !== 'windows' || text === '') return;
    this.lastOutput = (this.lastOutput + text).slice(-longestPrompt);
    const prompt = windowsPrompt.exec(this.lastOutput);
    this.isAtWindowsPrompt = prompt !== null;
    if (!prompt) return;
    const shown = prompt[2].replaceAll('\\', '/').replace(/^[a-z]:/, (drive) => drive.toUpperCase());
    const share = /^\/\/[^/]+\/[^/]+/.exec(this.current)?.[0];
    if (share && !this.promptTells) this.lentDrive = { letter: driveOf(shown), share };
    const { letter, share: lent = '' } = this.lentDrive ?? {};
    if (this.editor.get(useProcessCurrentDirectory))
      this.buffer.directory = resolvePath('/', letter && driveOf(shown) === letter ? lent + shown.slice(2) : shown);
    [this.promptTells, this.isPowerShell, this.lastOutput] = [true, prompt[1] !== undefined, ''];
  }

  async noteInput(line: string): Promise<void> {
    this.isAtWindowsPrompt = false;
    if (/^\s*(?:set\s+)?prompt\b/i.test(line)) this.promptTells = false;
    if (this.promptTells || !this.editor.get(useProcessCurrentDirectory)) return;
    await (this.editor.host.environment.platform === 'windows' ? this.followWindows(line) : this.followSh(line));
  }

  private get current(): string {
    return resolvePath(bufferDirectory(this.editor, this.buffer), '.');
  }

  private async followSh(line: string): Promise<void> {
    const [, verb, word = '~'] = shChange.exec(line) ?? [];
    if (!verb) return;
    const name = word.replace(/^(["'])(.*)\1$/, '$2').replace(/\\(.)/g, '$1');
    if (verb === 'popd') return this.moveTo(this.pushed.pop());
    await this.moveTo(name === '-' ? this.previous : expandFileName(this.editor, name, this.current), verb === 'pushd');
  }

  private async followWindows(line: string): Promise<void> {
    const directoryOn = (drive: string) =>
      drive === driveOf(this.current) ? this.current : (this.onDrive.get(drive) ?? `${drive}/`);
    if (/^\s*[a-z]:\s*$/i.test(line)) return this.moveTo(directoryOn(line.trim().toUpperCase()));
    const [, verb, flag, rest = ''] = windowsChange.exec(line) ?? [];
    if (/^pop/i.test(verb ?? '')) return this.moveTo(this.pushed.pop());
    const name = rest
      .trim()
      .replace(/^'(.*)'$/, '$1')
      .replaceAll('"', '')
      .replace(/\$env:(\w+)/gi, '%$1%');
    // Alone, cd only prints the directory.
    if (name === '') return;
    const drive = driveOf(name);
    const target = absoluteName(
      this.editor,
      withVariables(this.editor, name),
      drive ? directoryOn(drive) : this.current,
    );
    const staysOnDrive = /^(cd|chdir)$/i.test(verb ?? '') && !flag && !this.isPowerShell;
    if (drive && drive !== driveOf(this.current) && staysOnDrive) this.onDrive.set(drive, target);
    else await this.moveTo(target, /^push/i.test(verb ?? ''));
  }

  private async moveTo(directory: string | undefined, pushes = false): Promise<void> {
    if (directory === undefined) return;
    const info = await unlessFileError(this.editor.host.files.stat(directory));
    if (!info?.isDirectory || this.promptTells) return;
    const { current } = this;
    if (pushes) this.pushed.push(current);
    this.onDrive.set(driveOf(current) ?? '', current);
    [this.previous, this.buffer.directory] = [current, directory];
  }
}
