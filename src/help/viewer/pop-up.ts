import type { PageFrame, Page } from '../../core/host/viewer';

/** A window of the viewer, with the pages that its links have led to. */
export class PopUp {
  /** The index of the link that Enter follows; -1 for none. */
  selectedLink = -1;
  /** The user has closed the panel, though the pop-up's owner has yet to remove it. */
  isClosed = false;
  private visited: { page: Page; frame: PageFrame }[];
  private at = 0;

  constructor(
    page: Page,
    frame: PageFrame,
    readonly takesKeys = true,
  ) {
    this.visited = [{ page, frame }];
  }

  get current(): { page: Page; frame: PageFrame } {
    return this.visited[this.at];
  }

  canStep(direction: 1 | -1): boolean {
    return this.visited[this.at + direction] !== undefined;
  }

  step(direction: 1 | -1): void {
    if (!this.canStep(direction)) return;
    this.at += direction;
    this.selectedLink = -1;
  }

  visit(page: Page, frame: PageFrame): void {
    this.visited = [...this.visited.slice(0, this.at + 1), { page, frame }];
    this.step(1);
  }
}
