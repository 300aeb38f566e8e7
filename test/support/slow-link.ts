import { once } from 'node:events';
import net from 'node:net';

/** A proxy on loopback in front of a local server. It holds back all data by `delayMs`, each way. */
export class SlowLink {
  delayMs = 0;
  private readonly sockets = new Set<net.Socket>();
  private server: net.Server | undefined;

  /** Returns the address to use instead of `url`. */
  async start(url: string): Promise<string> {
    this.server = net.createServer((client) => {
      const upstream = net.connect(Number(new URL(url).port), '127.0.0.1');
      this.relay(client, upstream);
      this.relay(upstream, client);
    });
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.server.address() as net.AddressInfo).port}`;
  }

  stop(): void {
    for (const socket of this.sockets) socket.destroy();
    this.server?.close();
  }

  private relay(from: net.Socket, to: net.Socket): void {
    let queue = Promise.resolve();
    const later = (action: () => unknown) => {
      const due = this.delayMs > 0 ? new Promise((resolve) => setTimeout(resolve, this.delayMs)) : undefined;
      queue = queue.then(() => due).then(() => void action());
    };
    this.sockets.add(from.setNoDelay());
    from.on('data', (data) => later(() => to.write(data)));
    from.on('close', () => later(() => to.end()));
    from.on('error', () => to.destroy());
  }
}
