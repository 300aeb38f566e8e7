import type { Choice } from '../../core/prompt/choice';

/** `&` marks the access key, and `&&` is an ampersand. */
function parseButton(written: string): Choice {
  let key: string | undefined;
  const label = written.replace(/&(.)/gsu, (_, character: string) => {
    if (character !== '&') key ??= character.toLowerCase();
    return character;
  });
  return { label, key };
}

/**
 * The choices for buttons with these labels. Each gets a key of its own, so that a macro can answer:
 * the one marked with `&`, else its first letter that is still free, else a digit.
 */
export function buttonChoices(labels: string[]): Choice[] {
  const choices = labels.map(parseButton);
  const isFree = (key: string) => choices.every((choice) => choice.key !== key);
  for (const choice of choices) {
    if (choices.find(({ key }) => key === choice.key) !== choice) choice.key = undefined;
  }
  const lettersOf = ({ label }: Choice) => label.toLowerCase().match(/[\p{L}\p{N}]/gu) ?? [];
  for (const choice of choices) choice.key ??= lettersOf(choice).slice(0, 1).find(isFree);
  choices.forEach((choice, index) => (choice.key ??= [...lettersOf(choice), `${index + 1}`, ...'123'].find(isFree)));
  return choices;
}
