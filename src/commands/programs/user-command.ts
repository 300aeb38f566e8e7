import type { Editor } from '../../core/editor';
import type { Entry } from '../../core/names/name-table';

/** These only lead to the command that the user means. */
const leadIn = /^(argument|run-with-argument|named-command|(alt|ctrl)-prefix)$/;

/** Tells a command that the user gave from one that a macro, a command file or a program runs. */
export class UserCommand {
  /** How many commands have been started, by anyone. */
  count = 0;
  private meant: { commandNumber: number; entry: Entry } | undefined;

  constructor(private readonly editor: Editor) {
    const { loop } = editor;
    loop.willRun.listen((entry) => {
      this.count++;
      // Keys that edit an answer run commands too.
      if (editor.prompt || leadIn.test(entry.name) || this.meant?.commandNumber === loop.commandNumber) return;
      this.meant = { commandNumber: loop.commandNumber, entry };
    });
  }

  /** Whether the user's keys started one of these stock commands, with no macro being played or recorded. */
  isOneOf(...names: string[]): boolean {
    const { keyboard, loop, topics } = this.editor;
    if (keyboard.inMacro || keyboard.recording || loop.submittedNumber === loop.commandNumber) return false;
    if (this.meant?.commandNumber !== loop.commandNumber) return false;
    const { name, definition } = this.meant.entry;
    return names.includes(name) && topics.some(({ declarations }) => declarations.some((one) => one === definition));
  }
}
