// Epsilon's commands that we lack. Running one says why, and names the nearest thing.
import { absent, type AbsentCommand, type Topic } from '../core/names/declarations';

function lacking(names: string, help: string, nearest: string): AbsentCommand[] {
  return names.split(/\s+/).map((name) => absent({ name, help, nearest }));
}

export const absentTopics: Topic[] = [
  {
    title: 'Commands that are not available',
    declarations: [
      ...lacking('epsilon-html-look-up', "Lugaru's manual is not included.", 'search-help'),
      ...lacking('select-help-files search-all-help-files', 'Windows help files are not read.', 'search-help'),
      ...lacking(
        'release-notes',
        "Epsilon's release notes do not describe this extension.",
        "this extension's page in the Extensions view",
      ),
      ...lacking(
        'print-buffer print-buffer-no-prompt print-region print-setup set-printer-font',
        'VS Code cannot print.',
        'a printing extension, or copy-formatting-as-html',
      ),
      ...lacking(
        'ssh ssh-mode',
        'There is no ssh client here.',
        "the Remote - SSH extension, or ssh in VS Code's terminal",
      ),
      ...lacking(
        'telnet telnet-mode finger',
        'There are no network clients here.',
        "that program in VS Code's terminal",
      ),
      ...lacking('show-connections', 'VS Code makes the remote connections.', 'the Remote Explorer view'),
      ...lacking(
        'send-invisible',
        'A process buffer has no terminal, which password prompts read from.',
        "VS Code's terminal",
      ),
      ...lacking(
        'select-browse-file',
        "Symbols come from VS Code's language support, not from a database.",
        'Find All References',
      ),
      ...lacking('set-dialog-font', 'An extension cannot change the font of dialogs.', 'View: Zoom In'),
      ...lacking(
        'set-display-characters set-display-look toggle-borders',
        'VS Code draws the borders of windows.',
        'Preferences: Color Theme, or the setting workbench.colorCustomizations',
      ),
      ...lacking(
        'rebuild-menu',
        "The menus are VS Code's, and no file defines them.",
        'Preferences: Open Keyboard Shortcuts',
      ),
      ...lacking(
        'mouse-select',
        'VS Code handles the left button itself.',
        'clicking and dragging, which set point and the region',
      ),
      ...lacking('mouse-pan', 'An extension cannot follow the pointer.', 'the setting editor.scrollOnMiddleClick'),
      ...lacking('write-state', 'There are no state files: customizations load from einit.ecm.', 'list-customizations'),
      ...lacking('brief-keyboard', "Brief's commands are not emulated.", 'a Brief keymap extension'),
      ...lacking(
        'configure-epsilon',
        "Shortcuts and file associations are VS Code's.",
        "the options of VS Code's installer",
      ),
    ],
  },
];
