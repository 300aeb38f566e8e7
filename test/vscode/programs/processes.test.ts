import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { eventually, sharedWorkbench, type Workbench } from '../../support/workbench';

const typed = (line: string) => `${line.replaceAll(' ', ' <Space> ')} <Enter>`;
const sees = (workbench: Workbench, text: RegExp) => eventually(async () => assert.match(await workbench.text(), text));

/** How many colours the active editor's text is drawn in. */
const colours = (workbench: Workbench) =>
  workbench.page.evaluate(
    () =>
      new Set(
        Array.from(
          document.querySelectorAll('.editor-group-container.active .view-line span span'),
          (span) => getComputedStyle(span).color,
        ),
      ).size,
  );
const isColoured = (workbench: Workbench) => eventually(async () => assert.ok((await colours(workbench)) >= 3));

describe('programs in VS Code', () => {
  it('runs a shell in a buffer', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸echo $((2+3))\n', { files: { 'notes.txt': 'noted\n' } });
    await workbench.press('C-U 1 C-K C-X C-M');
    await sees(workbench, /\S ‸$/);
    await workbench.press('cat <Space> not <Tab> <Enter> unsent <Space> word');
    await sees(workbench, /cat notes.txt \nnoted\n.+ unsent word‸$/s);
    await workbench.press('A-p');
    await sees(workbench, / cat notes.txt‸$/);
    await workbench.press('A-n C-U 9 A-C-H');
    await sees(workbench, /noted\n.*[^t] ‸$/s);
    await workbench.press(`C-Y C-U 9 A-C-H ${typed(`sh -c 'echo $((6*7)); exec sleep 60'`)}`);
    await sees(workbench, /\n42\n‸$/);
    await workbench.press('C-C C-C');
    // The output of a line that is typed ahead of the prompt follows the prompt, where it is no message.
    await sees(workbench, /\n42\n+.*\S ‸$/);
    await workbench.press(typed('echo notes.txt:1: error: $((7*8))'));
    await sees(workbench, /\nnotes.txt:1: error: 56\n.+ ‸$/);
    await isColoured(workbench);
    await workbench.press('A-x exit-process <Enter>');
    await sees(workbench, /exit code 0\]\n‸$/);
    await workbench.press('C-X C-M A-x kill-process <Enter>');
    await sees(workbench, /exit code 1\d\d\]\n‸$/);
    await workbench.press('C-X C-K');
  });

  it('keeps point after a flood of output, and can stop an endless one', async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    // Fetching all the text again and again would itself be a flood.
    const edges = () =>
      workbench.inHost(({ window }) => {
        const { document, selection } = window.activeTextEditor!;
        const text = document.getText();
        return `${text.slice(0, 30)}…${text.slice(-300)}${document.offsetAt(selection.active) === text.length ? '‸' : ''}`;
      });
    const shows = (text: RegExp) => eventually(async () => assert.match(await edges(), text));
    await workbench.press('C-X C-M');
    await shows(/\S ‸$/);
    await workbench.press(typed('seq 9000'));
    await shows(/\n9000\n.+ ‸$/s);
    await workbench.burst(typed('yes $PWD'));
    await shows(/^\[Earlier output was dropped/);
    await workbench.burst('C-C C-C');
    await shows(/\S ‸$/);
    await workbench.press('C-X C-K y');
  });

  it("runs push's command in a terminal, in the buffer's directory", async () => {
    const workbench = await sharedWorkbench();
    await workbench.open('‸');
    await workbench.press(`C-U C-X C-E ${typed('echo pushed >out')}`);
    await eventually(() => assert.equal(workbench.fileText('out'), 'pushed\n'));
    await workbench.command('workbench.action.terminal.killAll');
    await workbench.command('workbench.action.closePanel');
  });
});
