import * as vscode from 'vscode';
import { Editor } from '../../core/editor';
import type { TopicList } from '../../core/names/deferred';
import type { System } from '../../core/host/system';
import { screenRows } from '../../core/host/windows';
import { ClaimedKeys } from './claimed-keys';
import { createClipboard } from './clipboard';
import { VsCodeDisplay } from './display';
import { VsCodeDocuments } from './documents';
import { createFiles } from './files';
import { Focus } from './focus';
import { Input } from './input';
import { Machines } from './machines';
import { OpenBuffers } from './open-buffers';
import { Stalls } from './stalls';
import { VsCodeTyping } from './typing';
import { VsCodeWindows } from './windows';
import { createWorkbench } from './workbench';

/** What the features in src/vscode/ build on. */
export interface Parts {
  context: vscode.ExtensionContext;
  editor: Editor;
  buffers: OpenBuffers;
  display: VsCodeDisplay;
  input: Input;
  claimedKeys: ClaimedKeys;
  focus: Focus;
  log: vscode.LogOutputChannel;
  stalls: Stalls;
  machines: Machines;
  /** That of this extension host. */
  system: System | undefined;
}

/** Builds the machine on VS Code. Its command loop is not started yet. */
export function createParts(context: vscode.ExtensionContext, topics: TopicList, system: System | undefined): Parts {
  const log = vscode.window.createOutputChannel('Epsilon', { log: true });
  const stalls = new Stalls();
  const machines = new Machines(context, system);
  const focus = new Focus(stalls);
  let made!: Pick<Parts, 'buffers' | 'display' | 'input' | 'claimedKeys'>;
  const editor = new Editor(topics, (editor) => {
    const buffers = new OpenBuffers(editor, focus);
    const input = new Input(editor, focus, system === undefined);
    const claimedKeys = new ClaimedKeys(editor, input);
    const display = new VsCodeDisplay(editor, buffers, claimedKeys, focus, stalls);
    const workbench = createWorkbench(log, focus);
    const windows = new VsCodeWindows(buffers, display, focus, workbench);
    context.subscriptions.push(...windows.animation.start(), windows.gliding.start());
    made = { buffers, input, claimedKeys, display };
    return {
      display,
      typing: new VsCodeTyping(focus, display.whereabouts),
      windows,
      documents: new VsCodeDocuments(editor, buffers),
      files: createFiles(machines),
      clipboard: createClipboard(system),
      environment: machines,
      workbench,
    };
  });
  const { buffers, display, input, claimedKeys } = made;
  editor.services.provide(screenRows, input.rows);
  // Held keys are released in the order in which their commands are registered, and `claimedKeys` has the first one's.
  context.subscriptions.push(
    log,
    stalls,
    ...buffers.start(),
    ...display.start(),
    ...claimedKeys.start(),
    ...input.start(),
  );
  return { context, editor, ...made, focus, log, stalls, machines, system };
}
