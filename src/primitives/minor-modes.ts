// A function named show_minor_mode_NAME copies a word for the mode line into its argument, while its mode is on.
import type { Editor } from '../core/editor';
import type { OutString } from '../core/names/signature';
import type { TextBuffer } from '../core/text/buffer';
import { BackgroundJob } from './background';

class MinorModes {
  readonly hooks = new Set<string>();
  private readonly words = new WeakMap<TextBuffer, string>();
  private asked: { command: number; buffer: TextBuffer | undefined } | undefined;

  constructor(private readonly editor: Editor) {
    const job = new BackgroundJob(editor, false, () => this.ask());
    editor.indicators.push((buffer) => this.words.get(buffer));
    editor.reader.idle.listen(() => {
      const now = { command: editor.loop.commandNumber, buffer: editor.host.windows.current() };
      if (now.command !== this.asked?.command || now.buffer !== this.asked.buffer) job.request();
      this.asked = now;
    });
  }

  private async ask(): Promise<void> {
    const { editor, hooks } = this;
    const { buffer } = editor;
    const words: string[] = [];
    for (const hook of [...hooks].filter((name) => editor.names.find(name))) {
      const word: OutString = { value: '' };
      // One that fails is not called again until it is next loaded.
      hooks.delete(hook);
      await editor.call(hook, word);
      hooks.add(hook);
      words.push(word.value.trim());
    }
    this.words.set(buffer, words.filter(Boolean).join(' '));
  }
}

/** Nothing is watched until the user defines such a function. */
export function awaitMinorModes(editor: Editor): void {
  editor.names.defined.listen(({ name, definition }) => {
    if (name.startsWith('show-minor-mode-') && definition?.kind === 'subroutine')
      editor.state(MinorModes).hooks.add(name);
  });
}
