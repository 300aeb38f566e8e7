import type { Editor } from '../editor';
import { CommandError } from '../errors';
import { isPrintable, type Key } from '../keys/codes';
import { parseKeys } from '../keys/notation';
import { Signal } from '../signal';

/** A prompt has been answered or canceled. */
export class PromptEnded extends Signal {}

export function endPrompt(editor: Editor): void {
  editor.prompt = undefined;
  editor.state(PromptEnded).emit();
}

/** Prompts do not nest. */
export function errorIfPrompting(editor: Editor): void {
  if (editor.prompt) throw new CommandError('Another prompt is already waiting for an answer.');
}

const listSteps = new Map(
  Object.entries({
    'C-N': 1,
    '<Down>': 1,
    'C-P': -1,
    '<Up>': -1,
    'C-V': 10,
    '<PgDn>': 10,
    'A-v': -10,
    '<PgUp>': -10,
  }).map(([key, step]) => [parseKeys(key)[0], step]),
);

const stepsByCommand = new Map(
  Object.entries({ 'down-line': 1, 'up-line': -1, 'next-page': 10, 'previous-page': -10 }),
);

/** How far a key moves through a prompt's list. The user's own keys for lines and pages do, beside the stock ones. */
export function listStepOf({ names, rootKeys }: Editor, key: Key): number | undefined {
  const name = isPrintable(key) ? undefined : names.at(rootKeys.lookUp(key))?.name;
  return stepsByCommand.get(name ?? '') ?? listSteps.get(key);
}
