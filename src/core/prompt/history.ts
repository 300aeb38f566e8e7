// The earlier answers to prompts.
import type { Editor } from '../editor';
import { numberVariable, stringVariable } from '../names/declarations';

const mostInEachHistory = 100;

export const recallId = stringVariable({
  name: 'recall-id',
  help: 'While it is not empty, prompts keep their earlier answers under this name. Set it with save_var to share them.',
  initial: '',
  system: true,
});

const recallMaximumSize = numberVariable({
  name: 'recall-maximum-size',
  help: 'How many characters of earlier answers all the prompts keep. The oldest answers are dropped first.',
  initial: 10_000_000,
});

const recallLongestResponse = numberVariable({
  name: 'recall-longest-response',
  help: 'An answer with more characters than this is not kept among the earlier answers.',
  initial: 10_000_000,
});

export const recallVariables = [recallId, recallMaximumSize, recallLongestResponse];

export class PromptHistory {
  /** By the name of their history, newest first. */
  readonly answers = new Map<string, string[]>();
  /** Those of all the histories, oldest first. */
  private byAge: { name: string; answer: string }[] = [];
  private size = 0;

  constructor(private readonly editor: Editor) {}

  remember(name: string, answer: string): void {
    const room = this.editor.get(recallMaximumSize);
    if (answer === '' || answer.length > Math.min(room, this.editor.get(recallLongestResponse))) return;
    this.forget(name, answer);
    const answers = [answer, ...(this.answers.get(name) ?? [])];
    this.answers.set(name, answers);
    this.byAge.push({ name, answer });
    this.size += answer.length;
    if (answers.length > mostInEachHistory) this.forget(name, answers[mostInEachHistory]);
    while (this.size > room) this.forget(this.byAge[0].name, this.byAge[0].answer);
  }

  private forget(name: string, answer: string): void {
    const answers = this.answers.get(name);
    if (!answers?.includes(answer)) return;
    this.answers.set(
      name,
      answers.filter((other) => other !== answer),
    );
    this.byAge = this.byAge.filter((kept) => kept.name !== name || kept.answer !== answer);
    this.size -= answer.length;
  }
}
