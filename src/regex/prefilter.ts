// JavaScript's own searches are many times faster than a loop of ours, but pick other matches. So they only skip text
// in which no match can begin. They are given a few short alternatives with no repetition, which keeps them linear.
import { type CharacterSet, newline } from './character-sets';
import type { RegexProgram } from './program';

const longestOpening = 16;
const mostOpenings = 24;

interface Finder {
  /** The length of the longest opening. One that crosses the edge of a chunk is not found. */
  reach: number;
  /** The one opening is the whole pattern, so what it finds is a match. */
  isExact?: boolean;
  /** Where the first opening at or after `from` lies in `text`; -1 if there is none. */
  find(text: string, from: number): number;
}

export interface Prefilter {
  openings: Finder;
  /** How a match can end, if none spans lines and that says something new. A line without one is passed over. */
  endings?: Finder;
}

/** One way in which a match can begin. */
interface Opening {
  sets: CharacterSet[];
  instructions: number[];
  /** Where the program goes on; undefined once the opening can grow no further. */
  next: number | undefined;
}

/** Whether each member is one code unit, so that what follows it is at a known distance. */
function isNarrow({ single, asciiOnly }: CharacterSet): boolean {
  return asciiOnly === true || (single !== undefined && single < 0xd800);
}

/** Assertions are taken to be true, which only lets more through. */
function lengthen({ instructions }: RegexProgram, opening: Opening): Opening[] {
  if (opening.next === undefined) return [opening];
  const longer: Opening[] = [];
  const reached = new Set([opening.next]);
  for (const at of reached) {
    const instruction = instructions[at];
    if (instruction.op === 'match' || opening.instructions.includes(at)) return [{ ...opening, next: undefined }];
    if (instruction.op === 'split') instruction.branches.forEach((branch) => reached.add(branch));
    else if (instruction.op !== 'character') reached.add(instruction.next);
    else {
      const next = isNarrow(instruction.set) ? instruction.next : undefined;
      longer.push({ sets: [...opening.sets, instruction.set], instructions: [...opening.instructions, at], next });
    }
  }
  return longer;
}

function spell(set: CharacterSet): string {
  const escape = (code: number) => `\\u${code.toString(16).padStart(4, '0')}`;
  if (set.single !== undefined && isNarrow(set)) return escape(set.single);
  const members = Array.from({ length: 128 }, (_, code) => (set.has(code) ? escape(code) : ''));
  return `[${members.join('')}${set.asciiOnly ? '' : '\\u0080-\\uffff'}]`;
}

function buildFinder(program: RegexProgram, foldCase: boolean): Finder | undefined {
  let openings: Opening[] = [{ sets: [], instructions: [], next: program.entry }];
  for (let length = 0; length < longestOpening; length++) {
    const longer = openings.flatMap((opening) => lengthen(program, opening));
    if (longer.length > mostOpenings) break;
    openings = longer;
  }
  const inTextOrder = openings.map(({ sets }) => (program.direction > 0 ? sets : sets.toReversed()));
  if (inTextOrder.some((sets) => sets.length === 0)) return undefined;
  const reach = Math.max(...inTextOrder.map((sets) => sets.length));
  const [first] = inTextOrder;
  if (!foldCase && openings.length === 1 && first.every((set) => set.single !== undefined && isNarrow(set))) {
    const literal = String.fromCharCode(...first.map((set) => set.single ?? 0));
    // The only other instruction is the one that ends every program.
    const isExact = program.instructions.length === reach + 1;
    return { reach, isExact, find: (text, from) => text.indexOf(literal, from) };
  }
  const pattern = new RegExp(inTextOrder.map((sets) => sets.map(spell).join('')).join('|'), foldCase ? 'gi' : 'g');
  return {
    reach,
    find(text, from) {
      pattern.lastIndex = from;
      return pattern.exec(text)?.index ?? -1;
    },
  };
}

/** @param reversed The same pattern as `program`, read the other way. */
export function buildPrefilter(
  program: RegexProgram,
  reversed: RegexProgram,
  foldCase: boolean,
): Prefilter | undefined {
  const openings = buildFinder(program, foldCase);
  const { instructions, direction } = program;
  const spansLines = instructions.some((one) => one.op === 'character' && one.set.has(newline));
  const isPlain = instructions.every((one) => one.op !== 'split' && (one.op !== 'character' || isNarrow(one.set)));
  const endings = direction < 0 || spansLines || isPlain ? undefined : buildFinder(reversed, foldCase);
  return openings && { openings, endings };
}
