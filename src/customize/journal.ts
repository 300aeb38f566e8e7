import type { Value } from '../core/names/declarations';

/** What a statement sets. A later statement on the same subject supersedes it. */
export interface Setting {
  subject: string;
  /** The name that it defines or binds, whose deletion ends it. */
  name?: string;
  /** What it gives a variable. */
  value?: Value;
  /** It makes a prefix key, so it has to come before other lines. */
  isPrefix?: boolean;
  /** It defines a macro, so it has to come before the lines that use that. */
  isDefinition?: boolean;
}

export interface JournalEntry extends Setting {
  /** The statement; undefined once the customization has been taken back. */
  text: string | undefined;
  turn: number;
}

/** The customizations in effect, in the order in which they were made, each as a statement of a command file. */
export class Journal {
  readonly entries = new Map<string, JournalEntry>();
  /** The subject of every statement that has been applied. It tells which lines of einit.ecm we may touch. */
  readonly subjectOfText = new Map<string, string>();
  /** Subjects that commands have changed, and that einit.ecm has not been told of. */
  readonly unrecorded = new Set<string>();
  private turns = 0;

  nextTurn(): number {
    return ++this.turns;
  }

  note({ subject, name, value, isPrefix, isDefinition }: Setting, text: string, turn = this.nextTurn()): void {
    this.subjectOfText.set(text, subject);
    if (isPrefix && this.entries.get(subject)?.isPrefix) return;
    if (!isDefinition) this.entries.delete(subject);
    this.entries.set(subject, { subject, name, value, isPrefix, isDefinition, text, turn });
  }

  /** Keeps an entry in its place under a subject of its own, so that nothing supersedes it. For a renamed macro. */
  setAside(subject: string): void {
    const aside = `${subject} ${this.nextTurn()}`;
    const entries = [...this.entries.values()].map((entry) =>
      entry.subject === subject ? { ...entry, subject: aside } : entry,
    );
    this.entries.clear();
    for (const entry of entries) this.entries.set(entry.subject, entry);
    for (const [text, old] of this.subjectOfText) if (old === subject) this.subjectOfText.set(text, aside);
  }

  takeBack(isEnded: (entry: JournalEntry) => boolean): void {
    for (const entry of this.entries.values()) {
      if (!isEnded(entry)) continue;
      this.entries.set(entry.subject, { subject: entry.subject, text: undefined, turn: entry.turn });
      this.unrecorded.add(entry.subject);
    }
  }
}
