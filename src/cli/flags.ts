// Every flag of Epsilon's command line. The parser, --help and the table in the docs all read this list.
import type { CommandLine } from './command-line';

export interface Flag {
  /** Its spellings, without the dash. */
  names: string[];
  /** A required parameter may be attached or be the next word. An optional one must be attached. */
  parameter?: { shown: string; pattern?: RegExp; optional?: boolean };
  /** What must follow the name for it to be this flag, where a shorter flag's parameter could spell the same. */
  follows?: RegExp;
  help: string;
  /** In the EPSILON variable it is a default for new windows, and is not sent to a running one. */
  shapesWindow?: boolean;
  /** Missing for a flag that has no meaning here; `help` then says why. */
  apply?(line: CommandLine, value: string): void;
}

const number = { shown: 'NUMBER', pattern: /^\d{1,9}$/ };
const count = { shown: 'NUMBER', pattern: /^[1-9]\d{0,3}$/ };
const offset = { shown: 'PIXELS', pattern: /^-?\d{1,5}$/ };
const geometry = /^=?(?=.)([1-9]\d{0,3})?(?:x([1-9]\d{0,3}))?(?:([+-])(-?\d{1,5})(?:([+-])(-?\d{1,5}))?)?$/i;

function splitAssignment(text: string): [name: string, value?: string] {
  const at = text.search(/[=!]/);
  return at === -1 ? [text] : [text.slice(0, at), text.slice(at + 1)];
}

function assign(line: CommandLine, assignment: string): void {
  const [name, value = ''] = splitAssignment(assignment);
  line.set(name, value);
}

function addRun({ request }: CommandLine, value: string): void {
  const [name, argument] = splitAssignment(value);
  request.runs.push({ name, argument });
}

function place({ request: { placement } }: CommandLine, value: string): void {
  const [, columns, lines, xSide, x, ySide, y] = geometry.exec(value) ?? [];
  if (columns) placement.columns = Number(columns);
  if (lines) placement.lines = Number(lines);
  if (x) placement[xSide === '+' ? 'left' : 'right'] = Number(x);
  if (y) placement[ySide === '+' ? 'top' : 'bottom'] = Number(y);
}

function placing(name: string, field: 'columns' | 'lines' | 'left' | 'top', help: string): Flag {
  return {
    names: [name],
    parameter: field === 'left' || field === 'top' ? offset : count,
    help,
    shapesWindow: true,
    apply: ({ request }, value) => void (request.placement[field] = Number(value)),
  };
}

/** A bare name means what it does in ESESSION, unless the current directory has that session. */
function sessionName(line: CommandLine, value: string): string {
  const isHere = /[/\\:]/.test(value) || line.existing(`${value.replace(/\.v?ses$/i, '')}.vses`);
  return isHere ? line.absolute(value) : value;
}

function chooseSession(line: CommandLine, value: string): void {
  const { request } = line;
  if (value === '') request.togglesSession = !request.togglesSession;
  else if (/^\d/.test(value)) {
    line.set('preserve-session', value);
    request.togglesSession = false;
  } else line.set('session-file-name', sessionName(line, value));
  request.restoresSession = true;
}

