// No API gives a language's configuration, so this reads the files that extensions contribute.
import * as vscode from 'vscode';
import type { CommentSyntax, LanguageRules } from '../../../core/host/languages';

export interface ContributedLanguage {
  id: string;
  extensions?: string[];
  filenames?: string[];
  filenamePatterns?: string[];
  firstLine?: string;
  configuration?: string;
  /** The folder of the extension that contributes it. */
  root: vscode.Uri;
}

type Pattern = string | { pattern: string; flags?: string };
type Pair = [string, string] | { open: string; close: string };

interface Configuration {
  comments?: { lineComment?: string | { comment: string }; blockComment?: [string, string] };
  brackets?: [string, string][];
  autoClosingPairs?: Pair[];
  indentationRules?: Partial<
    Record<'increaseIndentPattern' | 'decreaseIndentPattern' | 'unIndentedLinePattern', Pattern>
  >;
  onEnterRules?: { beforeText: Pattern; afterText?: Pattern; previousLineText?: Pattern; action: { indent: string } }[];
}

export function contributedLanguages(): ContributedLanguage[] {
  return vscode.extensions.all.flatMap(({ packageJSON, extensionUri }) => {
    const listed = (packageJSON as { contributes?: { languages?: ContributedLanguage[] } }).contributes?.languages;
    return Array.isArray(listed) ? listed.map((language) => ({ ...language, root: extensionUri })) : [];
  });
}

/** Undefined for a pattern that does not compile, which VS Code ignores too. */
export function regExpOf(pattern: Pattern | undefined): RegExp | undefined {
  try {
    if (typeof pattern === 'object') return new RegExp(pattern.pattern, pattern.flags?.replace(/[gy]/g, ''));
    return pattern ? new RegExp(pattern) : undefined;
  } catch {
    return undefined;
  }
}

function rulesFrom(configuration: Configuration): LanguageRules {
  const { brackets = [], autoClosingPairs = [], indentationRules, onEnterRules = [] } = configuration;
  const { lineComment, blockComment: block } = configuration.comments ?? {};
  const comments: CommentSyntax = { line: typeof lineComment === 'string' ? lineComment : lineComment?.comment, block };
  const openers = autoClosingPairs.map((pair) => (Array.isArray(pair) ? pair[0] : pair.open));
  const hasBraces = brackets.some(([open]) => open === '{');
  const onEnter = onEnterRules.filter(
    (rule) => rule.action.indent === 'indent' && !rule.afterText && !rule.previousLineText,
  );
  const indentsAfter = [indentationRules?.increaseIndentPattern, ...onEnter.map((rule) => rule.beforeText)];
  return {
    comments,
    quotes: ['"', "'", '`'].filter((quote) => openers.includes(quote) && quote !== comments.line).join(''),
    indentsAfter: [...indentsAfter.flatMap((pattern) => regExpOf(pattern) ?? []), ...(hasBraces ? [/[{[(]\s*$/] : [])],
    outdents: regExpOf(indentationRules?.decreaseIndentPattern) ?? (hasBraces ? /^\s*[}\])]/ : undefined),
    ignored: regExpOf(indentationRules?.unIndentedLinePattern),
    hostReindents: indentationRules !== undefined,
  };
}

/** A file that cannot be read is logged and skipped, so that Tab and Enter still work. */
export async function readRules(language: string, log: vscode.LogOutputChannel): Promise<LanguageRules | undefined> {
  const { default: stripComments } = await import('strip-json-comments');
  let merged: Configuration | undefined;
  let rules: LanguageRules | undefined;
  for (const { id, root, configuration } of contributedLanguages()) {
    if (id !== language || !configuration) continue;
    try {
      const text = new TextDecoder().decode(
        await vscode.workspace.fs.readFile(vscode.Uri.joinPath(root, configuration)),
      );
      merged = { ...merged, ...(JSON.parse(stripComments(text, { trailingCommas: true })) as Configuration) };
      rules = rulesFrom(merged);
    } catch (error) {
      log.warn(`The configuration of ${language} in ${root.toString()} is unusable: ${String(error)}`);
    }
  }
  return rules;
}
