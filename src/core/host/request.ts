// What the `epsilon` command asks of a window. The command imports this file, so it imports nothing itself.

/** Names are absolute, with forward slashes. Lines count from 1 and columns from 0. */
export interface FileRequest {
  name: string;
  line?: number;
  column?: number;
}

/** The size is in characters, and the offsets are in pixels. */
export interface Placement {
  columns?: number;
  lines?: number;
  left?: number;
  top?: number;
  right?: number;
  bottom?: number;
}

export interface Request {
  /** The client's current directory. */
  directory: string;
  /** Besides -d, the flags that only set a variable come as these. */
  settings: { name: string; value: string }[];
  loads: string[];
  files: FileRequest[];
  runs: { name: string; argument?: string }[];
  wait: boolean;
  teach: boolean;
  /** -vv */
  sideBySide: boolean;
  /** A -p flag asked for a session, or reversed whether one is restored. */
  restoresSession: boolean;
  togglesSession: boolean;
  placement: Placement;
}

/** The bits of the -w flag that requests act on. The search path has the others. */
export const directoryBit = { restore: 1, ofFirstFile: 16 } as const;

export function emptyRequest(directory: string): Request {
  return {
    directory,
    settings: [],
    loads: [],
    files: [],
    runs: [],
    wait: false,
    teach: false,
    sideBySide: false,
    restoresSession: false,
    togglesSession: false,
    placement: {},
  };
}

/** A run of `epsilon -wait`. */
export interface Client {
  /** Lets it exit. Each problem goes to its standard error. */
  finish(exitCode: number, problems: string[]): void;
}

/** Where a window's server hands in what it receives. */
export interface RequestReceiver {
  readonly isRefusing: boolean;
  receive(request: Request, client: Client, startedWindow: boolean): void;
  /** For a client that has gone. Its files stay open. */
  forget(client: Client): void;
}
