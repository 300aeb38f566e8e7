// The edits that commands make to einit.ecm. They touch only statements that we understand.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { canonicalName } from '../core/names/name-table';
import type { Edit } from '../core/text/edit';
import { Journal, type Setting } from './journal';
import { meaningOf } from './statements';
import { type CommandStatement, statementsIn } from './syntax';

/** Gives edits in order of position. The text has the file's own line ends. */
export type Rewrite = (text: string, lineEnd: string) => Edit[];

/** It tells the comments that we made from the user's own. */
const oldMark = ';old; ';

function settingOf(editor: Editor, statement: CommandStatement): Setting | undefined {
  const applied = editor.state(Journal).subjectOfText.get(statement.text);
  try {
    const meaning = meaningOf({ editor, scope: 'default', loadFile: async () => {} }, statement);
    return meaning.subject === undefined ? undefined : { ...meaning, subject: applied ?? meaning.subject };
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    return applied === undefined ? undefined : { subject: applied };
  }
}

function restOfLine(text: string, from: number): string {
  const pattern = /[^\r\n]*(?:\r\n?|\n)?/y;
  pattern.lastIndex = from;
  return pattern.exec(text)?.[0] ?? '';
}

function commentingOut(text: string, { from, to }: CommandStatement, lineEnd: string): Edit {
  const commented = oldMark + text.slice(from, to).replace(/\r\n?|\n/g, `$&${oldMark}`);
  return { from, to, text: /^\s*(?:[;#]|$)/.test(restOfLine(text, to)) ? commented : commented + lineEnd };
}

export function appending(text: string, lines: string[], lineEnd: string): Edit[] {
  if (lines.length === 0) return [];
  const added = `${/(?:^|[\r\n])$/.test(text.slice(-1)) ? '' : '\n'}${lines.join('\n')}\n`;
  return [{ from: text.length, to: text.length, text: added.replaceAll('\n', lineEnd) }];
}

function namesUsedBy(statement: CommandStatement): string[] {
  if (statement.kind === 'binding') return [statement.command];
  return statement.kind === 'call' ? [statement.name, ...statement.args.map(({ written }) => written)] : [];
}

/** Comments out what the file says on these subjects, and appends what is now in effect. */
export function listing(editor: Editor, subjects: ReadonlySet<string>): Rewrite {
  return (text, lineEnd) => {
    const { entries } = editor.state(Journal);
    const statements = Array.from(statementsIn(text), (statement) => {
      const setting = settingOf(editor, statement);
      return { statement, setting: setting && subjects.has(setting.subject) ? setting : undefined };
    });
    const used = new Set(
      statements.flatMap(({ statement, setting }) => (setting ? [] : namesUsedBy(statement).map(canonicalName))),
    );
    const toAppend = new Set(subjects);
    const edits = statements.flatMap(({ statement, setting }) => {
      if (!setting) return [];
      const entry = entries.get(setting.subject);
      // The lines that stay may need a prefix key or a macro to be there before them.
      const isNeeded = entry?.isDefinition ? used.has(entry.name ?? '') : entry?.isPrefix && setting.isPrefix;
      if (!isNeeded) return [commentingOut(text, statement, lineEnd)];
      if (entry?.isPrefix || entry?.text === statement.text) toAppend.delete(setting.subject);
      else toAppend.add(setting.subject);
      return [];
    });
    const lines = [...entries.values()].flatMap((entry) =>
      toAppend.has(entry.subject) && entry.text ? [entry.text] : [],
    );
    return [...edits, ...appending(text, lines, lineEnd)];
  };
}

/** A prefix key or a macro stays while lines before its successor may need it. */
function supersededIn(
  statements: { statement: CommandStatement; setting: Setting | undefined }[],
): Set<CommandStatement> {
  const superseded = new Set<CommandStatement>();
  const setLater = new Set<string>();
  const usedLater = new Set<string>();
  for (const { statement, setting } of statements.toReversed()) {
    const isNeeded = setting?.isPrefix || (setting?.isDefinition && usedLater.delete(setting.name ?? ''));
    if (setting && setLater.has(setting.subject) && !isNeeded) superseded.add(statement);
    else if (!setting?.isDefinition) for (const name of namesUsedBy(statement)) usedLater.add(canonicalName(name));
    if (setting) setLater.add(setting.subject);
  }
  return superseded;
}

/** Removes the settings that a later line supersedes, and those that `listing` commented out. */
export function cleaning(editor: Editor): Rewrite {
  return (text) => {
    const statements = Array.from(statementsIn(text), (statement) => ({
      statement,
      setting: settingOf(editor, statement),
    }));
    const superseded = supersededIn(statements);
    const edits: Edit[] = [];
    const removeComments = (from: number, to: number) => {
      const gap = text.slice(from, to);
      for (const { index, 0: line } of gap.matchAll(new RegExp(`^[ \\t]*${oldMark}.*(?:\\r\\n?|\\n)?`, 'gm')))
        if (index > 0 || from === 0) edits.push({ from: from + index, to: from + index + line.length, text: '' });
    };
    let done = 0;
    for (const { statement } of statements) {
      removeComments(done, statement.from);
      done = statement.to;
      if (!superseded.has(statement)) continue;
      // A line that is left empty goes too.
      const rest = restOfLine(text, statement.to);
      const isAlone = rest.trim() === '' && /^[\r\n]?$/.test(text.charAt(statement.from - 1));
      edits.push({ from: statement.from, to: statement.to + (isAlone ? rest.length : 0), text: '' });
    }
    removeComments(done, text.length);
    return edits;
  };
}
