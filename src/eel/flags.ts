import { CommandError } from '../core/errors';

export interface CompilerFlags {
  /** The directives that `-d` flags stand for. */
  prelude: string;
  includeDirectories: string[];
  /** `-b`: do not define `_loaded_eel_file_NAME`. */
  omitsFileVariable: boolean;
}

/** These choose where bytecode goes and what it holds, or how chatty the compiler is. They change nothing here. */
const idleFlags = /^-([aefnqsvF]|[ow].*)$/;

export function parseCompilerFlags(flags: string[]): CompilerFlags {
  const parsed: CompilerFlags = { prelude: '', includeDirectories: [], omitsFileVariable: false };
  for (const flag of flags) {
    const definition = /^-d([a-z_]\w*)(?:[=!](.*))?$/i.exec(flag);
    if (definition) parsed.prelude += `#define ${definition[1]} ${definition[2] ?? '(1)'}\n`;
    else if (/^-i./i.test(flag)) parsed.includeDirectories.push(flag.slice(2));
    else if (flag === '-b') parsed.omitsFileVariable = true;
    else if (!idleFlags.test(flag)) throw new CommandError(`${flag} is not a flag of the EEL compiler.`);
  }
  return parsed;
}

/** Splits at blanks that are not within double quotes. */
export function splitFlags(text: string | null | undefined): string[] {
  return (text?.match(/(?:[^\s"]|"[^"]*")+/g) ?? []).map((flag) => flag.replaceAll('"', ''));
}
