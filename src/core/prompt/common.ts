import type { Editor } from '../editor';
import { CommandError } from '../errors';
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

/** The keys that move through a prompt's list, and how far. */
export const listSteps = new Map(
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
