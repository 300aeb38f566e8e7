import * as vscode from 'vscode';
import { encodeExactly } from '../../commands/files/file-formats';
import type { Editor } from '../../core/editor';
import { CommandError, messageOf } from '../../core/errors';
import { isSameFile } from '../../core/file-names';
import { knownSpelling } from '../../core/file-spelling';
import type { Documents, FileFormat } from '../../core/host/files';
import { resolvePath, shownName } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { withPlainLineEnds } from '../../core/text/edit';
import { tabsOf } from './document-link';
import { fileNameOf, untitledUriOf, uriOf } from './file-names';
import { linkOf, type OpenBuffers } from './open-buffers';
import { closingOtherEditors } from './other-editors';
import { activeTabSettled } from './workbench';

/** Runs a command that acts on the active tab, with the document's tab active, and then goes back. */
async function onTabOf(document: vscode.TextDocument, command: string): Promise<void> {
  const before = vscode.window.activeTextEditor;
  await vscode.window.showTextDocument(document, {
    viewColumn: tabsOf(document.uri)[0]?.group.viewColumn,
    preview: false,
  });
  await activeTabSettled();
  if (!tabsOf(document.uri).some((tab) => tab.isActive && tab.group.isActive)) {
    throw new CommandError(`VS Code did not bring ${document.uri.path} to the front.`);
  }
  await vscode.commands.executeCommand(command);
  if (before && before.document !== document && tabsOf(before.document.uri).length > 0) {
    const viewColumn = tabsOf(before.document.uri).find((tab) => tab.group.viewColumn === before.viewColumn)?.group
      .viewColumn;
    await vscode.window.showTextDocument(before.document, {
      viewColumn: viewColumn ?? tabsOf(before.document.uri)[0].group.viewColumn,
    });
  }
}

async function discardTabs(uri: vscode.Uri): Promise<void> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open?.isDirty || tabsOf(uri).some((tab) => tab.isDirty)) {
    await onTabOf(
      open ?? (await vscode.workspace.openTextDocument(uri)),
      'workbench.action.revertAndCloseActiveEditor',
    );
  }
  if (tabsOf(uri).length > 0) await vscode.window.tabGroups.close(tabsOf(uri));
  await activeTabSettled();
}

export class VsCodeDocuments implements Documents {
  constructor(
    private readonly editor: Editor,
    private readonly buffers: OpenBuffers,
  ) {}

  async open(given: string, encoding?: string): Promise<TextBuffer> {
    const file = await knownSpelling(this.editor, given);
    const existing = this.editor.buffers.withFile(file);
    if (existing && encoding && existing.modified)
      throw new CommandError(`${existing.name} has unsaved changes, so it cannot be read again.`);
    if (existing && (!encoding || linkOf(existing)?.uri.scheme === 'untitled')) {
      await existing.document?.load();
      return existing;
    }
    const info = await this.editor.host.files.stat(file);
    const uri = info ? uriOf(file) : untitledUriOf(file);
    try {
      const document = await vscode.workspace.openTextDocument(uri, { encoding });
      const buffer = this.buffers.bufferOf(document);
      buffer.readOnly ||= info?.readOnly ?? false;
      // Where case does not count, VS Code keeps to the first spelling that it met.
      buffer.file = info ? fileNameOf(document.uri) : file;
      return buffer;
    } catch (error) {
      if (!info || !/binary|cannot be synchronized|too large/i.test(messageOf(error)))
        throw new CommandError(messageOf(error));
      await vscode.commands.executeCommand('vscode.open', uri);
      throw new CommandError(
        `${shownName(file)} is binary or over 50 MB, so VS Code shows it without Epsilon's commands.`,
      );
    }
  }

  async create(name?: string): Promise<TextBuffer> {
    // An untitled document takes its tab's label from the file that VS Code's own Save would write.
    const file = name !== undefined && /^[^/\\:]+$/.test(name) ? resolvePath(this.editor.directory, name) : undefined;
    const isFree =
      file && !this.editor.buffers.withFile(file) && !(await this.editor.host.files.stat(file).catch(() => true));
    const labelled = isFree ? untitledUriOf(file) : undefined;
    const opening =
      labelled && !this.buffers.find(labelled)
        ? vscode.workspace.openTextDocument(labelled)
        : vscode.workspace.openTextDocument();
    const buffer = this.buffers.bufferOf(await opening);
    buffer.file = undefined;
    if (name !== undefined) this.editor.buffers.rename(buffer, name);
    return buffer;
  }

