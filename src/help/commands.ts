import type { Editor } from '../core/editor';
import { Canceled, CommandError } from '../core/errors';
import type { Page } from '../core/host/viewer';
import { productVersions } from '../core/host/workbench';
import { allBindings } from '../core/names/bindings';
import { characterOf } from '../core/keys/codes';
import { command, keyTable, type Topic } from '../core/names/declarations';
import { type Entry, isCommand } from '../core/names/name-table';
import { ask } from '../core/prompt/choice';
import { readLine } from '../core/prompt/line-prompt';
import { helpTableName, matching, readCommand, readName } from '../core/prompt/readers';
import type { TextBuffer } from '../core/text/buffer';
import { hasHighlightedText, regionOf } from '../core/text/region';
import { articleOn } from './article';
import { CurrentKeys } from './bindings';
import { Documentation, documentationFile } from './documentation';
import { indexEdoc, linkEnd, linkStart, withoutMarks } from './edoc-format';
import { HelpBuffers } from './help-buffers';
import { bindingsSentence, lastKeysPage, readKeysToDescribe, wallChart } from './key-help';
import { keySpan, nameLink, quiet, showHelp, showManual, showPage } from './pages';
import { prefixHintDelay, startPrefixHints } from './prefix-hints';
import { apropos, searchHelp } from './searching';
import { tutorialText } from './tutorial';
import { block, joined } from './viewer/page';

async function helpMenu(editor: Editor): Promise<void> {
  const { names, loop } = editor;
  const offered = allBindings(names, [names.table(helpTableName)]).flatMap(({ keys, entry }) => {
    const key = keys.length === 1 ? characterOf(keys[0]) : undefined;
    return key ? [{ key, entry }] : [];
  });
  const { index } = await ask(editor, {
    title: 'Help',
    detail: 'Press the key for the kind of help that you want',
    choices: offered.map(({ key, entry }) => ({
      key,
      label: `${key}   ${entry.name}`,
      description: articleOn(editor, entry.name)?.summary ?? '',
    })),
    onHelp: () => showHelp(editor, 'help'),
  });
  if (index === undefined) throw new Canceled();
  loop.iter = 1;
  await loop.execute(offered[index].entry);
}

/** Through the name table, so that a user's help_on_command is the one that runs. */
async function describe(editor: Editor, { index }: Entry): Promise<void> {
  await editor.call('help_on_command', index);
}

async function insertLink(editor: Editor, buffer: TextBuffer): Promise<void> {
  buffer.checkWritable();
  if (hasHighlightedText(buffer)) {
    const { from, to } = regionOf(buffer);
    const name = buffer.slice(from, to);
    if (name.includes('\n') || name !== withoutMarks(name))
      throw new CommandError('A link cannot hold a line end or another link.');
    buffer.replace(from, to, linkStart + name + linkEnd);
    buffer.point = to + 2;
    return;
  }
  // An entry of the file itself may have a name that nothing defines.
  const known = new Set([...editor.names.all().map(({ name }) => name), ...indexEdoc(buffer.slice()).offsets.keys()]);
  const offered = [...known].sort().map((label) => ({ label }));
  const name = await readLine(editor, {
    title: 'Link to',
    candidates: (typed) => matching(offered, typed),
    completeOnEnter: true,
  });
  if (name.trim() === '') throw new Canceled();
  buffer.insert(linkStart + name.trim() + linkEnd);
}

function aboutPage(editor: Editor): Page {
  const { extension, host } = editor.services.get(productVersions);
  const commands = editor.names.all().filter(isCommand).length;
  const starts = ['tutorial', 'epsilon-manual', 'search-help'].map((name) => nameLink(editor, name));
  return {
    name: 'About Epsilon Emulation',
    blocks: [
      block('heading', 'Epsilon Emulation', quiet(`  version ${extension}`)),
      block('text', `The keys and ways of Lugaru's Epsilon editor, with ${commands} commands, in ${host}.`),
      block(
        'text',
        'It is free software under the MIT licence. It is not a product of Lugaru Software, and holds none of its code or text.',
      ),
      block('text', quiet('To begin: '), ...joined(starts)),
    ],
  };
}

