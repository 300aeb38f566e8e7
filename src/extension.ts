// The entry point, on Node and in a web worker alike. One bundle for both keeps the VSIX a third smaller.
import type * as onNode from './on-node';
import { extensionWith } from './vscode/activation';
import { features } from './vscode/features';

const hasNode = typeof process === 'object' && process.versions?.node !== undefined;

export const { activate, deactivate } = hasNode
  ? // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would run in a web worker too
    (require('./on-node') as typeof onNode).extensionOnNode()
  : extensionWith(undefined, features);
