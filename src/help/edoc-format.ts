// The format of edoc: an entry starts at a line `~name<Tab>summary`, and a link is a name between ^A and ^B.
import { canonicalName } from '../core/names/name-table';

export const linkStart = '\x01';
export const linkEnd = '\x02';

export interface EdocEntry {
  name: string;
  /** For a variable, this is its type. */
  summary: string;
  body: string;
}

export interface EdocProblem {
  /** Counts from 1. */
  line: number;
  message: string;
}

export interface EdocIndex {
  /** Where each entry's `~` is, by canonical name. Of two with one name, the later counts. */
  offsets: Map<string, number>;
  problems: EdocProblem[];
}

/** Each call takes a new one, since it keeps its place. */
export function linkPattern(): RegExp {
  return new RegExp(`${linkStart}([^${linkStart}${linkEnd}\\n]+)${linkEnd}|[${linkStart}${linkEnd}]`, 'g');
}

/** The text in pieces, without any marks. */
export function splitLinks(text: string): { text: string; isLink: boolean }[] {
  const pieces = text.split(linkPattern()) as (string | undefined)[];
  return pieces.flatMap((piece, index) => (piece ? [{ text: piece, isLink: index % 2 === 1 }] : []));
}

export function withoutMarks(text: string): string {
  return text.replaceAll(linkStart, '').replaceAll(linkEnd, '');
}

export function formatEntry({ name, summary, body }: EdocEntry): string {
  return `~${name}\t${summary}\n${body}\n`;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end === -1 ? text.length : end;
}

/** The start of the first entry after the line that holds `from`. */
function nextEntry(text: string, from: number): number {
  const at = text.indexOf('\n~', from);
  return at === -1 ? text.length : at + 1;
}

/** What starts at `offset`. If that is not an entry's first line, it is a body without a name. */
export function entryAt(text: string, offset: number): EdocEntry {
  const end = nextEntry(text, offset);
  if (text[offset] !== '~') return { name: '', summary: '', body: text.slice(offset, end).trimEnd() };
  const lineEnd = endOfLine(text, offset);
  const [name, ...summary] = text.slice(offset + 1, lineEnd).split('\t');
  return { name: name.trim(), summary: summary.join(' ').trim(), body: text.slice(lineEnd + 1, end).trimEnd() };
}

const unseen = /[\p{Cc}\p{Cf}]/u;
const terminalCode = /(?!\t)\p{Cc}\[[0-?]*[@-~]/gu;

/** Whether a line would start an entry, but for junk before its `~`. Words and a blank there make it prose. */
function hidesEntry(line: string): boolean {
  const [, before, named] = /^([^~]*)~([\w-]+\t)?/.exec(line.replace(terminalCode, '')) ?? [];
  if (before === undefined) return false;
  return named ? !/\p{L}/u.test(before) || !/\s/.test(before.slice(-1)) : before === '';
}

export function indexEdoc(text: string): EdocIndex {
  const offsets = new Map<string, number>();
  const faults: { offset: number; message: string }[] = [];
  for (let offset = text[0] === '~' ? 0 : nextEntry(text, 0); offset < text.length; offset = nextEntry(text, offset)) {
    const header = text.slice(offset + 1, endOfLine(text, offset));
    const tab = header.indexOf('\t');
    const name = header.slice(0, Math.max(tab, 0)).trim();
    const fault =
      tab === -1
        ? 'it has no Tab after its name'
        : name === ''
          ? 'it has no name'
          : unseen.test(name) && 'its name holds a control character';
    if (fault) faults.push({ offset, message: `This entry is skipped: ${fault}.` });
    else offsets.set(canonicalName(name), offset);
  }
  for (let at = text.indexOf('~'); at !== -1; at = text.indexOf('~', endOfLine(text, at))) {
    const offset = text.lastIndexOf('\n', at) + 1;
    if (offset < at && hidesEntry(text.slice(offset, endOfLine(text, at))))
      faults.push({ offset, message: 'This entry is skipped: its ~ does not start the line.' });
  }
  for (const { 0: mark, 1: name, index } of text.matchAll(linkPattern())) {
    if (name !== undefined) continue;
    faults.push({
      offset: index,
      message: mark === linkStart ? 'This link has no name and ^B.' : 'This ^B ends no link.',
    });
  }
  return { offsets, problems: withLines(text, faults) };
}

function withLines(text: string, faults: { offset: number; message: string }[]): EdocProblem[] {
  let line = 1;
  let lineEnd = endOfLine(text, 0);
  return faults
    .sort((one, other) => one.offset - other.offset)
    .map(({ offset, message }) => {
      for (; lineEnd < offset; line++) lineEnd = endOfLine(text, lineEnd + 1);
      return { line, message };
    });
}
