import { CommandError } from '../../core/errors';
import { primitive } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import type { Spot } from '../../core/text/spot';
import { constants, group } from '../declaring';
import { Coloring } from '../../commands/syntax/coloring';
import { awaitColoring, isColoredByProgram, recolorFromHere, Recoloring, recolorRange } from './recoloring';
import { Regions } from '../drawn-regions';
import { stockColorAt, stockColoring } from './stock-coloring';
import { taggedRegions } from './tagged-regions';
import { waiting } from '../library/subroutines';

type OutNumber = { value: number };
type SpotArgument = { buffer: TextBuffer; spot: Spot } | null;

const regionParts = { MRCOLOR: 1, MRTYPE: 2, MRSTART: 3, MREND: 4 };

export const colors = group(
  'colours',
  [
    recolorRange,
    recolorFromHere,
    primitive({
      signature: 'set_character_color(int from, int to, int color)',
      help: 'Give the text between two positions a colour class, or none if color is -1. The colour stays with those characters.',
      run(editor, one: number, other: number, color: number) {
        const { buffer } = editor;
        editor.state(Recoloring);
        editor
          .state(Coloring)
          .paint(buffer, buffer.clamp(Math.min(one, other)), buffer.clamp(Math.max(one, other)), color);
      },
    }),
    primitive({
      signature: 'int get_character_color(int pos, ?out int *startp, out int *endp)',
      help: `The colour class of the character after a position, or -1. It can also store where that colour starts and ends. Where
      VS Code does the colouring, it knows the comments and strings, and in C mode all the classes.`,
      run(editor, position: number, start?: OutNumber | null, end?: OutNumber | null) {
        const { buffer } = editor;
        const runs = editor.state(Coloring).runsOf(buffer);
        const isVsCodes = runs.isEmpty && !isColoredByProgram(editor, buffer);
        const run = (isVsCodes && stockColorAt(editor, position)) || runs.at(position, buffer.size);
        if (start) start.value = run.from;
        if (end) end.value = run.to;
        return run.color;
      },
    }),
    primitive({
      signature: 'int recolor_from_top(int safe)',
      calledByName: true,
      help: 'For `recolor-from-here`: colouring always starts at the top of the buffer.',
      run: ({ buffer }) => (buffer.point = buffer.start),
    }),
    primitive({
      signature: 'int recolor_by_lines(int safe)',
      calledByName: true,
      help: 'For `recolor-from-here`: colouring can start at any line.',
      run: ({ buffer }) => (buffer.point = buffer.lineStart()),
    }),
    primitive({
      signature: 'drop_all_colored_regions()',
      help: "Remove this buffer's colours. If it has a `recolor-range`, it is coloured anew.",
      run: (editor) => editor.state(Recoloring).drop(editor.buffer),
    }),
    primitive({
      signature: 'when_setting_want_code_coloring()',
      calledByName: true,
      help: 'Start or stop colouring this buffer, as `want-code-coloring` and `recolor-range` now say.',
      run: (editor) => editor.state(Recoloring).drop(editor.buffer),
    }),
    primitive({
      signature: 'int add_region(spot from, spot to, int color, int type, ?int handle)',
      help: `Highlight the text between two spots in a colour class, as a region of that type, such as \`REGNORM\`. Returns a
      handle. Regions that are given the same handle are changed and removed together.`,
      run(editor, from: SpotArgument, to: SpotArgument, color: number, type: number, handle?: number) {
        if (!from || from.buffer !== to?.buffer) throw new CommandError('add_region needs two spots of one buffer.');
        return editor.state(Regions).add(from.buffer, from.spot, to.spot, color, type, handle);
      },
    }),
    primitive({
      signature: 'int modify_region(int handle, int code, int val)',
      help: `Change the colour class (\`MRCOLOR\`), the type (\`MRTYPE\`) or an end (\`MRSTART\`, \`MREND\`) of a highlighted region; type 0 hides it. Returns the
      old value, or -1 if there is no such region. A negative val only asks.`,
      run(editor, handle: number, code: number, value: number) {
        const regions = editor.state(Regions).withHandle(editor.buffer, handle);
        const edge = code === regionParts.MRSTART ? 'from' : code === regionParts.MREND ? 'to' : undefined;
        if (edge && regions.length > 0) {
          const { position } = regions[0][edge];
          if (value >= 0) for (const region of regions) region[edge].position = editor.buffer.clamp(value);
          return position;
        }
        const part = code === regionParts.MRCOLOR ? 'color' : code === regionParts.MRTYPE ? 'type' : undefined;
        if (!part || regions.length === 0) return -1;
        const old = regions[0][part];
        if (value >= 0) for (const region of regions) region[part] = value;
        return old;
      },
    }),
    primitive({
      signature: 'int remove_region(int handle)',
      help: 'End the highlighting of a region. Returns whether there was one with that handle.',
      run: (editor, handle: number) => editor.state(Regions).remove(editor.buffer, handle),
    }),
    ...constants(regionParts, 'What `modify_region` changes.'),
    ...['recolor_buffer_range', 'recolor_partial_code'].map((name) =>
      waiting(
        `${name}(int from, int to)`,
        "Have this buffer's mode colour the text between two positions now, so that its colours can be read.",
        (editor, one: number, other: number) => {
          const [from, to] = [Math.min(one, other), Math.max(one, other)].map((at) => editor.buffer.clamp(at));
          return editor.state(Recoloring).ensure({ from, to });
        },
      ),
    ),
    ...stockColoring,
    ...taggedRegions,
  ],
  awaitColoring,
);
