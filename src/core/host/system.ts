export interface Machine {
  readonly platform: 'windows' | 'mac' | 'unix';
  readonly homeDirectory: string | undefined;
  variable(name: string): string | undefined;
  /** For completion. Missing where they cannot be listed. */
  variableNames?(): string[];
}

/** The machine that holds the workspace's files. It gives `~` and environment variables their meaning. */
export interface Environment extends Machine {
  /** The directory that relative names start from, until `cd`. */
  readonly startDirectory: string;
  /** The user's own machine, where that is another one. */
  readonly own?: Machine;
  /** What to tell a user who needs the home directory, while it is not known. */
  readonly whyUnknown?: string;
}

/** The machine that has the window, einit.ecm and the user's other Epsilon files. */
export function ownMachine(environment: Environment): Machine {
  return environment.own ?? environment;
}

/** What only an operating system can tell. VS Code in a browser has none. */
export interface System extends Machine {
  /** For its own paths: `workspace.fs` neither reports nor changes a file's mode. */
  isReadOnly(path: string): Promise<boolean>;
  setReadOnly(path: string, readOnly: boolean): Promise<void>;
  /** Only on Windows. Undefined if the user's keyboard layouts cannot be learned. */
  hasAltGrLayout?(): Promise<boolean | undefined>;
}