export const flags: Flag[] = [
  {
    names: ['add'],
    help: 'Send the command line to a running window, and exit. With none running, start one.',
    apply: (line) => void (line.add = true),
  },
  {
    names: ['wait'],
    help: 'Like -add, but exit only after resume-client (Ctrl-c #), or when the files are closed.',
    apply: (line) => void (line.add = line.request.wait = true),
  },
  {
    names: ['sendonly'],
    help: 'With -add or -wait: fail if no window is running.',
    apply: (line) => void (line.sendOnly = true),
  },
  {
    names: ['server', 'dde'],
    follows: /^(:|$)/,
    parameter: { shown: ':NAME' },
    help: 'Name the new window, or send only to a window of that name.',
    apply: (line, value) => void (line.serverName = value),
  },
  {
    names: ['noserver', 'nodde'],
    help: 'The new window takes no messages.',
    apply: (line) => void (line.noServer = true),
  },
  {
    names: ['dir'],
    follows: /^(?![\w-]*[=!])/,
    parameter: { shown: 'DIRECTORY' },
    help: 'File names after this are relative to that directory.',
    apply: (line, value) => line.changeDirectory(value),
  },
  {
    names: ['d'],
    parameter: { shown: 'VARIABLE=VALUE', pattern: /^[^=!]+[=!]/ },
    help: 'Set a variable. ! may stand for =.',
    apply: assign,
  },
  {
    names: ['l'],
    parameter: { shown: 'NAME' },
    help: 'Load the EEL source NAME.e, from the current directory or along EPSPATH.',
    apply: (line, value) => line.load(value),
  },
  {
    names: ['r'],
    parameter: { shown: 'NAME', pattern: /^[^=!]/ },
    help: 'Run a command or macro, if it exists. -rNAME=TEXT or -rNAME!TEXT passes TEXT to a subroutine.',
    apply: addRun,
  },
  {
    names: ['p'],
    parameter: { shown: 'NUMBER or FILE', pattern: /^(\d{0,9}$|\D)/, optional: true },
    help: '-p0 turns sessions off and -p1 on. -pFILE names the session file, as ESESSION does. -p alone reverses whether one is restored.',
    shapesWindow: true,
    apply: chooseSession,
  },
  {
    names: ['w'],
    parameter: { shown: 'NUMBER', pattern: /^\d{0,9}$/, optional: true },
    help: "Bits that add up; -w alone clears them. 1: restore the session's directory. 8: do not search an installed Epsilon's directory. 16: change to the first file's directory. 32: search an installed Epsilon's directory first.",
    shapesWindow: true,
    apply: (line, value) => void (line.directoryBits = value === '' ? 0 : (line.directoryBits ?? 0) | Number(value)),
  },
  {
    names: ['fd'],
    parameter: { shown: 'FILE' },
    help: 'Use that file as the documentation file, edoc.',
    apply: (line, value) => line.set('documentation-file', line.existing(value) ?? value),
  },
  {
    names: ['fs'],
    parameter: { shown: 'DIRECTORIES' },
    help: 'Put temporary files in the first of these directories that exists.',
    apply: (line, value) => line.set('temporary-directories', line.absoluteList(value)),
  },
  {
    names: ['ks'],
    parameter: number,
    help: 'How seldom slow commands look for the abort key. The default is 100.',
    apply: (line, value) => line.set('abort-check-interval', value),
  },
  { names: ['noinit'], help: 'The new window does not read einit.ecm.', apply: (line) => void (line.noInit = true) },
  { names: ['nologo'], help: 'Print no banner when starting VS Code.', apply: (line) => void (line.noLogo = true) },
  {
    names: ['teach'],
    help: 'Open the tutorial.',
    shapesWindow: true,
    apply: ({ request }) => void (request.teach = true),
  },
  {
    names: ['vv'],
    help: 'Show the files side by side.',
    shapesWindow: true,
    apply: ({ request }) => void (request.sideBySide = true),
  },
  {
    names: ['geometry'],
    parameter: { shown: 'COLUMNSxLINES+X+Y', pattern: geometry },
    help: 'Size and place the window. -X and -Y count from the right and the bottom.',
    shapesWindow: true,
    apply: place,
  },
  placing('vc', 'columns', 'Make the window about that many columns wide.'),
  placing('vl', 'lines', 'Make the window about that many lines high.'),
  placing('vx', 'left', "Put the window's left edge there."),
  placing('vy', 'top', "Put the window's top edge there."),
  {
    names: ['display'],
    follows: /^(?![\w-]*[=!])/,
    parameter: { shown: 'DISPLAY' },
    help: 'Start VS Code on that X11 display.',
    apply: (line, value) => void (line.display = value),
  },
  {
    names: ['b'],
    parameter: { shown: 'FILE', optional: true },
    help: "Lugaru's bytecode cannot be read. Load the .e source with -l.",
  },
  {
    names: ['s'],
    parameter: { shown: 'FILE' },
    help: "Lugaru's state files cannot be read. Put customizations in einit.ecm, or load their .e source with -l.",
  },
  { names: ['quickup'], help: "Lugaru's bytecode cannot be read, and VS Code updates the extension." },
  { names: ['ka'], parameter: number, help: 'VS Code reads the keyboard. See the setting epsilon.altKey.' },
  {
    names: ['m'],
    parameter: { shown: 'BYTES', pattern: /^(\d+[km]?)?$/i, optional: true },
    help: 'VS Code manages its own memory.',
  },
  { names: ['vcolor', 'vmono'], help: "VS Code's theme chooses the colours." },
  { names: ['vf'], parameter: number, help: 'VS Code keeps its own window on the screen.' },
  { names: ['vt'], help: 'VS Code does not run in a terminal.' },
];

/** How a flag is written in help: `-pFILE` must be attached, `-d VARIABLE` need not be. */
export function flagUsage({ names, parameter }: Flag): string {
  const shown = parameter?.shown ?? '';
  const suffix = parameter?.optional ? `[${shown}]` : shown.replace(/^(?=[^:])/, ' ');
  return names.map((name) => `-${name}${suffix}`).join(', ');
}
