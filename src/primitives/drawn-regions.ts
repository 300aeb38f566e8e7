import type { Editor } from '../core/editor';
import type { TextBuffer } from '../core/text/buffer';
import { Cursor, type RegionType } from '../core/text/cursor';
import { regionRanges } from '../core/text/region';
import type { Spot } from '../core/text/spot';
import { tabSize } from '../core/variables';
import { regionCodes } from './region';
import type { ColorRun } from '../commands/syntax/color-runs';

export interface HighlightedRegion {
  buffer: TextBuffer;
  from: Pick<Spot, 'position'>;
  to: Pick<Spot, 'position'>;
  color: number;
  /** One of `regionCodes`; anything else hides it. */
  type: number;
  handle: number;
}

/** Text that programs highlight between two spots. */
export class Regions {
  private regions: HighlightedRegion[] = [];
  private lastHandle = 0;

  constructor(private readonly editor: Editor) {
    editor.buffers.removed.listen((buffer) => (this.regions = this.regions.filter((one) => one.buffer !== buffer)));
  }

  /** Regions that are given the same handle are changed and removed together. */
  add(buffer: TextBuffer, from: Spot, to: Spot, color: number, type: number, handle = 0): number {
    handle ||= --this.lastHandle;
    this.regions.push({ buffer, from, to, color, type, handle });
    return handle;
  }

  withHandle(buffer: TextBuffer, handle: number): HighlightedRegion[] {
    return this.regions.filter((one) => one.buffer === buffer && one.handle === handle);
  }

  remove(buffer: TextBuffer, handle: number): boolean {
    const count = this.regions.length;
    this.regions = this.regions.filter((one) => one.buffer !== buffer || one.handle !== handle);
    return this.regions.length < count;
  }

  runsIn(buffer: TextBuffer): ColorRun[] {
    return this.regions.flatMap(({ buffer: owner, from, to, color, type }) => {
      const regionType = (Object.keys(regionCodes) as RegionType[]).find((name) => regionCodes[name] === type);
      if (owner !== buffer || !regionType) return [];
      const cursor = new Cursor(buffer.clamp(to.position));
      cursor.setMark(from.position);
      cursor.regionType = regionType;
      return regionRanges(buffer, this.editor.get(tabSize, buffer), cursor).map((range) => ({ ...range, color }));
    });
  }
}