export const helpCommands: Topic = {
  title: 'Help',
  setUp: startPrefixHints,
  declarations: [
    keyTable({
      name: helpTableName,
      help: 'The key table for the key after `help`. Its characters make up the menu.',
      bindings: {
        s: 'search-help',
        a: 'apropos',
        k: 'describe-key',
        c: 'describe-command',
        r: 'describe-variable',
        q: 'what-is',
        b: 'show-bindings',
        l: 'show-last-keys',
        w: 'wall-chart',
        m: 'epsilon-manual',
        t: 'tutorial',
        v: 'about-epsilon',
      },
    }),
    command({
      name: 'help',
      keys: ['F-1', 'A-?', 'C-_'],
      help: `Offer the kinds of help, each on one key. At a prompt, describe the command that is asking instead.

        Help appears in the viewer. There Space and Backspace turn pages, Tab and Shift-Tab select links, Enter follows one,
        and Alt-<Left> and Alt-<Right> go back and forward. The abort key closes it; other commands close it and run.

        Start with \`search-help\`, \`describe-key\` or the \`tutorial\`.`,
      inPrompts: true,
      run: async ({ editor }) => void (await (editor.prompt ? editor.call('help_on_current') : helpMenu(editor))),
    }),
    command({
      name: 'search-help',
      help: 'Search all the help as you type. The list shows names, keys, summaries and sections of the manual, and Enter takes the first.',
      run: ({ editor }) => searchHelp(editor),
    }),
    command({
      name: 'apropos',
      help: 'List all that has to do with some words. It looks in names, descriptions and the manual, and shows the current keys.',
      run: ({ editor }) => apropos(editor),
    }),
    command({
      name: 'describe-key',
      help: 'Explain the command that a key runs. For only its name, use `what-is`.',
      async run({ editor }) {
        const { keys, entry } = await readKeysToDescribe(editor, 'Describe key:');
        if (editor.names.isReplaced('help-on-command')) return describe(editor, entry);
        await showHelp(editor, entry.name, { lead: [keySpan(keys), quiet(' runs')] });
      },
    }),
    command({
      name: 'describe-command',
      help: 'Explain a command, given its name. The name of a function works too.',
      run: async ({ editor }) => describe(editor, await readCommand(editor, 'Describe command')),
    }),
    command({
      name: 'describe-variable',
      help: 'Explain a variable, and show its value.',
      async run({ editor }) {
        const offers = ({ definition }: Entry) => definition?.kind === 'variable' && !definition.system;
        await describe(editor, await readName(editor, { title: 'Describe variable', noun: 'variable', offers }));
      },
    }),
    command({
      name: 'what-is',
      keys: ['F-6'],
      help: 'Name the command that a key runs. See `describe-key` for more.',
      async run({ editor }) {
        const { keys, entry } = await readKeysToDescribe(editor, 'What is:');
        editor.echo.say(`${keys} runs ${entry.name}.`);
      },
    }),
    command({
      name: 'show-bindings',
      keys: ['F-5'],
      help: 'Name the keys that run a command.',
      run: async ({ editor }) =>
        editor.echo.say(bindingsSentence(editor, await readCommand(editor, 'Show bindings of'))),
    }),
    command({
      name: 'show-last-keys',
      help: 'List the last 60 keys that you pressed.',
      run: ({ editor }) => showPage(editor, lastKeysPage(editor)),
    }),
    command({
      name: 'wall-chart',
      help: 'Chart all the current keys in a buffer. It can be searched, edited and saved like any other.',
      async run({ editor }) {
        await editor.state(Documentation).load();
        await editor.show(editor.state(HelpBuffers).fill('wall-chart', wallChart(editor)));
      },
    }),
    command({
      name: 'epsilon-manual',
      help: "Read the manual, starting at its contents. For Lugaru's own manual, see `epsilon-manual-html`.",
      run: ({ editor }) => showManual(editor),
    }),
    command({
      name: 'tutorial',
      help: 'Learn the basics by trying them. It returns to where you left off; with an argument, it starts afresh.',
      async run({ editor, hasArgument }) {
        const buffers = editor.state(HelpBuffers);
        const keys = new CurrentKeys(editor);
        const text = tutorialText.replace(/\{([a-z-]+)\}/g, (_, name: string) => keys.wayToRun(name));
        await editor.show((hasArgument ? undefined : buffers.existing('tutorial')) ?? buffers.fill('tutorial', text));
      },
    }),
    command({
      name: 'about-epsilon',
      help: 'Show what this is, and its version.',
      run: ({ editor }) => showPage(editor, aboutPage(editor)),
    }),
    command({
      name: 'show-version',
      help: 'Show the version in the echo area.',
      run({ editor }) {
        const { extension, host } = editor.services.get(productVersions);
        editor.echo.say(`Epsilon Emulation ${extension}, in ${host}.`);
      },
    }),
    command({
      name: 'insert-edoc-link',
      help: 'Insert a link, for an edoc file. It asks for the name; highlighted text becomes the link without asking.',
      run: ({ editor, buffer }) => insertLink(editor, buffer),
    }),
    documentationFile,
    prefixHintDelay,
  ],
};
