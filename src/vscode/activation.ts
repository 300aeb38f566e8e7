import type * as vscode from 'vscode';
import type { Editor } from '../core/editor';
import type { System } from '../core/host/system';
import { createApi } from '../api/api';
import { closeAllHandles } from '../primitives/low-level/files';
import { stockList } from '../stock';
import { createParts, type Parts } from './host/parts';
import { takeOverKeys } from './host/taking-over';

export interface Extension {
  activate: (context: vscode.ExtensionContext) => unknown;
  deactivate: () => Promise<void> | undefined;
}

/** The two functions that an entry point exports. */
export function extensionWith(system: System | undefined, features: ((parts: Parts) => void)[]): Extension {
  let editor: Editor | undefined;
  return {
    activate(context) {
      const parts = createParts(context, stockList, system);
      editor = parts.editor;
      for (const start of features) start(parts);
      takeOverKeys(parts);
      void editor.loop.run();
      return createApi(editor);
    },
    deactivate: () => editor && closeAllHandles(editor),
  };
}
