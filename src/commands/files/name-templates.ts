// Epsilon's file name templates, such as %p%b.bak.
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { absoluteName, customizationDirectory, nameVariable, withVariables } from '../../core/file-names';
import { baseName, directoryOf, extensionOf, relativePath, withFinalSlash } from '../../core/paths';

/**
 * Fills in a template's codes. `own` is the customization directory, which is %c. It is also %x and %X, which in Epsilon
 * name the program's directory: VS Code deletes ours at each update.
 */
export function fillTemplate(template: string, file: string, directory: string, own?: string): string {
  const extension = extensionOf(file);
  const parts: Record<string, string> = {
    '%': '%',
    p: directoryOf(file),
    b: baseName(file).slice(0, baseName(file).length - extension.length),
    e: extension,
    f: file,
    r: relativePath(directory, file),
    h: /^[a-z][\w+.-]+:\/\/([^/]*)/i.exec(file)?.[1] ?? '',
  };
  return template.replace(/%([pbefrhcxX%])/g, (written, code: string) => {
    if (code in parts) return parts[code];
    if (!own) throw new CommandError(`There is no customization directory here, so ${written} has no meaning.`);
    return withFinalSlash(own);
  });
}

/** The absolute name that a template gives for `file`. A relative one starts from the file's directory. */
export function nameFromTemplate(editor: Editor, template: string, file: string): string {
  const isWindows = editor.host.environment.platform === 'windows';
  const own = customizationDirectory(editor);
  let name = '';
  // Piece by piece, so that a $ or % in the file's own name stays as it is.
  for (let rest = template; rest !== '';) {
    const variable = isWindows ? /^%(@?[\w()]{2,})%/.exec(rest) : null;
    const value = variable ? nameVariable(editor, variable[1]) : undefined;
    const piece =
      variable && value !== undefined ? variable[0] : (/^(?:%[pbefrhcxX%]|.[^%]*)/s.exec(rest)?.[0] ?? rest);
    if (value !== undefined) name += value;
    else if (piece.length === 2 && piece[0] === '%') name += fillTemplate(piece, file, editor.directory, own);
    else name += withVariables(editor, piece);
    rest = rest.slice(piece.length);
  }
  const isHome = template.startsWith('~');
  return absoluteName(editor, name.startsWith('~') && !isHome ? `./${name}` : name, directoryOf(file));
}
