// The `eel` command: checks source files without VS Code.
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { decodeText } from '../core/decode';
import { CommandError } from '../core/errors';
import { compile, formatDiagnostic, type ReadInclude, type Source } from '../eel/compiler';
import { type GlobalName, type Library, mayBeStockName } from '../eel/compiler/library';
import { eelName } from '../eel/definitions';
import { type CompilerFlags, parseCompilerFlags, splitFlags } from '../eel/flags';
import { limits } from '../eel/limits';
import { nodeSystem } from '../node/system';
import { bypassedNames, stockNames } from './eel-stock-names';

const usage = `Usage: eel [-dNAME[=text]] [-iDIRECTORY] FILE...
Checks EEL source. Prints file:line:col: error|warning: message, and exits with 1 if there is an error.
The editor loads the source itself, so no bytecode is written.`;

const causes: Record<string, string> = { ENOENT: 'no such file', EACCES: 'permission denied' };

function stockLibrary(): Library {
  const meanings = new Map(JSON.parse(stockNames) as [string, number | GlobalName][]);
  const bypassed = new Set(bypassedNames.split('\n'));
  return {
    isBypassed: (name) => bypassed.has(eelName(name)),
    constant: (name) => [meanings.get(name)].find((meaning) => typeof meaning === 'number'),
    lookUp(name) {
      const meaning = meanings.get(name) ?? (mayBeStockName(name) ? meanings.get(name.toLowerCase()) : undefined);
      return typeof meaning === 'object' ? meaning : undefined;
    },
  };
}

async function readSource(file: string): Promise<Source> {
  const info = await stat(file);
  if (info.isDirectory()) throw new Error('it is a directory');
  if (info.size > limits.sourceBytes) throw new Error('it is too large for EEL source');
  return { file, text: decodeText(await readFile(file)).text };
}

/** Looks where the editor does. */
function includeReader(directories: string[]): ReadInclude {
  const listed = nodeSystem.variable('EPSPATH')?.split(path.delimiter).filter(Boolean) ?? [];
  const home = nodeSystem.homeDirectory ?? '';
  const appData = nodeSystem.platform === 'windows' ? nodeSystem.variable('APPDATA') : undefined;
  const own = appData ? path.join(appData, 'Lugaru', 'Epsilon') : path.join(home, '.epsilon');
  const searchPath = [
    ...listed.map((entry) => entry.replace(/^~/, () => home)),
    nodeSystem.variable('EPSCUSTDIR') ?? own,
  ];
  return async (written, fromFile) => {
    const name = written.replaceAll('\\', '/');
    for (const directory of [
      path.dirname(fromFile),
      ...directories,
      ...searchPath.flatMap((entry) => [path.join(entry, 'include'), entry]),
    ]) {
      const source = await readSource(path.isAbsolute(name) ? name : path.join(directory, name)).catch(() => undefined);
      if (source) return source;
    }
    return undefined;
  };
}

/** Returns whether the file is free of errors. */
async function checkFile(
  name: string,
  library: Library,
  flags: CompilerFlags,
  print: (line: string) => void,
): Promise<boolean> {
  let source: Source;
  try {
    source = await readSource(name).catch((error: unknown) =>
      path.extname(name) ? Promise.reject(error) : readSource(`${name}.e`).catch(() => Promise.reject(error)),
    );
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    print(`${name}:1:1: error: Cannot read this file: ${causes[code] ?? message}.`);
    return false;
  }
  const { diagnostics, program } = await compile(
    source,
    library,
    includeReader(flags.includeDirectories),
    flags.prelude,
  );
  for (const diagnostic of diagnostics) print(formatDiagnostic(diagnostic));
  return program !== undefined;
}

/** Returns the exit code: 1 for an error in a file, and 2 for one on the command line. */
export async function checkFiles(args: string[], print: (line: string) => void): Promise<number> {
  const wantsHelp = args.some((arg) => /^(--help|-h|-\?)$/.test(arg));
  const files = args.filter((arg) => !arg.startsWith('-'));
  if (wantsHelp || files.length === 0) {
    print(usage);
    return wantsHelp ? 0 : 2;
  }
  let flags: CompilerFlags;
  try {
    flags = parseCompilerFlags([
      ...splitFlags(nodeSystem.variable('EEL')),
      ...args.filter((arg) => arg.startsWith('-')),
    ]);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    print(`eel: ${error.message}`);
    return 2;
  }
  const library = stockLibrary();
  let code = 0;
  for (const file of files) if (!(await checkFile(file, library, flags, print))) code = 1;
  return code;
}
