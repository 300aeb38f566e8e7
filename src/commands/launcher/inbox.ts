import type { Editor } from '../../core/editor';
import { onOwnMachine } from '../../core/file-names';
import { numberVariable } from '../../core/names/declarations';
import { offerFiles } from './arriving-files';
import { carryOut, type Message } from './messages';
import type { Client, Request, RequestReceiver } from '../../core/host/request';
import { WaitingClients } from './waiting-clients';

const refuseBit = 1;
const holdBit = 2;

export const rejectClientConnections = numberVariable({
  name: 'reject-client-connections',
  help: `Keeps out messages from the epsilon command. With bit 1 this window refuses them, and -add does not see it.
    With bit 2 it keeps them until the bit is cleared.`,
  initial: 0,
  system: true,
  write: (editor): void => editor.state(Inbox).deliverSoon(),
});

/** Messages from the `epsilon` command. Each is carried out in turn with the keys, between commands. */
export class Inbox implements RequestReceiver {
  private readonly messages: Message[] = [];

  constructor(private readonly editor: Editor) {}

  get isRefusing(): boolean {
    return (this.editor.get(rejectClientConnections) & refuseBit) !== 0;
  }

  /** @param nameHere Gives our name for a file of the client's machine. */
  receive(
    sent: Request,
    client: Client,
    startedWindow = false,
    nameHere = (path: string): string => onOwnMachine(this.editor, path),
  ): void {
    const { editor } = this;
    const files = sent.files.map((file) => ({ ...file, name: nameHere(file.name) }));
    const request = { ...sent, files, directory: nameHere(sent.directory) };
    const names = files.map(({ name }) => name);
    const waiter = request.wait ? editor.state(WaitingClients).add(client, names, startedWindow) : undefined;
    const message = { request, files: files.map((file) => ({ ...file, waiter })), waiter, startedWindow };
    this.messages.push(message);
    this.deliverInTurn(message);
  }

  forget(client: Client): void {
    this.editor.state(WaitingClients).forget(client);
  }

  deliverSoon(): void {
    if (!this.isHolding) this.messages.forEach((message) => this.deliverInTurn(message));
  }

  private get isHolding(): boolean {
    return (this.editor.get(rejectClientConnections) & holdBit) !== 0;
  }

  private deliverInTurn({ files }: Message): void {
    if (!this.isHolding) offerFiles(this.editor, files);
    const deliver = async () => {
      const message = this.isHolding ? undefined : this.messages.shift();
      if (message) await carryOut(this.editor, message);
    };
    // The loop has shown any failure.
    this.editor.loop.submit(deliver).catch(() => undefined);
  }
}
