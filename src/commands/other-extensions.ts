// Epsilon's commands for jobs that a well-known VS Code extension does.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { installedExtensions } from '../core/host/workbench';
import { type Command, command, type CommandContext, type Topic } from '../core/names/declarations';
import { confirm } from '../core/prompt/choice';
import { languageOf } from './syntax/languages';

interface OtherExtension {
  id: string;
  title: string;
  /** What the ids of its commands start with. */
  prefix: string;
}

const hexEditor = { id: 'ms-vscode.hexeditor', title: 'Hex Editor', prefix: 'hexEditor.' };
const spellChecker = { id: 'streetsidesoftware.code-spell-checker', title: 'Code Spell Checker', prefix: 'cSpell.' };

async function ensureInstalled(editor: Editor, { id, title, prefix }: OtherExtension): Promise<void> {
  const extensions = editor.services.get(installedExtensions);
  if (await extensions.has(id, prefix)) return;
  await confirm(editor, `This needs the extension ${title} (${id}). Install it?`);
  editor.echo.note(`Installing ${title}...`);
  await editor.runHostCommand('workbench.extensions.installExtension', id);
  if (!(await extensions.has(id, prefix)))
    throw new CommandError(`${title} is not running yet. Enable it in the Extensions view.`);
}

function driving(
  extension: OtherExtension,
  declaration: Pick<Command, 'name' | 'keys' | 'help'>,
  commandFor: (context: CommandContext) => string,
): Command {
  return command({
    ...declaration,
    help: `${declaration.help} The extension ${extension.title} does the work, and is offered if it is missing.`,
    throughVsCode: true,
    async run(context) {
      await ensureInstalled(context.editor, extension);
      await context.editor.runHostCommand(commandFor(context));
    },
  });
}

/** The checker starts on for most languages, and tells no one its state. */
class Spelling {
  readonly uncheckedLanguages = new Set<string>();
}

function switchSpelling({ editor, buffer, hasArgument, count }: CommandContext): string {
  const unchecked = editor.state(Spelling).uncheckedLanguages;
  const language = languageOf(buffer);
  const isOn = hasArgument ? count !== 0 : unchecked.has(language);
  if (isOn) unchecked.delete(language);
  else unchecked.add(language);
  editor.echo.say(`Spelling is ${isOn ? 'on' : 'off'} for this kind of file.`);
  return `cSpell.${isOn ? 'enable' : 'disable'}CurrentFileType`;
}

function openAsHex({ buffer }: CommandContext): string {
  if (!buffer.file || buffer.modified) throw new CommandError('Save the buffer first: the hex editor reads its file.');
  return 'hexEditor.openFile';
}

export const otherExtensions: Topic = {
  title: 'Spelling and hex editing',
  declarations: [
    driving(hexEditor, { name: 'hex-mode', help: "Open this buffer's file as bytes." }, openAsHex),
    driving(
      spellChecker,
      { name: 'spell-mode', help: 'Turn the marking of misspelled words on or off, for all files in this language.' },
      switchSpelling,
    ),
    driving(
      spellChecker,
      {
        name: 'buffer-spell-mode',
        help: 'Show or hide the marks on misspelled words. Here that holds for every buffer.',
      },
      ({ hasArgument, count }) => (hasArgument ? (count ? 'cSpell.show' : 'cSpell.hide') : 'cSpell.toggleVisible'),
    ),
    driving(
      spellChecker,
      { name: 'spell-correct', keys: ['C-C C-O'], help: 'Offer corrections for the word at point.' },
      () => 'cSpell.suggestSpellingCorrections',
    ),
    driving(
      spellChecker,
      { name: 'spell-buffer-or-region', help: 'Go to the next misspelled word, and offer corrections.' },
      () => 'cSpell.goToNextSpellingIssueAndSuggest',
    ),
    driving(
      spellChecker,
      { name: 'spell-grep', help: 'List the misspelled words of the open files, in the Problems panel.' },
      () => 'workbench.actions.view.problems',
    ),
    driving(
      spellChecker,
      { name: 'spell-configure', help: 'Show the dictionaries in use.' },
      () => 'cSpell.displayCSpellInfo',
    ),
  ],
};
