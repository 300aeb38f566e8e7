import { narrowBuffer } from '../commands/editing/narrowing';
import { primitive } from '../core/names/declarations';
import type { RegionType } from '../core/text/cursor';
import { regionOf } from '../core/text/region';
import { bufferProperty, constants, group } from './declaring';

export const regionCodes: Record<RegionType, number> = { normal: 1, line: 2, rectangle: 3, inclusive: 4 };

export const region = group('point and mark', [
  bufferProperty(
    'point',
    'The position of the caret: how many characters come before it. It cannot leave the accessible text.',
    (buffer) => buffer.point,
    (buffer, position) => (buffer.point = position),
  ),
  bufferProperty(
    'mark',
    'The position of the other end of the region.',
    (buffer) => buffer.mark,
    (buffer, position) => {
      // Not `buffer.mark =`, which would make a rectangle a normal region.
      buffer.cursor.mark.position = buffer.clamp(position);
      buffer.cursor.hasMark = true;
    },
  ),
  primitive({
    signature: 'fix_region()',
    help: 'Turn a line or inclusive region into a normal one of the same text, by moving point and the mark.',
    run({ buffer }) {
      if (buffer.cursor.regionType !== 'line' && buffer.cursor.regionType !== 'inclusive') return;
      const { from, to } = regionOf(buffer);
      [buffer.point, buffer.mark] = buffer.point < buffer.mark ? [from, to] : [to, from];
    },
  }),
  primitive({
    signature: 'highlight_on()',
    help: 'Highlight the region.',
    run: ({ buffer }) => void Object.assign(buffer.cursor, { highlighted: true, hasMark: true, transient: false }),
  }),
  primitive({
    signature: 'highlight_off()',
    help: 'Stop highlighting the region. The mark stays.',
    run: ({ buffer }) => void (buffer.cursor.highlighted = false),
  }),
  primitive({
    signature: 'int is_highlight_on()',
    help: 'Nonzero while the region is highlighted.',
    run: ({ buffer }) => buffer.cursor.highlighted,
  }),
  primitive({
    signature: 'int region_type()',
    help: 'The type of the region: `REGNORM`, `REGLINE`, `REGRECT` or `REGINCL`.',
    run: ({ buffer }) => regionCodes[buffer.cursor.regionType],
  }),
  primitive({
    signature: 'set_region_type(?int type)',
    help: 'Give the region a type; see `region_type`. Any other value changes nothing.',
    run({ buffer: { cursor } }, code?: number) {
      const types = Object.keys(regionCodes) as RegionType[];
      cursor.regionType = types.find((type) => regionCodes[type] === code) ?? cursor.regionType;
    },
  }),
  ...constants(
    {
      REGNORM: regionCodes.normal,
      REGLINE: regionCodes.line,
      REGRECT: regionCodes.rectangle,
      REGINCL: regionCodes.inclusive,
    },
    'A type of region: normal, whole lines, a rectangle, or inclusive. See `region_type`.',
  ),
]);

const within = (value: number, most: number) => Math.max(0, Math.min(value, most));

export const narrowingPrimitives = group('narrowing', [
  bufferProperty(
    'narrow-start',
    'How many characters at the start of the buffer are out of reach. Positions still count them.',
    (buffer) => buffer.hiddenBefore,
    (buffer, count) => narrowBuffer(buffer, within(count, buffer.end), buffer.hiddenAfter),
  ),
  bufferProperty(
    'narrow-end',
    'How many characters at the end of the buffer are out of reach. It is a count, not a position.',
    (buffer) => buffer.hiddenAfter,
    (buffer, count) => narrowBuffer(buffer, buffer.hiddenBefore, within(count, buffer.size - buffer.start)),
  ),
  primitive({
    signature: 'int narrow_position(int p)',
    help: 'The accessible position nearest to p.',
    run: ({ buffer }, position: number) => buffer.clamp(position),
  }),
]);
