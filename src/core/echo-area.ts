import type { BufferList } from './buffer-list';

const longestLog = 100_000;

/** The line of messages in the status bar. */
export class EchoArea {
  message = '';
  isError = false;
  /** The prefix keys and numeric argument read so far. */
  pending = '';

  constructor(private readonly buffers: BufferList) {}

  /** Shows a message until the next command, and logs it in the buffer #messages#. */
  say(message: string): void {
    this.note(message);
    if (message === '') return;
    const log = this.buffers.ensure('#messages#');
    log.applyOutsideEdit({ from: log.size, to: log.size, text: `${message}\n` });
    if (log.size > longestLog) log.reset(log.text.slice(log.text.lineEndAt(log.size - longestLog / 2) + 1));
  }

  /** Shows a message without logging it. */
  note(message: string): void {
    this.message = message;
    this.isError = false;
  }

  complain(message: string): void {
    this.say(message);
    this.isError = true;
  }
}
