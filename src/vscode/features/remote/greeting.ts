// The call `greet`, which starts a session. Unlike the others, it must mean the same in every release.
import type * as vscode from 'vscode';
import type { MachineFacts } from '../../../core/host/companion';

export interface Greeting {
  /** A companion of another version answers, but starts no session. */
  version: string;
  /** Whether the keys' host has an operating system of its own. */
  hasSystem: boolean;
}

export interface Welcome {
  version: string;
  /** VS Code rewrites a URI on its way between hosts, so this arrives with the remote machine's full name. */
  root: vscode.Uri;
  facts: MachineFacts;
}
