// Variables that pick out files by their names, as those of grep and of completion do.
import { finish, type Regex } from '../regex';
import type { Editor } from './editor';
import { patternIn } from './find';
import type { Variable } from './names/declarations';
import { baseName, shownName } from './paths';

/** Takes an absolute name. */
export type FileTest = (file: string) => boolean;

const foldsCase = (editor: Editor) => editor.host.environment.platform !== 'unix';

/** For a list such as `|.obj|.exe|`. Undefined if it is empty. */
export function extensionTest(editor: Editor, list: Variable<string>): FileTest | undefined {
  const fold = (text: string) => (foldsCase(editor) ? text.toLowerCase() : text);
  const entries = fold(editor.get(list)).match(/[^|\s]+/g);
  const extensions = entries?.map((entry) => (entry.startsWith('.') ? entry : `.${entry}`));
  return extensions && ((file) => extensions.some((extension) => fold(file).endsWith(extension)));
}

/** An empty match does not count, or a stray | would pick every file. */
function occursIn(regex: Regex, text: string): boolean {
  let occurs = false;
  finish(regex.searchAll(text, {}, ({ from, to }) => !(occurs = to > from)));
  return occurs;
}

/** Whether one pattern occurs in a file's base name, or the other in its whole name, with either kind of slash. */
export function patternTest(editor: Editor, inBase: Variable<string>, inWhole: Variable<string>): FileTest {
  const [base, whole] = [inBase, inWhole].map((variable) => patternIn(editor, variable, foldsCase(editor)));
  return (file) =>
    (base !== undefined && occursIn(base, baseName(file))) ||
    (whole !== undefined && [...new Set([file, shownName(file)])].some((name) => occursIn(whole, name)));
}
