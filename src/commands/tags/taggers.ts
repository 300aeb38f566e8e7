// Tagging by a user's functions, and the stock ones that those may borrow or wrap.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { Tag } from '../../core/host/languages';
import { type Declaration, primitive } from '../../core/names/declarations';
import { baseName, extensionOf } from '../../core/paths';
import type { TextBuffer } from '../../core/text/buffer';
import { scannerFor, tagDeclarations } from './definitions';

class Tagging {
  /** Set while a user's tagger runs. */
  found: { name: string; line: number }[] | undefined;
}

function addTag(editor: Editor, name: string, position: number): void {
  const { found } = editor.state(Tagging);
  if (!found) throw new CommandError('add_tag works only in a function that tag-files has called.');
  // The tag file keeps a tag on a line, with tabs between its parts.
  if (name.trim() !== '')
    found.push({ name: name.trim().replace(/\s/g, ' '), line: editor.buffer.lineAt(editor.buffer.clamp(position)) });
}

/** The extension that stands for each mode's files. */
const suffixOfMode: Record<string, string> = {
  c: 'c',
  perl: 'pl',
  python: 'py',
  php: 'php',
  shell: 'sh',
  tcl: 'tcl',
  asm: 'asm',
  vbasic: 'bas',
};
const stockSuffixes = [...Object.values(suffixOfMode), 'h', 'e', 'cpp', 'cxx', 'cc', 'hpp', 'java', 'cs', 'pm', 'js'];

/** A stock tagger for an extension stands on that of its mode, as tag_suffix_h does on tag_suffix_c. */
function stockChain(suffix: string): string[] {
  const scan = scannerFor(`.${suffix}`);
  const mode = scan && Object.keys(suffixOfMode).find((one) => scannerFor(`.${suffixOfMode[one]}`) === scan);
  return mode ? [`tag-suffix-${suffixOfMode[mode]}`, `tag-mode-${mode}`] : [];
}

function isUsers({ names }: Editor, name: string): boolean {
  const definition = names.find(name)?.definition;
  return definition !== undefined && !taggers.includes(definition as Declaration);
}

/** A file that is not open has no mode, until the user's hook for its extension gives it one. */
async function taggerOfMode(editor: Editor, copy: TextBuffer, suffix: string): Promise<string | undefined> {
  if (!editor.names.all().some(({ name }) => name.startsWith('tag-mode-') && isUsers(editor, name))) return undefined;
  if (!copy.mode) await editor.tryCalling(`suffix-${suffix}`);
  return copy.mode && `tag-mode-${copy.mode.replace(/\W/g, '_')}`;
}

/** The tags that a user's function finds in a file, or undefined if the user has none for it. It works on a copy of the text. */
export async function tagsByUser(editor: Editor, file: string, text: string): Promise<Tag[] | undefined> {
  if (!editor.state(UserTaggers).mayExist) return undefined;
  const suffix = extensionOf(file).slice(1).toLowerCase() || 'none';
  const [current, tagging] = [editor.buffer, editor.state(Tagging)];
  const mode = editor.buffers.withFile(file)?.mode;
  const copy = Object.assign(editor.buffers.add(`-tagging ${baseName(file)}`, { file }), { mode });
  copy.reset(text);
  editor.buffer = copy;
  try {
    const own = `tag-suffix-${suffix}`;
    const byMode = isUsers(editor, own) ? undefined : await taggerOfMode(editor, copy, suffix);
    const fallback = scannerFor(`.${suffix}`) ? stockChain(suffix) : ['tag-suffix-default'];
    const tagger = [own, byMode, ...fallback].find((name) => name && isUsers(editor, name));
    if (!tagger) return undefined;
    const found: Tagging['found'] = (tagging.found = []);
    copy.point = 0;
    await editor.call(tagger);
    return found.map((tag) => ({ ...tag, file }));
  } finally {
    tagging.found = undefined;
    editor.buffer = current;
    editor.buffers.remove(copy);
  }
}

class UserTaggers {
  mayExist: boolean;

  constructor({ names }: Editor) {
    const isTagger = (name: string) => /^tag-(suffix|mode)-/.test(name);
    this.mayExist = names
      .all()
      .some(({ name, definition }) => isTagger(name) && !taggers.includes(definition as Declaration));
    names.defined.listen(({ name }) => (this.mayExist ||= isTagger(name)));
  }
}

function stockTagger(name: string, suffix: string, help: string): Declaration {
  return primitive({
    signature: `${name}()`,
    help,
    calledByName: true,
    run(editor) {
      const { buffer } = editor;
      const scan = scannerFor(suffix ? `.${suffix}` : extensionOf(buffer.file ?? ''));
      for (const found of scan?.(buffer.slice(), editor.get(tagDeclarations)) ?? [])
        addTag(editor, found.name, buffer.start + found.at);
    },
  });
}

export const taggers: Declaration[] = [
  primitive({
    signature: 'add_tag(char *func, int pos)',
    help: `Record that a name is defined at a position of this buffer. It is for the functions that \`tag-files\` calls for
      a file: tag_suffix_EXT, or else tag_mode_MODE, or else \`tag_suffix_default\`.`,
    run: addTag,
  }),
  ...stockSuffixes.map((suffix) =>
    stockTagger(`tag_suffix_${suffix}`, suffix, `Tag this buffer as a .${suffix} file.`),
  ),
  ...Object.entries(suffixOfMode).map(([mode, suffix]) =>
    stockTagger(`tag_mode_${mode}`, suffix, `Tag this buffer by the rules of \`${mode}-mode\`.`),
  ),
  stockTagger(
    'tag_suffix_default',
    '',
    "Tag this buffer by the stock rules for its file's extension, if there are any.",
  ),
  stockTagger('tag_suffix_none', '', 'Tag a file that has no extension. The stock one finds nothing.'),
];
