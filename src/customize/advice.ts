// What to do about a line that does not work.
import type { LineNote } from './inventory';

export interface Advice {
  title: string;
  text: string;
}

const eelTrouble: Advice = { title: 'EEL files with trouble', text: "See that file's own part of this report." };

const byCause: [message: RegExp, advice: Advice][] = [
  [
    /was not found|neither beside/,
    {
      title: 'Files that were not found',
      text: 'Copy the file into one of the directories above. For a .b file, copy its .e source.',
    },
  ],
  [
    /is not defined|is unknown|No [\w ]+ is named|Nothing is named|is a new variable|no command has that name|needs a function named|is not declared/,
    {
      title: 'Names that do not exist here',
      text:
        'If the name is your own, load the EEL file that defines it, with (load-eel-from-path "file.e" 2). ' +
        "If it is Epsilon's, look for another with Alt-x apropos, or take the line out. Other lines are not affected.",
    },
  ],
  [
    /not available/,
    { title: 'Commands that are not available', text: 'Use the nearest command, which each line names.' },
  ],
];

const bySeverity: Record<LineNote['severity'], Advice> = {
  error: {
    title: 'Lines that fail',
    text: 'Correct the line. Then load a command file again with Alt-x load-buffer, or an EEL file with Alt-x compile-buffer.',
  },
  warning: { title: 'Lines that may not do what you want', text: 'Change the line if you need it, or else leave it.' },
  information: {
    title: 'Lines that have no effect here',
    text: "They do no harm, so keep them if Epsilon shares this file. Where one names a setting of VS Code's, use that.",
  },
};

export function adviceOn({ message, severity }: LineNote): Advice {
  if (/^\S+:\d+(:\d+)?: /.test(message)) return eelTrouble;
  const found = byCause.find(([pattern]) => pattern.test(message))?.[1];
  return found && (severity !== 'information' || /not available/.test(message)) ? found : bySeverity[severity];
}

/** The name that the message says is missing, if it does. */
export function missingNameIn(message: string): string | undefined {
  const found = /^(?:([\w-]+) is (?:not defined|a new variable)|No [\w ]+ is named ([\w-]+))/.exec(message);
  return found?.[1] ?? found?.[2];
}
