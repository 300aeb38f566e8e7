const longestLabel = 300;

/** The user's text as a one-line label: `$(name)` stays text, and control characters show as ^J. */
export function plainLabel(text: string): string {
  const short = text.length > longestLabel ? `${text.slice(0, longestLabel)}…` : text;
  return short
    .replaceAll('$(', '$\u200b(')
    .replace(/[^ -\u{10ffff}]/gu, (control) => `^${String.fromCharCode(control.charCodeAt(0) + 64)}`);
}

/** The user's text for a notification, which would turn [a](b) into a link that may run a command. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
