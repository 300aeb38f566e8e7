import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { offerCompletions } from '../support/completions';
import { eventually, extensionId, Workbench, writeFiles } from '../support/workbench';

const lines = [
  '; café',
  '(bind-to-key "no-such-command" "C-H")',
  '(bind-to-key "end-of-line "F-11")',
  '&night color class for c-string: [0xFF00 on 0x0]',
  '(define-macro "greet" "<!end-of-line> é")',
  '(bind-to-key "greet" "A-C-S-F-7")',
  '~cx-tab "C-J": vscode:editor.action.copyLinesDownAction',
  '(set-variable tab-size 3)',
  '+indent-with-tabs buffer char variable: 0',
  '(set-variable kill-buffers 4)',
];
const einitBytes = Buffer.from(`${lines.join('\r\n')}\r\n\x1a`, 'latin1');

describe('with a partly broken einit.ecm in Windows-1252', () => {
  let workbench: Workbench;
  let einit: string;
  before(async () => {
    const settings = { 'editor.detectIndentation': true };
    workbench = await Workbench.start({ customizations: { 'einit.ecm': einitBytes }, settings });
    einit = path.join(workbench.customizationDirectory, 'einit.ecm');
  });
  after(() => workbench?.stop());

  const problems = () =>
    workbench.inHost(
      (code, file) =>
        code.languages
          .getDiagnostics(code.Uri.file(file))
          .map(({ range, severity }) => `${range.start.line + 1} ${code.DiagnosticSeverity[severity]}`),
      einit,
    );
  const variable = (name: string) =>
    workbench.inHost((code, [id, name]) => code.extensions.getExtension(id)!.exports[name], [extensionId, name]);
  const expectAfter = async (keys: string, expected: string) => {
    await workbench.press(keys);
    assert.equal(await workbench.text(), expected);
  };

  test('the bad lines are problems, with one message, and the keys work', async () => {
    await workbench.notification('2 lines could not be applied');
    await workbench.command('notifications.clearAll');
    assert.deepEqual(await problems(), ['2 Error', '3 Error', '4 Information']);
    await workbench.open('ab‸c');
    await workbench.press('<Backspace> A-C-S-F-7 C-X C-J');
    assert.equal(await workbench.text(), 'ac é\nac é‸');
  });

  test("tab-size and indent-with-tabs reach documents, but yield to a language's own setting", async () => {
    const options = () =>
      workbench.inHost((code) =>
        (({ tabSize, indentSize, insertSpaces }) => [tabSize, indentSize, insertSpaces])(
          code.window.activeTextEditor!.options,
        ),
      );
    await workbench.open('‸a\n    b\n        c\n    d\n');
    await eventually(async () => assert.deepEqual(await options(), [3, 3, true]));
    await workbench.command('editor.action.indentLines');
    assert.match(await workbench.text(), /^‸? {3}‸?a/);
    await workbench.open('all:\n\t‸true\n', { name: 'Makefile' });
    await eventually(async () => assert.deepEqual(await options(), [3, 3, false]));
  });

  test('a setting overrides einit.ecm while it is there', async () => {
    await workbench.configure({ 'epsilon.variables.kill-buffers': 6 });
    await eventually(async () => assert.equal(await variable('kill_buffers'), 6));
    await workbench.configure({ 'epsilon.variables.kill-buffers': undefined });
    await eventually(async () => assert.equal(await variable('kill_buffers'), 4));
  });

  test('rebinding acts at once, also on a key that was free, and help follows', async () => {
    await workbench.open('‸abc');
    // VS Code hands us a free key only once it has heard that a command waits for one.
    const answer = async (command: string, keys: string) => {
      await workbench.press(command);
      await workbench.press(keys);
    };
    await answer('F-4 end-of-line <Enter>', 'A-C-S-F-8');
    await expectAfter('A-C-S-F-8', 'abc‸');
    await answer('A-x create-prefix-command <Enter>', 'C-S-F-11');
    await answer('F-4 backward-character <Enter>', 'C-S-F-11 b');
    await expectAfter('C-S-F-11 b', 'ab‸c');
    await workbench.press('F-5 backward-character <Enter>');
    await eventually(async () => assert.match((await workbench.status()).echo, /Ctrl-Shift-F11 b/));
    // Without the binding, VS Code takes End to the end of the line.
    await workbench.press('<Enter> C-P A-x unbind-key <Enter> <End>');
    await expectAfter('<End>', 'ab‸\nc');
  });

  test('list-customizations and clean-customizations keep the form of the file', async () => {
    await workbench.open('‸');
    await workbench.press('A-x list-customizations <Enter> A-x clean-customizations <Enter>');
    const added = [
      '(bind-to-key "end-of-line" "A-C-S-F-8")',
      '(create-prefix-command "C-S-F-11")',
      '(bind-to-key "backward-character" "C-S-F-11b")',
      '(unbind-key "<End>")',
    ];
    const expected = [...lines, ...added, '\x1a'];
    assert.equal(readFileSync(einit, 'latin1'), expected.join('\r\n'));
    assert.equal((await workbench.text()).replace('‸', ''), expected.join('\n'));
  });

  test('edit-customizations has completion and hover, and problems follow edits', async () => {
    await workbench.open('‸');
    await workbench.press('A-x edit-customizations <Enter> A-< C-O');
    await eventually(async () => assert.deepEqual(await problems(), ['3 Error', '4 Error', '5 Information']));
    await workbench.press('C-N C-N C-K');
    await eventually(async () => assert.deepEqual(await problems(), ['4 Error', '5 Information']));
    await workbench.press('(set-variable <Space> kill-buf');
    await offerCompletions(workbench, workbench.page.locator('.suggest-widget .focused', { hasText: 'kill-buffers' }));
    await workbench.press('<Tab>');
    await eventually(async () => assert.match(await workbench.text(), /\(set-variable kill-buffers‸/));
    await workbench.command('editor.action.showHover');
    await workbench.page.locator('.monaco-hover', { hasText: 'variable, now 4' }).waitFor();
  });

  test('cua-keyboard and epsilon-keyboard switch the layout', async () => {
    await workbench.open('‸ab');
    await workbench.press('A-x cua-keyboard <Enter>');
    await expectAfter('C-A C-C <End> C-V C-A C-X C-V C-V C-X u', 'abab‸');
    await workbench.press('A-x epsilon-keyboard <Enter>');
    await expectAfter('C-A', '‸abab');
  });

  test("only the user's own setting moves the directory, and recording starts a new file there", async () => {
    const chosen = path.join(workbench.root, 'chosen');
    const recorded = () => readFileSync(path.join(chosen, 'einit.ecm'), 'utf8').replaceAll('\r', '');
    writeFiles(workbench.workspace, {
      '.vscode/settings.json': JSON.stringify({ 'epsilon.customizationDirectory': workbench.workspace }),
    });
    await workbench.configure({
      'epsilon.customizationDirectory': chosen,
      'epsilon.variables.record-customizations': 2,
    });
    await workbench.open('‸');
    await workbench.press('F-4 undo <Enter>');
    await workbench.press('F-11');
    assert.equal(recorded(), '(bind-to-key "undo" "F-11")\n');
    writeFileSync(path.join(workbench.directory, 'old.ecm'), '(set-variable kill-buffers 9)');
    await workbench.press('A-x import-customizations <Enter> old.ecm <Enter>');
    assert.equal(recorded(), '(bind-to-key "undo" "F-11")\n(set-variable kill-buffers 9)\n');
    assert.equal(await variable('kill_buffers'), 9);

    await workbench.configure({ 'epsilon.variables.record-customizations': 1 });
    await workbench.open('‸');
    await workbench.press('F-4 redo <Enter>');
    await workbench.press('F-12 x');
    assert.equal(await workbench.text(), 'x‸');
    assert.doesNotMatch(recorded(), /redo/);
    await workbench.press('A-x edit-customizations <Enter> C-X C-S');
    assert.match(recorded(), /9\)\n\(bind-to-key "redo" "F-12"\)\n$/);
  });
});
