import type * as vscode from 'vscode';
import { nodeSystem } from './node/system';
import { createApi } from './primitives/api';
import { stockTopics } from './stock';
import { features } from './vscode/features';
import { createParts } from './vscode/host';
import { startLocalFiles } from './vscode/system/local-files';
import { startPrograms } from './vscode/system/programs';
import { startServer } from './vscode/system/server';

export function activate(context: vscode.ExtensionContext): unknown {
  const parts = createParts(context, stockTopics, nodeSystem);
  for (const start of [startPrograms, startLocalFiles, ...features, startServer]) start(parts);
  void parts.editor.loop.run();
  return createApi(parts.editor);
}
