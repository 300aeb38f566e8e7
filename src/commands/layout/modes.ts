import type { Editor } from '../../core/editor';
import { type Command, command, type Topic } from '../../core/names/declarations';
import { extensionOf } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { BufferModes, loadRules, modeOf } from './buffer-modes';
import { languageOf, languages, type Mode, modeOfLanguage, namedModes } from './languages';
import { modeVariables } from './mode-variables';
import { newLineVariables } from './new-line';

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

/** The command for the mode that `-*- mode: X -*-` or `-*- X -*-` names, on the first line or after a `#!` line. */
function declaredModeCommand(editor: Editor, buffer: TextBuffer): string | undefined {
  const [first, second = ''] = buffer.text.slice(0, Math.min(buffer.size, 1000)).split('\n');
  const settings = /-\*-(.*?)-\*-/.exec(first.startsWith('#!') ? `${first} ${second}` : first)?.[1] ?? '';
  const mode = /(?:^|;)\s*mode:\s*([\w+-]+)|^\s*([\w+-]+)\s*$/i.exec(settings);
  return mode ? editor.names.find(`${mode[1] ?? mode[2]}-mode`)?.name : undefined;
}

export const modes: Topic = {
  title: 'Language modes',
  setUp: (editor) => editor.buffers.added.listen((buffer) => editor.state(BufferModes).follow(buffer)),
  declarations: [
    ...Object.entries(namedModes).map(modeCommand),
    command({
      name: 'reset-mode',
      help: "Choose the mode afresh, from the file's name and its first line.",
      throughVsCode: true,
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const declared = declaredModeCommand(editor, buffer);
        if (declared && declared !== 'reset-mode') return void (await editor.call(declared));
        const language = (await editor.services.find(languages)?.detect(buffer)) ?? languageOf(buffer);
        await enterMode(editor, buffer, { ...modeOfLanguage(language), languages: [language] });
        editor.state(BufferModes).choose(buffer, modeOfLanguage(language));
        const extension = extensionOf(buffer.file ?? '').slice(1);
        const hasHook = await editor.tryCalling(`suffix-${extension || 'none'}`);
        if (!hasHook && language === 'plaintext') await editor.tryCalling('suffix-default');
      },
    }),
    ...modeVariables,
    ...newLineVariables,
  ],
};
