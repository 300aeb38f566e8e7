import type { Answers } from '../core/host/companion';
import type { Client, Request, RequestReceiver } from '../core/host/request';
import type { EventQueue } from './events';

/** Passes the requests of this machine's `epsilon` command on to the keys' host. */
export class ServedClients implements RequestReceiver {
  isRefusing = false;
  private readonly clients = new Map<number, Client>();
  private lastClient = 0;

  constructor(private readonly events: EventQueue) {}

  readonly answers: Answers<'refuseClients' | 'finishClient'> = {
    refuseClients: (isRefusing) => void (this.isRefusing = isRefusing),
    finishClient: (client, exitCode, problems) => this.clients.get(client)?.finish(exitCode, problems),
  };

  receive(request: Request, client: Client, startedWindow: boolean): void {
    this.clients.set(++this.lastClient, client);
    this.events.add({ kind: 'request', client: this.lastClient, request, startedWindow });
  }

  forget(gone: Client): void {
    for (const [client, one] of this.clients)
      if (one === gone && this.clients.delete(client)) this.events.add({ kind: 'clientGone', client });
  }
}
