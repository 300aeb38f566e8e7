import { nodeSystem } from './node/system';
import { extensionWith } from './vscode/activation';
import { features } from './vscode/features';
import { startLocalFiles } from './vscode/system/local-files';
import { startPrograms } from './vscode/system/programs';
import { startServer } from './vscode/system/server';

export const { activate, deactivate } = extensionWith(nodeSystem, [
  startPrograms,
  startLocalFiles,
  ...features,
  startServer,
]);
