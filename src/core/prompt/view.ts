import type { TextBuffer } from '../text/buffer';

export interface PromptItem {
  label: string;
  description?: string;
}

/** What the host shows while a prompt waits. The host sends back keys, and never changes this itself. */
export interface PromptView {
  title: string;
  placeholder?: string;
  /** The response being edited. A question that one key answers has none. */
  buffer?: TextBuffer;
  items: PromptItem[];
  /** The index of the item that Enter would choose; -1 for none. */
  active: number;
  /** The user clicked an item. */
  pick(index: number): void;
  /** The user closed the prompt without a key. */
  dismiss(isWanted?: () => boolean): void;
}
