/* eslint-disable no-control-regex -- control characters are the subject */

/** Colours and cursor movements, window titles and links, and two-character sequences. */
const sequence = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[ -/]*[0-Z\\^-~])/g;
const unfinished = /(?:\x1b(?:\[[0-?]*[ -/]*|\][^\x07\x1b\n]*\x1b?|[ -/]*)|\r+)$/;
const longestHeld = 2000;

/** Turns what a program writes for a terminal into plain text, however it is cut into pieces. */
export class TerminalText {
  private held = '';

  /** A carriage return is left only where more text follows it on its line. */
  take(piece: string): string {
    const text = (this.held + piece).replace(sequence, '').replace(/\r+/g, '\r');
    this.held = unfinished.exec(text.slice(-longestHeld))?.[0] ?? '';
    return text
      .slice(0, text.length - this.held.length)
      .replaceAll('\r\n', '\n')
      .replace(/[\0\x07]/g, '');
  }
}

/** cmd and PowerShell repeat each line that they read from a pipe, which the buffer has already. */
export class InputEcho {
  private expected = '';
  private held = '';

  expect(line: string): void {
    this.expected = line;
  }

  /** The output without that line. */
  take(piece: string): string {
    const { expected } = this;
    const text = this.held + piece;
    const mayYetMatch = text.length < expected.length && expected.startsWith(text);
    [this.held, this.expected] = mayYetMatch ? [text, expected] : ['', ''];
    return mayYetMatch ? '' : text.startsWith(expected) ? text.slice(expected.length) : text;
  }
}
