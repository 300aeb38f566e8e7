import { finish, type Work } from '../../regex/work';
import { type Diagnostic, Report, type Source, type SourceDefinition, SourceError } from './diagnostics';
import { ProgramGenerator } from './generate-program';
import { type ReadInclude, readIncludes } from './includes';
import type { Library } from './library';
import { Parser } from './parser';
import { type FindInclude, Preprocessor } from './preprocessor';
import type { Program } from '../program';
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

/**
 * @param prelude Directives to obey before the source, such as those that `-d` flags stand for.
 * @param perform Does the work, with pauses if it likes.
 */
export async function compile(
  source: Source,
  library: Library,
  readInclude?: ReadInclude,
  prelude = '',
  perform: (work: Work<Compilation>) => Compilation | Promise<Compilation> = finish,
): Promise<Compilation> {
  const findInclude = readInclude ? await readIncludes(source, readInclude) : () => undefined;
  return perform(translate(source, library, findInclude, prelude));
}

function* translate(source: Source, library: Library, findInclude: FindInclude, prelude: string): Work<Compilation> {
  const report = new Report();
  let program: Program | undefined;
  try {
    const tokens = yield* new Preprocessor(library, findInclude, report).run(source, prelude);
    const generator = new ProgramGenerator(new FileScope(library, report));
    const syntax = yield* new Parser(tokens, report, generator).file();
    if (report.hasErrors) report.silence();
    program = yield* generator.generate(source.file, syntax);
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
