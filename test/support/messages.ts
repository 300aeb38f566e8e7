// Watches the messages that the web worker's extension host sends to the window.
import type { Workbench } from '../support/workbench';

/** Runs in the worker. A request is a type of 1 to 4, four bytes of number, an actor, a method's name and its arguments. */
const spy = `(() => {
  const isNew = !self.sentToWindow;
  self.sentToWindow = [];
  if (!isNew) return;
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (data, ...rest) {
    const bytes = data instanceof ArrayBuffer ? new Uint8Array(data) : [];
    if (bytes[0] >= 1 && bytes[0] <= 4) {
      const text = (from, to) => new TextDecoder().decode(bytes.subarray(from, to));
      const method = text(7, 7 + bytes[6]);
      const command = /"([^"]+)"/.exec(text(11 + bytes[6], 200))?.[1];
      self.sentToWindow.push(method === '$executeCommand' ? command : method);
    }
    return post.call(this, data, ...rest);
  };
})()`;

/** The requests that `work` causes, in order. A command goes by its id, and any other by its method, such as `$setEntry`. */
export async function messagesDuring(workbench: Workbench, work: () => Promise<unknown>): Promise<string[]> {
  const workers = workbench.page.workers();
  const names = await Promise.all(workers.map((worker) => worker.evaluate<string>('self.name').catch(() => '')));
  const host = workers[names.findIndex((name) => /ExtensionHost/i.test(name))];
  if (!host) throw new Error(`None of these workers is an extension host: ${names.join(', ')}`);
  await host.evaluate(spy);
  await work();
  // VS Code itself reports each run of an extension's command.
  return (await host.evaluate<string[]>('self.sentToWindow')).filter((name) => name !== '$publicLog2');
}
