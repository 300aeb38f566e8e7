// The entry point in a web worker, as on vscode.dev. There is no system: commands that need one say so.
import { extensionWith } from './vscode/activation';
import { features } from './vscode/features';

export const { activate, deactivate } = extensionWith(undefined, features);
