import type { Editor } from '../../core/editor';
import { shippedFiles } from '../../core/host/manual';
import { type Chapter, hrefsIn, linkTarget, type ManualSection, readChapter } from './chapter';

export const contentsFile = 'docs/contents.md';

/** Searches leave out the pages under these headings of the contents. The first repeat the help on each name. */
const unsearchedParts = ['reference', 'for-developers-of-the-extension'];

/** The pages of docs/, each read when it is first wanted. */
export class Manual {
  private readonly chapters = new Map<string, Chapter | undefined>();
  private searched: ManualSection[] | undefined;

  constructor(private readonly editor: Editor) {}

  chapter(file: string): Promise<Chapter | undefined> {
    return this.editor.reader.interruptibly(this.load(file));
  }

  /** The sections of the pages that the contents lists, in its order. */
  async sections(): Promise<ManualSection[]> {
    return (this.searched ??= await this.editor.reader.interruptibly(this.loadListed()));
  }

  private async loadListed(): Promise<ManualSection[]> {
    const parts = (await this.load(contentsFile))?.sections ?? [];
    const files = parts
      .filter(({ anchor }) => !unsearchedParts.includes(anchor))
      .flatMap(({ passages }) => hrefsIn(passages))
      .flatMap((href) => linkTarget(contentsFile, href)?.file ?? []);
    const chapters = await Promise.all([...new Set(files)].map((file) => this.load(file)));
    return chapters.flatMap((chapter) => chapter?.sections ?? []);
  }

  private async load(file: string): Promise<Chapter | undefined> {
    if (!this.chapters.has(file)) {
      const markdown = await this.editor.services.find(shippedFiles)?.(file);
      this.chapters.set(file, markdown === undefined ? undefined : await readChapter(file, markdown));
    }
    return this.chapters.get(file);
  }
}
