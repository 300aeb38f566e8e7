import { type Flag, flags, flagUsage } from './flags';

const indent = ' '.repeat(30);

function row(usage: string, help: string): string {
  const lines = help.match(/\S.{0,68}(?=\s|$)/g) ?? [];
  return `  ${usage} `.padEnd(indent.length) + lines.join(`\n${indent}`);
}

function rows(wanted: (flag: Flag) => boolean): string {
  return flags
    .filter(wanted)
    .map((flag) => row(flagUsage(flag), flag.help))
    .join('\n');
}

export function helpText(): string {
  return `Usage: epsilon [flags] [[+LINE[:COLUMN]] file]...

Opens files in VS Code, with Epsilon's command line. Columns count from 0.
A parameter in [brackets] must be attached to its flag. Any other may be.

${rows(({ apply }) => apply !== undefined)}
${row('--', 'All that follows is a file name.')}

Accepted, but ignored:
${rows(({ apply }) => apply === undefined)}

Environment:
${row('EPSILON', 'Words to put in front of the command line.')}
${row('EPSILON_CODE', 'The program that starts VS Code. The default is code.')}
${row('ESESSION', 'The session file, as with -p.')}
`;
}
