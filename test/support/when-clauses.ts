/** Evaluates a `when` clause of our own manifest. */
export function holds(when: string, context: Record<string, unknown>): boolean {
  const source = when.replace(/([\w.]+) =~ (\/(?:\\.|[^/\\])*\/i?)|'\w+'|[a-z][\w.]*/g, (name, matched, pattern) =>
    matched ? `${pattern}.test(context['${matched}'])` : name.startsWith("'") ? name : `context['${name}']`,
  );
  return Boolean(new Function('context', `return ${source}`)(context));
}
