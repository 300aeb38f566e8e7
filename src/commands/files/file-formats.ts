import type { Editor } from '../../core/editor';
import { encodeLosslessly } from '../../core/encoding';
import { CommandError } from '../../core/errors';
import type { LineEnd } from '../../core/host/files';
import { command, type Topic } from '../../core/names/declarations';
import { choose } from '../../core/prompt/choice';
import { readLine } from '../../core/prompt/line-prompt';
import { matching } from '../../core/prompt/readers';
import type { TextBuffer } from '../../core/text/buffer';
import { withPlainLineEnds } from '../../core/text/edit';
import { hasHighlightedText, regionOf } from '../../core/text/region';
import { chooseLineEnd } from './saving';

// VS Code's names. It reads an unknown one as UTF-8 without a word, so they are checked here.
const encodings =
  `utf8 utf8bom utf16le utf16be windows1252 iso88591 iso88593 iso885915 macroman cp437 windows1256 iso88596
  windows1257 iso88594 iso885914 windows1250 iso88592 cp852 windows1251 cp866 iso88595 koi8r koi8u iso885913 windows1253
  iso88597 windows1255 iso88598 iso885910 iso885916 windows1254 iso88599 windows1258 gbk gb18030 cp950 big5hkscs shiftjis
  eucjp euckr windows874 iso885911 koi8ru koi8t gb2312 cp865 cp850`.split(/\s+/);

export const oemEncoding = 'cp437';
const ansiEncoding = 'windows1252';

const plain = (name: string) =>
  name
    .toLowerCase()
    .replace(/[-_ ]/g, '')
    .replace(/^(?:iso)?latin1$/, 'iso88591')
    .replace(/^(?:iso)?latin2$/, 'iso88592')
    .replace(/^(?:iso)?latin9$/, 'iso885915')
    .replace(/^cp(?=125\d$)/, 'windows');

/** VS Code's name for an encoding, such as `iso88591` for `Latin-1`, if it has that one. */
export function encodingNamed(name: string): string | undefined {
  return encodings.find((encoding) => encoding === plain(name));
}

export async function readEncoding(editor: Editor, title: string, fallback?: string): Promise<string> {
  const candidates = (typed: string) =>
    matching(
      encodings.map((label) => ({ label })),
      plain(typed),
    );
  const name = await readLine(editor, { title, fallback, history: 'encoding', candidates, completeOnEnter: true });
  const encoding = encodingNamed(name);
  if (!encoding) throw new CommandError(`No encoding is named ${name}.`);
  return encoding;
}

const lineEndChoices: { label: string; key: string; lineEnd?: LineEnd }[] = [
  { label: 'Unix (LF)', key: 'u', lineEnd: '\n' },
  { label: 'DOS and Windows (CRLF)', key: 'd', lineEnd: '\r\n' },
];

/** For a file that is about to be read. Undefined keeps those that it has. */
export async function readLineEndOrKeep(editor: Editor): Promise<LineEnd | undefined> {
  const choices = [{ label: 'As the file has them', key: 'a', lineEnd: undefined }, ...lineEndChoices];
  return choices[await choose(editor, { title: 'Line ends', choices, preferred: 0 })].lineEnd;
}

/** The mode line names a file's line ends if they are not its system's usual ones. */
function unusualLineEnds({ host }: Editor, buffer: TextBuffer): string | undefined {
  if (!buffer.file || !buffer.document) return undefined;
  const isDos = host.documents.format(buffer).lineEnd === '\r\n';
  if (isDos === (host.environment.platform === 'windows')) return undefined;
  return isDos ? 'DOS' : 'Unix';
}

export async function readLineEnd(editor: Editor, buffer: TextBuffer): Promise<LineEnd> {
  const preferred = editor.host.documents.format(buffer).lineEnd === '\n' ? 0 : 1;
  return (await choose(editor, { title: 'Line ends', choices: lineEndChoices, preferred })) === 0 ? '\n' : '\r\n';
}