  async save(buffer: TextBuffer, file: string): Promise<void> {
    const link = linkOf(buffer);
    const document = await link?.loaded();
    const { encoding, lineEnd } = this.format(buffer);
    const [source, target] = [this.buffers.uriOf(buffer), uriOf(file)];
    const isOwnFile =
      source.scheme === target.scheme && isSameFile(this.editor, fileNameOf(source), fileNameOf(target));
    // Also before a change of encoding: only VS Code's own save notices that the file has changed on disk.
    if (isOwnFile && link && document) {
      if (!(await link.save()))
        throw new CommandError(`${shownName(file)} was not saved: VS Code's notification says why.`);
      if (document.encoding === encoding) return;
    }

    const text = buffer.text.slice();
    await this.editor.host.files.write(
      file,
      await encodeExactly(this.editor, text.replaceAll('\n', lineEnd), encoding),
    );
    if (buffer.text.slice() !== text)
      throw new CommandError(`${buffer.name} changed while it was written. Save it again.`);
    if (link) link.wantedEncoding = undefined;
    const columns = tabsOf(source).flatMap((tab) => (tab.isActive ? [tab.group.viewColumn] : []));
    const { activeTabGroup } = vscode.window.tabGroups;
    if (isOwnFile) await this.revert(buffer);
    else this.buffers.move(buffer, target);
    const saved = await vscode.workspace.openTextDocument(target, { encoding });
    if (saved.uri.toString() !== target.toString()) this.buffers.move(buffer, saved.uri);
    // VS Code may still hold what that file had before.
    if (withPlainLineEnds(saved.getText()) !== text) await onTabOf(saved, 'workbench.action.files.revert');
    linkOf(buffer)?.follow(saved);
    if (isOwnFile) return;
    buffer.readOnly = false;
    for (const viewColumn of columns) {
      await vscode.window.showTextDocument(saved, {
        viewColumn,
        preview: false,
        preserveFocus: viewColumn !== activeTabGroup.viewColumn,
      });
    }
    const { point } = buffer;
    await discardTabs(source);
    if (columns.includes(activeTabGroup.viewColumn)) {
      buffer.point = point;
      await this.editor.host.windows.show(buffer);
    }
  }

  async revert(buffer: TextBuffer): Promise<void> {
    const link = linkOf(buffer);
    if (!link || link.uri.scheme === 'untitled') throw new CommandError(`${buffer.name} was not read from a file.`);
    await onTabOf(await link.loaded(), 'workbench.action.files.revert');
    link.wantedEncoding = buffer.modified = undefined;
  }

  async close(buffer: TextBuffer): Promise<void> {
    const uri = this.buffers.uriOf(buffer);
    await closingOtherEditors(uri, () => discardTabs(uri));
    this.editor.buffers.remove(buffer);
  }

  async discard(buffer: TextBuffer): Promise<void> {
    const link = linkOf(buffer);
    if (!link) return;
    const { notebook } = link;
    if (notebook) {
      if (!notebook.isDirty) return;
      await vscode.window.showNotebookDocument(notebook);
      await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
      return;
    }
    // Reverting keeps the tab for the next start. Text that has no file to go back to can only be closed.
    if (!link.isNew) await this.revert(buffer);
    if (link.isNew || buffer.modified) await this.close(buffer);
  }

  format(buffer: TextBuffer): FileFormat {
    const link = linkOf(buffer);
    return {
      encoding: link?.wantedEncoding ?? link?.document?.encoding ?? 'utf8',
      lineEnd: link?.document?.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n',
    };
  }

  async setFormat(buffer: TextBuffer, { encoding, lineEnd }: Partial<FileFormat>): Promise<void> {
    const link = linkOf(buffer);
    if (!link) throw new CommandError(`${buffer.name} has no file.`);
    if (encoding) link.wantedEncoding = encoding;
    if (!lineEnd || lineEnd === this.format(buffer).lineEnd) return;
    const edit = new vscode.WorkspaceEdit();
    edit.set(link.uri, [vscode.TextEdit.setEndOfLine(lineEnd === '\n' ? vscode.EndOfLine.LF : vscode.EndOfLine.CRLF)]);
    if (!(await vscode.workspace.applyEdit(edit)))
      throw new CommandError(`VS Code did not change the line ends of ${buffer.name}.`);
  }
}
