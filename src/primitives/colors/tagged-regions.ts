// Numbers that programs attach to stretches of text, under names of their own.
import { ColorRuns } from '../../commands/syntax/color-runs';
import { Coloring } from '../../commands/syntax/coloring';
import type { Editor } from '../../core/editor';
import type { Declaration } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { subroutine } from '../library/subroutines';

type OutNumber = { value: number } | null;

class TaggedRegions {
  readonly byBuffer = new WeakMap<TextBuffer, Map<string, ColorRuns>>();
}

function runsTagged(editor: Editor, tag: string): ColorRuns {
  const { buffer } = editor;
  if (tag === 'colors') return editor.state(Coloring).runsOf(buffer);
  const { byBuffer } = editor.state(TaggedRegions);
  const byTag = byBuffer.get(buffer) ?? new Map<string, ColorRuns>();
  const known = byTag.get(tag);
  if (known) return known;
  const runs = new ColorRuns();
  buffer.changing.listen((edit) => runs.follow(edit));
  byBuffer.set(buffer, byTag.set(tag, runs));
  return runs;
}

export const taggedRegions: Declaration[] = [
  subroutine(
    'set_tagged_region(char *tag, int from, int to, int val)',
    'Attach a number to the text between two positions, under a name; -1 removes it. The name colors holds the colour classes.',
    (editor, tag: string, one: number, other: number, value: number) => {
      const { buffer } = editor;
      const [from, to] = [buffer.clamp(Math.min(one, other)), buffer.clamp(Math.max(one, other))];
      if (tag === 'colors') editor.state(Coloring).paint(buffer, from, to, value);
      else runsTagged(editor, tag).set(from, to, value);
    },
  ),
  subroutine(
    'int get_tagged_region(char *tag, int pos, ?out int *from, out int *to)',
    'The number that a character has under that name, or -1. It can also store where that stretch starts and ends.',
    (editor, tag: string, position: number, from?: OutNumber, to?: OutNumber) => {
      const run = runsTagged(editor, tag).at(position, editor.buffer.size);
      if (from) from.value = run.from;
      if (to) to.value = run.to;
      return run.color;
    },
  ),
];
