import { type Diagnostic, Report, type Source, type SourceDefinition, SourceError } from './diagnostics';
import { ProgramGenerator } from './generate-program';
import { type ReadInclude, readIncludes } from './includes';
import type { Library } from './library';
import { Parser } from './parser';
import { Preprocessor } from './preprocessor';
import type { Program } from './program';
import { FileScope } from './scope';

export { type Diagnostic, formatDiagnostic, type Place, type Source, type SourceDefinition } from './diagnostics';
export type { ReadInclude } from './includes';

export interface Compilation {
  /** In the order of the source. */
  diagnostics: Diagnostic[];
  definitions: SourceDefinition[];
  /** Undefined if there is an error. */
  program: Program | undefined;
}

/** @param prelude Directives to obey before the source, such as those that `-d` flags stand for. */
export async function compile(
  source: Source,
  library: Library,
  readInclude?: ReadInclude,
  prelude = '',
): Promise<Compilation> {
  const findInclude = readInclude ? await readIncludes(source, readInclude) : () => undefined;
  const report = new Report();
  let program: Program | undefined;
  try {
    const tokens = new Preprocessor(library, findInclude, report).run(source, prelude);
    const generator = new ProgramGenerator(new FileScope(library, report));
    const syntax = new Parser(tokens, report, generator).file();
    if (report.hasErrors) report.silence();
    program = generator.generate(source.file, syntax);
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    report.stopAt(error);
  }
  return {
    diagnostics: report.sorted(),
    definitions: report.definitions,
    program: report.hasErrors ? undefined : program,
  };
}
