import type { Editor } from '../../core/editor';
import { Canceled } from '../../core/errors';
import { SPACE } from '../../core/keys/codes';
import { baseName } from '../../core/paths';
import type { CompiledFunction } from '../program';

/** Stops before each statement of the functions that set-debug has flagged. */
export class Stepper {
  /** The command in which the user chose to run on. */
  private released = -1;

  constructor(private readonly editor: Editor) {}

  async pause({ name, place }: CompiledFunction, line: number): Promise<void> {
    const { echo, keyboard, loop, reader } = this.editor;
    if (this.released === loop.commandNumber || keyboard.inMacro) return;
    const [keyBefore, messageBefore] = [keyboard.key, echo.message];
    echo.note(`${baseName(place.file)}:${line}: in ${name}: Space steps, Ctrl-g aborts, any other key runs on.`);
    const key = await reader.read({ anyKey: true });
    echo.note(messageBefore);
    keyboard.key = keyBefore;
    if (key === keyboard.abortKey) throw new Canceled();
    if (key !== SPACE) this.released = loop.commandNumber;
  }
}
