// The entry point in a web worker, as on vscode.dev. There is no system: commands that need one say so.
import type * as vscode from 'vscode';
import { createApi } from './primitives/api';
import { stockTopics } from './stock';
import { features } from './vscode/features';
import { createParts } from './vscode/host';

export function activate(context: vscode.ExtensionContext): unknown {
  const parts = createParts(context, stockTopics, undefined);
  for (const start of features) start(parts);
  void parts.editor.loop.run();
  return createApi(parts.editor);
}
