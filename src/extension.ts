import type * as vscode from 'vscode';
import { nodeSystem } from './node/system';
import { createApi } from './primitives/api';
import { stockTopics } from './stock';
import { createParts } from './vscode/host';
import { provideServices } from './vscode/services';
import { offerWalkthrough } from './vscode/welcome';

export function activate(context: vscode.ExtensionContext): unknown {
  const parts = createParts(context, stockTopics, nodeSystem);
  provideServices(parts);
  void parts.editor.loop.run();
  void offerWalkthrough(context);
  return createApi(parts.editor);
}
