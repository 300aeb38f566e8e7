// What VS Code knows of a language, and what Epsilon's modes add to it.
import type { CommentSyntax } from '../../core/host/languages';
import type { TextBuffer } from '../../core/text/buffer';
import type { LexicalSyntax } from './scanner';

export interface Mode {
  /** As the mode line shows it. */
  name: string;
  /** VS Code's languages for it, best first. Some exist only with an extension. */
  languages: string[];
  /** For when VS Code does not say. */
  comments?: CommentSyntax;
  /** It is one of C mode's languages. */
  dialect?: 'c' | 'csharp' | 'java' | 'javascript';
}

const slashes: CommentSyntax = { line: '//', block: ['/*', '*/'] };
const markup: CommentSyntax = { block: ['<!--', '-->'] };

export function cFamilySyntax(dialect: NonNullable<Mode['dialect']>): LexicalSyntax {
  const isScript = dialect === 'javascript';
  const longQuotes = isScript ? ['"""', '`'] : ['"""'];
  return {
    comments: slashes,
    quotes: `"'`,
    unclosedQuotes: '"',
    longQuotes,
    rawStrings: true,
    regexLiterals: isScript,
  };
}

export const fundamental: Mode = { name: 'Fundamental', languages: ['plaintext'] };

/** By the name of the command that selects each, without `-mode`. */
export const namedModes: Record<string, Mode> = {
  fundamental,
  c: { name: 'C', languages: ['c'], comments: slashes, dialect: 'c' },
  conf: { name: 'Conf', languages: ['properties'], comments: { line: '#' } },
  asm: { name: 'Asm', languages: ['asm', 'asm-intel-x86-generic', 'nasm', 'arm'], comments: { line: ';' } },
  batch: { name: 'Batch', languages: ['bat'], comments: { line: 'rem' } },
  css: { name: 'CSS', languages: ['css'], comments: { block: ['/*', '*/'] } },
  gams: { name: 'GAMS', languages: ['gams'], comments: { line: '*' } },
  html: { name: 'HTML', languages: ['html'], comments: markup },
  xml: { name: 'XML', languages: ['xml'], comments: markup },
  ini: { name: 'Ini', languages: ['ini'], comments: { line: ';' } },
  makefile: { name: 'Makefile', languages: ['makefile'], comments: { line: '#' } },
  perl: { name: 'Perl', languages: ['perl'], comments: { line: '#' } },
  php: { name: 'PHP', languages: ['php'], comments: slashes },
  postscript: { name: 'PostScript', languages: ['postscript'], comments: { line: '%' } },
  python: { name: 'Python', languages: ['python'], comments: { line: '#' } },
  shell: { name: 'Shell', languages: ['shellscript'], comments: { line: '#' } },
  tcl: { name: 'Tcl', languages: ['tcl'], comments: { line: '#' } },
  tex: { name: 'TeX', languages: ['tex'], comments: { line: '%' } },
  latex: { name: 'LaTeX', languages: ['latex'], comments: { line: '%' } },
  vbasic: { name: 'VBasic', languages: ['vb'], comments: { line: "'" } },
  vhdl: { name: 'VHDL', languages: ['vhdl'], comments: { line: '--' } },
};

const otherModes: Mode[] = [
  { name: 'C++', languages: ['cpp', 'cuda-cpp'], comments: slashes, dialect: 'c' },
  { name: 'Objective-C', languages: ['objective-c', 'objective-cpp'], comments: slashes, dialect: 'c' },
  { name: 'EEL', languages: ['eel'], comments: slashes, dialect: 'c' },
  { name: 'C#', languages: ['csharp'], comments: slashes, dialect: 'csharp' },
  { name: 'Java', languages: ['java'], comments: slashes, dialect: 'java' },
  { name: 'JavaScript', languages: ['javascript'], comments: slashes, dialect: 'javascript' },
  { name: 'TypeScript', languages: ['typescript', 'typescriptreact'], comments: slashes },
  { name: 'JSON', languages: ['json', 'jsonc'], comments: slashes },
];

export function modeOfLanguage(language: string): Mode {
  const known = [...Object.values(namedModes), ...otherModes].find((mode) => mode.languages.includes(language));
  return known ?? { name: language[0].toUpperCase() + language.slice(1), languages: [language] };
}

export function languageOf(buffer: TextBuffer): string {
  return buffer.document?.language ?? buffer.language ?? 'plaintext';
}
