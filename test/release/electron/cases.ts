// Runs inside an extension host: the cases, with their keys given to the `epsilon.keys` command.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { formatKeys } from '../../../src/core/keys/notation';
import { type Case, formatMarked, keysOf, parseMarked, titleOf } from '../../support/cases';

async function closeAll(): Promise<void> {
  await vscode.commands.executeCommand('epsilon.keys', 'C-GC-GC-G<!end-kbd-macro>');
  await vscode.commands.executeCommand('workbench.action.joinAllGroups');
  for (let left = 100; left > 0 && vscode.window.tabGroups.activeTabGroup.activeTab; left--) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
}

async function textAfter([before, keys, , options = {}]: Case, directory: string): Promise<string> {
  const { text, selections } = parseMarked(before);
  const name = options.name ?? 'case.txt';
  for (const [file, content] of Object.entries({ ...options.files, [name]: text })) {
    mkdirSync(path.dirname(path.join(directory, file)), { recursive: true });
    writeFileSync(path.join(directory, file), content);
  }
  const shown = await vscode.window.showTextDocument(vscode.Uri.file(path.join(directory, name)), { preview: false });
  const at = (offset: number) => shown.document.positionAt(offset);
  shown.options = { tabSize: 8, insertSpaces: false };
  shown.selections = selections.map(([anchor, point]) => new vscode.Selection(at(anchor), at(point)));
  await vscode.commands.executeCommand('noop');
  await vscode.commands.executeCommand('epsilon.keys', formatKeys(keysOf(keys)));

  const editor = vscode.window.activeTextEditor;
  if (!editor) return '';
  const offset = (position: vscode.Position) => editor.document.offsetAt(position);
  const after = editor.selections.map(({ anchor, active }): [number, number] => [offset(anchor), offset(active)]);
  return formatMarked({ text: editor.document.getText(), selections: after }).replaceAll('\r\n', '\n');
}

/** The entry point of @vscode/test-electron. The cases come as JSON, in the file that EPSILON_CASES names. */
export async function run(): Promise<void> {
  await runCases(JSON.parse(readFileSync(process.env.EPSILON_CASES!, 'utf8')));
}

export async function runCases(cases: Case[]): Promise<number> {
  await vscode.extensions.getExtension('epsilon-emulation.epsilon-emulation')!.activate();
  const root = mkdtempSync(path.join(tmpdir(), 'epsilon-'));
  const failures: string[] = [];
  for (const [index, testCase] of cases.entries()) {
    await closeAll();
    const text = await textAfter(testCase, path.join(root, String(index)));
    if (text !== testCase[2]) failures.push(`${titleOf(testCase)} gave ${JSON.stringify(text)}`);
  }
  await closeAll();
  rmSync(root, { recursive: true, force: true });
  console.log(`${cases.length - failures.length} passed, ${failures.length} failed`);
  if (failures.length > 0) throw new Error(failures.join('\n'));
  return cases.length;
}
