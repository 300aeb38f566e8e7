export interface Environment {
  readonly platform: 'windows' | 'mac' | 'unix';
  /** The directory that relative names start from, until `cd`. */
  readonly startDirectory: string;
  readonly homeDirectory: string | undefined;
  variable(name: string): string | undefined;
  /** For completion. Missing where they cannot be listed. */
  variableNames?(): string[];
}

/** What only an operating system can tell. VS Code in a browser has none. */
export interface System extends Omit<Environment, 'startDirectory'> {
  /** For local paths: `workspace.fs` neither reports nor changes a file's mode. */
  isReadOnly(path: string): Promise<boolean>;
  setReadOnly(path: string, readOnly: boolean): Promise<void>;
}
