import { Spot } from './spot';

export type RegionType = 'normal' | 'line' | 'inclusive' | 'rectangle';

/** A point and its mark. A buffer has one for each of VS Code's cursors. */
export class Cursor {
  readonly point: Spot;
  readonly mark: Spot;
  hasMark = false;
  highlighted = false;
  /** Shift or the mouse made the highlight, so a plain movement ends it. */
  transient = false;
  regionType: RegionType = 'normal';
  /** The column that a run of vertical moves aims for. */
  goalColumn = 0;

  constructor(position: number) {
    this.point = new Spot(position, true);
    this.mark = new Spot(position, false);
  }

  /** A movement with Shift starts a highlight, and one without ends a highlight that was made so. */
  beforeMoving(withShift: boolean): void {
    if (withShift && !this.highlighted) this.select(this.point.position, { transient: true });
    else if (!withShift && this.transient) this.highlighted = this.transient = false;
  }

  setMark(position: number): void {
    this.mark.position = position;
    this.hasMark = true;
    this.regionType = 'normal';
  }

  /** Starts a highlighted region from `anchor` to point. */
  select(anchor: number, { transient = false } = {}): void {
    this.setMark(anchor);
    this.highlighted = true;
    this.transient = transient;
  }

  /** The fixed end of the selection that VS Code shows. Other region types are drawn as decorations. */
  get anchor(): number {
    return (this.highlighted && this.regionType === 'normal' ? this.mark : this.point).position;
  }
}
