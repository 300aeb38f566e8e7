import { nodeSystem } from './node/system';
import { extensionWith } from './vscode/activation';
import { features } from './vscode/features';
import { startLocalFiles } from './vscode/features/files/local-files';
import { startPrograms } from './vscode/features/programs/programs';
import { startServer } from './vscode/features/launcher/server';

export const { activate, deactivate } = extensionWith(nodeSystem, [
  startPrograms,
  startLocalFiles,
  ...features,
  startServer,
]);
