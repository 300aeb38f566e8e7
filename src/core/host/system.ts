import type { Environment } from '.';

/** What only an operating system can tell. VS Code in a browser has none. */
export interface System extends Omit<Environment, 'startDirectory'> {
  /** For local paths: `workspace.fs` neither reports nor changes a file's mode. */
  isReadOnly(path: string): Promise<boolean>;
  setReadOnly(path: string, readOnly: boolean): Promise<void>;
}
