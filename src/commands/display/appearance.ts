// Fonts, colours and the furniture of the window. All are VS Code's settings, so they hold for every buffer and last.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { settings } from '../../core/host/settings';
import { hostCommandIds } from '../../core/host/workbench';
import { ENTER, genericKey, special } from '../../core/keys/codes';
import { type Command, command, type CommandContext, type Topic } from '../../core/names/declarations';
import { readFileName } from '../../core/prompt/file-prompt';
import { readLine } from '../../core/prompt/line-prompt';
import { readFileText } from '../files/files';
import { readFileToWrite, shortName } from '../files/saving';
import { toggled } from '../../core/toggle';
import { viaVsCode } from '../editing/windows';
import { changeSetting } from './settings';

/** What each setting was when we last switched it, so that switching back restores the user's own choice. */
class SwitchedFrom {
  readonly values = new Map<string, unknown>();
}

interface Switch {
  setting: string;
  /** The values that count as on, and as off. The first of each is the one to set. */
  on: unknown[];
  off: unknown[];
  label: string;
}

function switching(name: string, keys: string[], help: string, { setting, on, off, label }: Switch): Command {
  return command({
    name,
    keys,
    help: `${help} An argument of zero means off; any other, on.`,
    throughVsCode: true,
    async run(context) {
      const { editor } = context;
      const { values } = editor.state(SwitchedFrom);
      const current = editor.services.get(settings).get(setting);
      const isOn = toggled(context, !off.includes(current));
      const wanted = isOn ? on : off;
      if (!wanted.includes(current)) {
        await changeSetting(editor, setting, wanted.includes(values.get(setting)) ? values.get(setting) : wanted[0]);
        values.set(setting, current);
      }
      editor.echo.say(`${label} ${isOn ? 'shown' : 'hidden'}.`);
    },
  });
}

const [smallestFont, largestFont] = [6, 100];

async function setFontSize(editor: Editor, size: number): Promise<void> {
  if (size < smallestFont || size > largestFont)
    throw new CommandError(`A font size must be from ${smallestFont} to ${largestFont}, not ${size}.`);
  await changeSetting(editor, 'editor.fontSize', size);
}

const fontSteps = new Map([
  [special.Up, 1],
  [special.Right, 1],
  [special.Down, -1],
  [special.Left, -1],
]);

async function changeFontSize({ editor, count, hasArgument }: CommandContext): Promise<void> {
  const size = () => Number(editor.services.get(settings).get('editor.fontSize'));
  if (hasArgument) return setFontSize(editor, size() + count);
  for (;;) {
    const key = await editor.loop.readPending(`Font size ${size()}: change it with the arrows, then Enter`);
    const step = fontSteps.get(key);
    if (!step) return genericKey(key) === ENTER ? undefined : editor.keyboard.unread(key);
    await setFontSize(editor, Math.max(smallestFont, Math.min(size() + step, largestFont)));
  }
}

const colorsVersion = 1;
const colorSettings = {
  'workbench.colorTheme': 'string',
  'workbench.colorCustomizations': 'object',
  'editor.tokenColorCustomizations': 'object',
};

async function exportColors({ editor }: CommandContext): Promise<void> {
  const service = editor.services.get(settings);
  const file = await readFileToWrite(editor, 'Export colors to');
  const values = Object.keys(colorSettings).map((name) => [name, service.get(name)] as const);
  const text = JSON.stringify({ epsilonColors: colorsVersion, ...Object.fromEntries(values) }, null, 2);
  await editor.host.files.write(file, await editor.host.files.encode(`${text}\n`, { file }));
  editor.echo.say(`${shortName(editor, file)} written.`);
}

function parseColors(text: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(text) as Record<string, unknown>) };
  } catch {
    return {};
  }
}

