import * as vscode from 'vscode';
import { type Problem, Problems, type Severity } from '../../../customize/problems';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';

/** The Problems panel shows no more of one file. */
const mostShown = 1000;

function diagnosticOf({ line, columns, severity, message }: Problem): vscode.Diagnostic {
  const severities: Record<Severity, vscode.DiagnosticSeverity> = {
    error: vscode.DiagnosticSeverity.Error,
    warning: vscode.DiagnosticSeverity.Warning,
    information: vscode.DiagnosticSeverity.Information,
  };
  const range = new vscode.Range(line, columns.from, line, columns.to);
  return Object.assign(new vscode.Diagnostic(range, message, severities[severity]), { source: 'Epsilon' });
}

/** A problem moves with its line, and goes when that line is edited. */
function afterChange(problems: Problem[], { range, text }: vscode.TextDocumentContentChangeEvent): Problem[] {
  const growth = text.split('\n').length - 1 - (range.end.line - range.start.line);
  const endsBeforeLine =
    range.end.character === 0 && (text.endsWith('\n') || (text === '' && range.start.character === 0));
  return problems.flatMap((problem) => {
    const { line, columns } = problem;
    if (range.start.isAfterOrEqual(new vscode.Position(line, columns.to + Number(!/^\r?\n/.test(text)))))
      return [problem];
    return line > range.end.line || (line === range.end.line && endsBeforeLine)
      ? [{ ...problem, line: line + growth }]
      : [];
  });
}

export function showProblems({ editor, buffers }: Parts): vscode.Disposable[] {
  const collection = vscode.languages.createDiagnosticCollection('Epsilon command files');
  const shown = new Map<string, Problem[]>();
  const show = (uri: vscode.Uri, problems: Problem[]) => {
    if (problems.length > 0) shown.set(uri.toString(), problems);
    else shown.delete(uri.toString());
    collection.set(uri, problems.map(diagnosticOf));
  };
  editor.state(Problems).found.listen((source, problems) => {
    const errorsFirst = problems.toSorted(
      (one, other) => Number(other.severity === 'error') - Number(one.severity === 'error'),
    );
    show(typeof source === 'string' ? uriOf(source) : buffers.uriOf(source), errorsFirst.slice(0, mostShown));
  });
  return [
    collection,
    vscode.workspace.onDidChangeTextDocument(({ document: { uri }, contentChanges }) => {
      const problems = shown.get(uri.toString());
      if (problems) show(uri, contentChanges.reduce(afterChange, problems));
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri, isUntitled, isClosed }) => isUntitled && isClosed && show(uri, [])),
  ];
}