/** Encodes text, and refuses if the encoding cannot hold all of it. */
export function encodeExactly(editor: Editor, text: string, encoding: string): Promise<Uint8Array> {
  return encodeLosslessly(editor.host.files, text, encoding);
}

/** Without a title it asks for no encoding, and uses that of DOS. */
async function convert(
  editor: Editor,
  title: string | undefined,
  change: (text: string, encoding: string) => Promise<string>,
): Promise<void> {
  const buffer = editor.requireBuffer();
  buffer.checkWritable();
  const encoding = title ? await readEncoding(editor, title) : oemEncoding;
  const { from, to } = hasHighlightedText(buffer) ? regionOf(buffer) : { from: buffer.start, to: buffer.end };
  const { version } = buffer;
  const text = await change(buffer.slice(from, to), encoding);
  if (buffer.version !== version) throw new CommandError(`${buffer.name} changed meanwhile, so it was not converted.`);
  buffer.replace(from, to, withPlainLineEnds(text));
}

export const fileFormats: Topic = {
  title: 'Files',
  setUp: (editor) => editor.indicators.push((buffer) => unusualLineEnds(editor, buffer)),
  declarations: [
    command({
      name: 'set-line-translate',
      help: 'Choose the line ends that this buffer is saved with: Unix or DOS.',
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        buffer.checkWritable();
        await chooseLineEnd(editor, buffer, await readLineEnd(editor, buffer));
      },
    }),
    command({
      name: 'set-encoding',
      help: 'Choose the encoding that `save-file` will write this buffer in.',
      async run({ editor }) {
        const buffer = editor.requireBuffer();
        const encoding = await readEncoding(
          editor,
          'Save in the encoding',
          editor.host.documents.format(buffer).encoding,
        );
        await encodeExactly(editor, buffer.text.slice(), encoding);
        await editor.throughHost(({ documents }) => documents.setFormat(buffer, { encoding }));
        buffer.modified = true;
      },
    }),
    command({
      name: 'unicode-convert-from-encoding',
      help: 'Read each character as a byte, and decode those bytes. It acts on the highlighted text, or else on the buffer.',
      run: ({ editor }) =>
        convert(editor, 'Convert from the encoding', (text, encoding) => {
          const wide = /[^\0-\xff]/u.exec(text);
          if (wide) throw new CommandError(`"${wide[0]}" is not a byte, so this text is already decoded.`);
          return editor.host.files.decode(
            Uint8Array.from(text, (byte) => byte.charCodeAt(0)),
            { encoding },
          );
        }),
    }),
    command({
      name: 'unicode-convert-to-encoding',
      help: 'Replace text by its bytes in an encoding, a character for each. It acts on the highlighted text, or else on the buffer.',
      run: ({ editor }) =>
        convert(editor, 'Convert to the encoding', async (text, encoding) => {
          const bytes = await encodeExactly(editor, text, encoding);
          if (bytes.includes(13))
            throw new CommandError("The result holds a carriage return, which VS Code's buffers cannot.");
          return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
        }),
    }),
    command({
      name: 'oem-to-ansi',
      help: 'Mend DOS text (code page 437) that was read as Windows-1252. It acts on the highlighted text, or else on the buffer.',
      run: ({ editor }) =>
        convert(editor, undefined, async (text, encoding) =>
          editor.host.files.decode(await encodeExactly(editor, text, ansiEncoding), { encoding }),
        ),
    }),
    command({
      name: 'ansi-to-oem',
      help: 'Do the reverse of `oem-to-ansi`, so that saving as Windows-1252 writes DOS text.',
      run: ({ editor }) =>
        convert(editor, undefined, async (text, encoding) => {
          const converted = await editor.host.files.decode(await encodeExactly(editor, text, encoding), {
            encoding: ansiEncoding,
          });
          if (converted.includes('\ufffd'))
            throw new CommandError('Windows-1252 cannot hold this text as DOS would write it.');
          return converted;
        }),
    }),
  ],
};
