/**
 * Splits at blanks outside quotes, and drops the quotes. An unclosed double quote runs to the end, as on Windows.
 * @param singleQuotes A pair of single quotes groups too. One alone is an apostrophe.
 */
export function splitWords(text: string, { singleQuotes = false } = {}): string[] {
  const quoted = singleQuotes ? /"([^"]*)"?|'([^']*)'/g : /"([^"]*)"?()/g;
  const words = text.match(new RegExp(`(?:${quoted.source}|\\S)+`, 'g')) ?? [];
  return words.map((word) => word.replace(quoted, '$1$2'));
}
