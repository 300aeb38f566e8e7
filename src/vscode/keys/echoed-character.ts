/**
 * The text that the user typed, if a replacement that VS Code reports is really plain typing.
 * The browser keeps its own copy of the line, in which a character that we took as a command key has replaced the selection.
 * When the cursor then moves beyond that shorter copy, VS Code reports the next character twice, in place of those before it.
 */
export function echoedTyping(text: string, replaced: number): string | undefined {
  const typed = text.slice(0, Math.max(text.length - replaced, text.length / 2));
  return replaced > 0 && typed !== '' && text === typed + typed.slice(0, replaced) ? typed : undefined;
}
