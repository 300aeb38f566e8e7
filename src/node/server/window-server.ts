import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import net from 'node:net';
import type { Client, Request, RequestReceiver } from '../../core/host/request';
import { isRequest } from '../../core/host/shapes';
import { newIdentity } from './identity';
import { defaultServerName, type Envelope, protocolVersion, readMessages, send } from './protocol';
import { type LaunchRecord, type Registry, type WindowRecord, withForwardSlashes } from './registry';

/** How long a client may take to send its request. */
const patienceMs = 30_000;

function realName(folder: string): string {
  try {
    return withForwardSlashes(realpathSync(folder));
  } catch {
    return folder;
  }
}

/** What the server uses of an editor. The companion extension has none, and passes these on. */
interface ServedEditor {
  variables: {
    named(name: string): { name: string } | undefined;
    setDefault(variable: { name: string }, value: string | number): void;
  };
  host: { workbench: { logError(error: unknown): void } };
}

/** One window's end of the `epsilon` command. */
export class WindowServer {
  private readonly record: WindowRecord;
  private readonly launch: LaunchRecord | undefined;
  private readonly server = net.createServer((socket) => this.serve(socket, this.record.token, false));
  private readonly sockets = new Set<net.Socket>();
  /** A client knows files by their real names, but the workspace may have been opened through a link. */
  private folders: { name: string; real: string }[] = [];
  private isPublished = false;

  /** Make it before the command loop starts: if the `epsilon` command opened this window, its flags act here. */
  constructor(
    private readonly editor: ServedEditor,
    private readonly registry: Registry,
    private readonly inbox: RequestReceiver,
  ) {
    this.launch = registry.takeLaunch();
    for (const [name, value] of Object.entries(this.launch?.variables ?? {})) {
      const variable = editor.variables.named(name);
      if (variable) editor.variables.setDefault(variable, value);
    }
    const serverName = this.launch ? this.launch.serverName : defaultServerName;
    this.record = { ...newIdentity(), serverName, folders: [], focusedAt: 0 };
  }

  async start(): Promise<void> {
    const { launch, registry, record } = this;
    if (launch) {
      const socket = net.connect(registry.addressOf(launch.id));
      // The command sends nothing until it knows that the caller has read its record.
      send(socket, { kind: 'arrived', token: launch.token });
      this.serve(socket, launch.token, true);
    }
    if (record.serverName !== undefined) {
      await once(this.server.listen(registry.addressOf(record.id)), 'listening');
      this.server.on('error', (error) => this.editor.host.workbench.logError(error));
    }
    this.isPublished = true;
    this.publish();
    if (launch) registry.finishOpening(launch.id);
  }

  setFolders(folders: string[]): void {
    this.folders = folders.map(withForwardSlashes).map((name) => ({ name, real: realName(name) }));
    this.record.folders = [...new Set(this.folders.flatMap(({ name, real }) => [name, real]))];
    this.publish();
  }

  noteFocus(): void {
    this.record.focusedAt = Date.now();
    this.publish();
  }

  dispose(): void {
    this.isPublished = false;
    this.server.close();
    for (const socket of this.sockets) socket.destroy();
    this.registry.remove('window', this.record.id);
  }

  private publish(): void {
    try {
      if (this.isPublished) this.registry.write('window', this.record);
    } catch (error) {
      this.editor.host.workbench.logError(error);
    }
  }

  private inWorkspace(request: Request): Request {
    const rename = (file: string) => {
      const folder = this.folders.find(({ real }) => file.startsWith(`${real}/`));
      return folder ? folder.name + file.slice(folder.real.length) : file;
    };
    return { ...request, files: request.files.map((file) => ({ ...file, name: rename(file.name) })) };
  }

  private serve(socket: net.Socket, token: string, startedWindow: boolean): void {
    const { inbox } = this;
    const client: Client = {
      finish(exitCode, problems) {
        send(socket, { kind: 'finished', exitCode, problems });
        socket.destroySoon();
      },
    };
    const fail = (problem: string) => client.finish(1, [problem]);
    let hasRequest = false;
    const onMessage = (message: unknown) => {
      if (hasRequest) return;
      hasRequest = true;
      const envelope = (message ?? {}) as Partial<Envelope>;
      if (envelope.token !== token) return fail("The message lacks this window's secret.");
      if (envelope.version !== protocolVersion) return fail('The command and the extension are of different releases.');
      if (!isRequest(envelope.request)) return fail('The message is not a request.');
      const isRefused = inbox.isRefusing && !startedWindow;
      send(socket, { kind: isRefused ? 'refused' : 'accepted' });
      if (isRefused || !envelope.request.wait) socket.destroySoon();
      else socket.setTimeout(0);
      if (!isRefused) inbox.receive(this.inWorkspace(envelope.request), client, startedWindow);
    };
    this.sockets.add(socket);
    socket.setTimeout(patienceMs, () => socket.destroy());
    // An error means that the client has gone, which 'close' then deals with.
    socket.on('error', () => undefined);
    socket.on('close', () => {
      this.sockets.delete(socket);
      inbox.forget(client);
    });
    readMessages(socket, onMessage, fail);
  }
}
