// Finds the messages that name a file and a line in the output of compilers and other tools.

export interface CompilerMessage {
  /** Where its line starts in the output. */
  offset: number;
  /** As the tool wrote it. */
  name: string;
  /** The directory that make had entered, if any. */
  directory: string | undefined;
  line: number;
  /** Counts from 1. */
  column: number | undefined;
  text: string;
}

/** Longer lines are cut before they are matched, which bounds the time that one can take. */
const longestLine = 1000;

const forms = {
  python: /^\s*File "(?<name>[^"]+)", line (?<line>\d+)/,
  rustc: /^\s*--> (?<name>.+?):(?<line>\d+):(?<column>\d+)$/,
  // MSVC and tsc. MSBuild puts the project's number in front.
  parentheses: /^\s*(?:\d+>)?(?<name>\S.*?)\((?<line>\d+)(?:,(?<column>\d+))?(?:,\d+)*\) ?: *(?<text>.*)/,
  // gcc, clang, go, grep -n, and tsc --pretty.
  colons: /^\s*(?<name>(?:[a-z]:)?[^\s:][^:]*):(?<line>\d+)(?::(?<column>\d+)(?::| - )|:) *(?<text>.*)/i,
};

/** These name a place, but only as the way to the one that matters. */
const context = /^(?:In file included from|\s+from) .*[:,]$|^\S*make(?:\[\d+\])?: \*\*\*/;
const directoryChange = /^\S*(?:make|ninja)(?:\[\d+\])?: (Entering|Leaving) directory [`'‘"](.*)['’"]$/;

export function compilerMessages(output: string): CompilerMessage[] {
  const messages: CompilerMessage[] = [];
  const directories: string[] = [];
  /** Python names the exception after its frames. */
  let frames: CompilerMessage[] = [];
  let previous = '';
  let offset = 0;
  for (const whole of output.split('\n')) {
    const line = whole.slice(0, longestLine);
    const change = directoryChange.exec(line);
    if (change?.[1] === 'Entering') directories.push(change[2]);
    else if (change) directories.pop();
    if (/^\S/.test(line) && frames.length > 0) {
      for (const frame of frames) frame.text = line;
      frames = [];
    }
    const message = context.test(line) ? undefined : parseLine(line, previous);
    if (message) messages.push({ ...message, offset, directory: directories.at(-1) });
    if (message && forms.python.test(line)) frames.push(messages[messages.length - 1]);
    previous = line;
    offset += whole.length + 1;
  }
  return messages;
}

function parseLine(line: string, previous: string): Omit<CompilerMessage, 'offset' | 'directory'> | undefined {
  const [python, rustc, ...others] = Object.values(forms).map((form) => form.exec(line)?.groups);
  // A message's own text may look like a place, so the place that ends first is the real one.
  const found =
    python ??
    rustc ??
    others
      .filter((one) => one !== undefined)
      .sort((one, other) => one.name.length - other.name.length)
      .at(0);
  if (!found) return undefined;
  const text = found === rustc ? previous : (found.text ?? line.trim());
  return { name: found.name, line: Number(found.line), column: Number(found.column) || undefined, text };
}
