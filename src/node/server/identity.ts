import { randomBytes } from 'node:crypto';
import { protocolVersion } from './protocol';

/** The fields that every record in the registry starts with. */
export function newIdentity(): { version: number; id: string; processId: number; token: string } {
  const [id, token] = [6, 24].map((size) => randomBytes(size).toString('hex'));
  return { version: protocolVersion, id, processId: process.pid, token };
}
