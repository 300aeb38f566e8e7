const firstWord = 0x7000;

/** Stock commands tag themselves with words, and programs with numbers. */
export class CommandTags {
  /** The header has names for these, so their numbers are fixed. */
  private readonly words = ['kill', 'yank', 'reindent'];

  numberOf(tag: string | number): number {
    if (typeof tag === 'number') return tag;
    if (!this.words.includes(tag)) this.words.push(tag);
    return firstWord + this.words.indexOf(tag);
  }

  tagOf(number: number): string | number {
    return this.words[number - firstWord] ?? number;
  }
}
