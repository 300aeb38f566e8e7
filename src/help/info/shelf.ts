// Finding Info files along INFOPATH, and reading them.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { expandFileName } from '../../core/file-names';
import { stringVariable } from '../../core/names/declarations';
import { baseName, directoryOf, resolvePath } from '../../core/paths';
import { searchPath } from '../../core/search-path';
import { InfoManual, nodeSeparator, partNames, type Section, sectionsOf, writtenNodeName } from './manual';

export const infoPathUnix = stringVariable({
  name: 'info-path-unix',
  help: 'The directories of Info files, between colons, where INFOPATH is not set or ends in a colon. See `info`.',
  initial: '/usr/local/share/info:/usr/share/info:/usr/local/info:/usr/info:/opt/homebrew/share/info',
});

export const infoPathNonUnix = stringVariable({
  name: 'info-path-non-unix',
  help: '`info-path-unix` for Windows, with semicolons between the directories.',
  initial: '',
});

const largestFile = 64 * 2 ** 20;
const endings = ['', '.info', '-info', '.inf'];
const otherPackings = ['.bz2', '.xz', '.zst', '.Z'];
const infoFileName = /^(.+?)(?:[.-]info|\.inf)(?:\.gz)?$/i;

function infoDirectories(editor: Editor): string[] {
  const { environment } = editor.host;
  const [separator, variable] = environment.platform === 'windows' ? [';', infoPathNonUnix] : [':', infoPathUnix];
  const given = environment.variable('INFOPATH') ?? '';
  const listed = given === '' || given.endsWith(separator) ? given + editor.get(variable) : given;
  const named = listed.split(separator).flatMap((entry) => (entry ? [expandFileName(editor, entry)] : []));
  // An owner of Epsilon has its manual among its other files.
  const own = searchPath(editor).flatMap((directory) => [directory, resolvePath(directory, 'info')]);
  return [...new Set([...named, ...own])];
}

function unpacked(file: string, bytes: Uint8Array): Uint8Array {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  // A gzip file ends with its unpacked size.
  const size =
    bytes.length < 18 ? Infinity : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loading fflate builds tables, too slowly for start-up
  const { gunzipSync } = require('./gunzip') as typeof import('./gunzip');
  try {
    if (size <= largestFile) return gunzipSync(bytes, { out: new Uint8Array(size) });
  } catch {
    throw new CommandError(`${file} is a damaged gzip file.`);
  }
  throw new CommandError(`${file} is a gzip file that is cut short, or that unpacks to over 64 MB.`);
}

function sectionsOfText(text: string): Section[] {
  return sectionsOf(new TextEncoder().encode(text));
}

/** The manuals that have been read. */
export class InfoShelf {
  private readonly byFile = new Map<string, { modifiedAt: number; manual: InfoManual }>();

  constructor(private readonly editor: Editor) {}

  /** @param beside A directory to try first. */
  async open(name: string, beside?: string): Promise<InfoManual> {
    if (name.toLowerCase() === 'dir') return this.contents();
    const { editor } = this;
    const usual = /[/\\]/.test(name) ? [editor.directory] : infoDirectories(editor);
    const stems = [...new Set([name, name.toLowerCase()])].flatMap((stem) => endings.map((ending) => stem + ending));
    const files = [...(beside ? [beside] : []), ...usual].flatMap((directory) =>
      stems.map((stem) => expandFileName(editor, stem, directory)),
    );
    const found = await this.firstOf(files);
    if (!found) throw new CommandError(`No Info file is named ${name}. INFOPATH lists the directories to search.`);
    const known = this.byFile.get(found.file);
    if (known?.modifiedAt === found.modifiedAt) return known.manual;
    const manual = await this.assemble(found.file, await this.read(found.file));
    this.byFile.set(found.file, { modifiedAt: found.modifiedAt, manual });
    return manual;
  }

  /** The manual whose main file has this text, which need not be saved. */
  ofText(file: string, text: string): Promise<InfoManual> {
    return this.assemble(file, sectionsOfText(text));
  }

  private async assemble(file: string, main: Section[]): Promise<InfoManual> {
    const directory = directoryOf(file) || undefined;
    const parts = partNames(main).map(async (part) => {
      const found = await this.firstOf([resolvePath(directory ?? this.editor.directory, baseName(part))]);
      if (!found) throw new CommandError(`${file} is split into parts, and the part ${part} is missing.`);
      return this.read(found.file);
    });
    const name = infoFileName.exec(baseName(file))?.[1] ?? baseName(file);
    const manual = new InfoManual(name, directory, [...main, ...(await Promise.all(parts)).flat()]);
    if (manual.nodes.length === 0) throw new CommandError(`${file} is not an Info file: it has no nodes.`);
    return manual;
  }

  /** One node with the menus of all `dir` files, and then the manuals that none of them lists. */
  private async contents(): Promise<InfoManual> {
    const { files } = this.editor.host;
    const menus: string[] = [];
    const present = new Set<string>();
    for (const directory of infoDirectories(this.editor)) {
      const entries = await files.list(directory).catch(() => []);
      for (const { name } of entries) present.add(infoFileName.exec(name)?.[1] ?? '');
      const found = entries.length > 0 && (await this.firstOf([resolvePath(directory, 'dir')]));
      const top = found && (await this.read(found.file)).find(writtenNodeName);
      if (top) menus.push(/^\* Menu:.*\n([^]*)/im.exec(top.text)?.[1].trim() ?? '');
    }
    const isListed = (name: string) => menus.some((menu) => menu.includes(`(${name})`) || menu.includes(`(${name}.`));
    const others = [...present].filter((name) => name !== '' && !isListed(name)).sort();
    if (others.length > 0) menus.push(['Other manuals', ...others.map((name) => `* ${name}: (${name}).`)].join('\n'));
    if (menus.length === 0) throw new CommandError('No Info files were found. Set INFOPATH to their directories.');
    const head = `${nodeSeparator}\nFile: dir,  Node: Top\n\nThese are the Info manuals here. Enter follows a link, m picks one by name, and ? lists the keys.`;
    return new InfoManual('dir', undefined, sectionsOfText(`${head}\n\n* Menu:\n\n${menus.join('\n\n')}\n`));
  }

  /** Each may also be gzipped. */
  private async firstOf(names: string[]): Promise<{ file: string; modifiedAt: number } | undefined> {
    const existing = async (packings: string[]) => {
      const files = names.flatMap((name) => packings.map((packing) => name + packing));
      const infos = await Promise.all(files.map((file) => this.editor.host.files.stat(file).catch(() => undefined)));
      return infos.flatMap((info, index) => (info && !info.isDirectory ? [{ file: files[index], ...info }] : [])).at(0);
    };
    const found = await existing(['', '.gz']);
    const unreadable = found ? undefined : await existing(otherPackings);
    if (unreadable) throw new CommandError(`${unreadable.file} is not packed with gzip. Unpack it to read it here.`);
    if (found && found.size > largestFile) throw new CommandError(`${found.file} is over 64 MB.`);
    return found;
  }

  private async read(file: string): Promise<Section[]> {
    return sectionsOf(unpacked(file, await this.editor.host.files.read(file)));
  }
}
