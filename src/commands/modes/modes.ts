import type { Editor } from '../../core/editor';
import { languages } from '../../core/host/languages';
import { type Command, command, type Topic } from '../../core/names/declarations';
import { extensionOf } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { applySettings } from '../files/opening';
import { readFileVariables } from '../files/file-variables';
import { BufferModes, loadRules, modeOf } from '../syntax/buffer-modes';
import { languageOf, type Mode, modeOfLanguage, namedModes } from '../syntax/languages';
import { modeVariables } from '../syntax/mode-variables';
import { newLineVariables } from '../formatting/new-line';

/** Where VS Code lacks the mode's language, the text is not coloured, but the mode's comments and keys work. */
async function enterMode(editor: Editor, buffer: TextBuffer, mode: Mode): Promise<void> {
  const service = editor.services.find(languages);
  if (service && !mode.languages.includes(languageOf(buffer))) {
    const installed = await service.installed();
    const language = mode.languages.find((one) => installed.includes(one));
    if (buffer.document || editor.host.windows.all().includes(buffer)) {
      await editor.refresh();
      await service.assign(buffer, language ?? 'plaintext');
    }
    if (!buffer.document) buffer.language = language;
    if (!language) editor.echo.say(`${mode.name} mode has no colouring until an extension for it is installed.`);
  }
  await editor.tryCalling('mode-default-settings');
  editor.state(BufferModes).choose(buffer, mode);
  await loadRules(editor);
}

function modeCommand([prefix, mode]: [string, Mode]): Command {
  const name = `${prefix}-mode`;
  return command({
    name,
    help: mode.dialect
      ? 'Put this buffer in C mode, which also serves C++, C#, Java, JavaScript, Objective-C and EEL.'
      : `Put this buffer in ${mode.name} mode. It sets VS Code's language.`,
    throughVsCode: true,
    async run({ editor }) {
      const buffer = editor.requireBuffer();
      const current = modeOf(editor);
      await enterMode(editor, buffer, mode.dialect && current.dialect ? current : mode);
      await editor.tryCalling(`${name}-hook`);
    },
  });
}

export const modes: Topic = {
  title: 'Language modes',
  setUp: (editor) => editor.buffers.added.listen((buffer) => editor.state(BufferModes).follow(buffer)),
  declarations: [
    ...Object.entries(namedModes).map(modeCommand),
    command({
      name: 'reset-mode',
      help: "Choose the mode afresh, from the file's name and the settings in it. See `use-file-variables`.",
      throughVsCode: true,
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const language = (await editor.services.find(languages)?.detect(buffer)) ?? languageOf(buffer);
        await enterMode(editor, buffer, { ...modeOfLanguage(language), languages: [language] });
        editor.state(BufferModes).choose(buffer, modeOfLanguage(language));
        const extension = extensionOf(buffer.file ?? '').slice(1);
        const hasHook = await editor.tryCalling(`suffix-${extension || 'none'}`);
        if (!hasHook && language === 'plaintext') await editor.tryCalling('suffix-default');
        if (buffer.file) await applySettings(editor, buffer, await readFileVariables(editor, buffer, buffer.file));
      },
    }),
    ...modeVariables,
    ...newLineVariables,
  ],
};