async function importColors({ editor }: CommandContext): Promise<void> {
  const file = await readFileName(editor, 'Import colors from');
  const [name, stored] = [shortName(editor, file), parseColors(await readFileText(editor, file))];
  if (typeof stored.epsilonColors !== 'number') throw new CommandError(`${name} was not written by export-colors.`);
  if (stored.epsilonColors > colorsVersion) throw new CommandError(`${name} needs a later version of this extension.`);
  const given = Object.entries(colorSettings).filter(([setting]) => setting in stored);
  const wrong = given.find(([setting, type]) => typeof stored[setting] !== type);
  if (wrong)
    throw new CommandError(`${name}: ${wrong[0]} must be ${wrong[1] === 'string' ? 'a string' : 'an object'}.`);
  for (const [setting] of given) await changeSetting(editor, setting, stored[setting]);
  editor.echo.say(`The colors of ${name} are in use.`);
}

export const appearance: Topic = {
  title: 'Display',
  declarations: [
    switching('change-show-spaces', ['S-F-6'], 'Show or hide marks for spaces and tabs.', {
      setting: 'editor.renderWhitespace',
      on: ['all', 'boundary', 'trailing'],
      off: ['selection', 'none'],
      label: 'Spaces and tabs are',
    }),
    switching('set-show-graphic', [], 'Show or hide symbols for control characters.', {
      setting: 'editor.renderControlCharacters',
      on: [true],
      off: [false],
      label: 'Control characters are',
    }),
    switching('toggle-menu-bar', [], 'Show or hide the menu bar.', {
      setting: 'window.menuBarVisibility',
      on: ['classic', 'visible', 'compact'],
      off: ['hidden', 'toggle'],
      label: 'The menu bar is',
    }),
    switching('toggle-scroll-bar', [], 'Show or hide the vertical scroll bar.', {
      setting: 'editor.scrollbar.vertical',
      on: ['auto', 'visible'],
      off: ['hidden'],
      label: 'The scroll bar is',
    }),
    switching('toggle-toolbar', [], "Show or hide VS Code's activity bar.", {
      setting: 'workbench.activityBar.location',
      on: ['default', 'top', 'bottom'],
      off: ['hidden'],
      label: 'The activity bar is',
    }),
    command({
      name: 'set-font',
      help: 'Ask for the name of the font for text. With an argument, set its size in pixels instead.',
      throughVsCode: true,
      async run({ editor, count, hasArgument }) {
        if (hasArgument) return setFontSize(editor, count);
        const fallback = String(editor.services.get(settings).get('editor.fontFamily'));
        await changeSetting(editor, 'editor.fontFamily', await readLine(editor, { title: 'Font', fallback }));
      },
    }),
    command({
      name: 'change-font-size',
      help: 'Make the font larger or smaller with the arrow keys, until Enter. With an argument, change it by that many pixels.',
      throughVsCode: true,
      run: changeFontSize,
    }),
    command({
      name: 'set-color',
      help: 'Choose a colour theme, with a preview.',
      throughVsCode: true,
      async run({ editor }) {
        await editor.refresh();
        // The list answers only when it closes, and keys must not queue up behind it.
        editor.host.workbench
          .run('workbench.action.selectTheme')
          .catch((error) => editor.host.workbench.logError(error));
      },
    }),
    viaVsCode(
      'list-colors',
      [],
      'Show every colour now in use, in a new buffer.',
      'workbench.action.generateColorTheme',
    ),
    command({
      name: 'export-colors',
      help: 'Write the colour theme and your changes to it to a file, for `import-colors`.',
      throughVsCode: true,
      run: exportColors,
    }),
    command({
      name: 'import-colors',
      help: 'Take the colours from a file that `export-colors` wrote.',
      throughVsCode: true,
      run: importColors,
    }),
    command({
      name: 'show-menu',
      keys: ['A-F-2'],
      help: 'Give the keyboard to the menu bar. Where VS Code lets no extension do that, it opens the Command Palette.',
      throughVsCode: true,
      async run({ editor }) {
        const ids = await editor.services.get(hostCommandIds)();
        const focusMenu = 'workbench.actions.menubar.focus';
        await editor.runHostCommand(ids.includes(focusMenu) ? focusMenu : 'workbench.action.showCommands');
      },
    }),
    viaVsCode('context-menu', ['S-F-10'], 'Open the right-click menu at point.', 'editor.action.showContextMenu'),
  ],
};
