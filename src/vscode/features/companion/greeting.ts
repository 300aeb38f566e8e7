// The call `greet`, which starts a session. Any release must understand it and read `version` from the answer.
import type * as vscode from 'vscode';
import type { MachineFacts } from '../../../core/host/companion';

export interface Greeting {
  /** Whether the keys' host has an operating system of its own. */
  hasSystem: boolean;
}

export interface Welcome {
  version: string;
  /** VS Code rewrites a URI on its way between hosts, so this arrives with the remote machine's full name. */
  root: vscode.Uri;
  facts: MachineFacts;
}
