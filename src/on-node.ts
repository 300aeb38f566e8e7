// The parts that need an operating system. Loading this file loads Node's modules.
import { nodeSystem } from './node/system';
import { type Extension, extensionWith } from './vscode/activation';
import { features } from './vscode/features';
import { startLocalFiles } from './vscode/features/files/local-files';
import { startServer } from './vscode/features/launcher/server';
import { startPrograms } from './vscode/features/programs/programs';

export function extensionOnNode(): Extension {
  return extensionWith(nodeSystem, [startPrograms, startLocalFiles, ...features, startServer]);
}
