// The `epsilon` command and a window exchange lines of JSON: one envelope from the command, then the window's replies.
import type { Socket } from 'node:net';
import type { Request } from '../../core/host/request';

export const protocolVersion = 1;
export const defaultServerName = 'Epsilon';
export const longestMessage = 4 * 1024 * 1024;

export interface Envelope {
  version: number;
  /** The secret of the window's record, which only this user can read. */
  token: string;
  request: Request;
}

export type Reply =
  /** A window that the command started has opened, and shows that it has read the command's record. */
  | { kind: 'arrived'; token: string }
  | { kind: 'accepted' }
  /** The window takes no messages now, so the command should act as if it were not there. */
  | { kind: 'refused' }
  | { kind: 'finished'; exitCode: number; problems: string[] };

export function send(socket: Socket, message: Envelope | Reply): void {
  if (socket.writable) socket.write(`${JSON.stringify(message)}\n`);
}

/** Passes on each message. After a broken or oversized one, which goes to `onFault`, the rest is ignored. */
export function readMessages(
  socket: Socket,
  onMessage: (message: unknown) => void,
  onFault: (problem: string) => void,
): void {
  let unfinished = '';
  const fail = (problem: string) => {
    socket.off('data', read);
    onFault(problem);
  };
  function read(chunk: string): void {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    if (lines[0].length > longestMessage) return fail(`The message is over ${longestMessage / 2 ** 20} MB.`);
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      let message: unknown;
      try {
        message = JSON.parse(line);
      } catch {
        return fail('The message is not JSON.');
      }
      onMessage(message);
    }
  }
  socket.setEncoding('utf8').on('data', read);
}
