// File names are strings with forward slashes: /a/b, C:/a/b, //server/share/a, or scheme://authority/a/b.

const rootPattern = /^(?:[a-z][\w+.-]+:(?:\/\/[^/]*)?\/|[a-z]:\/|\/\/[^/]+\/|\/)/i;

export function rootOf(file: string): string {
  return rootPattern.exec(file)?.[0] ?? '';
}

export function isAbsolute(file: string): boolean {
  return rootOf(file) !== '';
}

/** Whether an absolute name is on a Windows drive or share. */
export function isWindowsName(file: string): boolean {
  return /^(?:[a-z]:\/|\/\/[^/])/i.test(file);
}

export function baseName(file: string): string {
  return file.slice(file.lastIndexOf('/') + 1);
}

/** The directory part, with its final slash. */
export function directoryOf(file: string): string {
  return file.slice(0, file.lastIndexOf('/') + 1);
}

/** The extension, with its dot; empty if there is none. */
export function extensionOf(file: string): string {
  return /(?<=.)\.[^.]*$/.exec(baseName(file))?.[0] ?? '';
}

export function withFinalSlash(directory: string): string {
  return directory.endsWith('/') ? directory : `${directory}/`;
}

/** The absolute form of `file`, without `.`, `..` or a final slash. */
export function resolvePath(directory: string, file: string): string {
  const full = isAbsolute(file) ? file : withFinalSlash(directory) + file;
  const root = rootOf(full);
  const parts: string[] = [];
  for (const part of full.slice(root.length).split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return root + parts.join('/');
}

/** `file` relative to `directory` if it lies inside it, else `file` itself. */
export function relativePath(directory: string, file: string): string {
  const prefix = withFinalSlash(directory);
  const start = file.slice(0, prefix.length);
  const isInside = isWindowsName(file) ? start.toLowerCase() === prefix.toLowerCase() : start === prefix;
  return isInside ? file.slice(prefix.length) : file;
}

/** What goes between the parts of this absolute name when it is shown. */
export function separatorOf(file: string): string {
  return isWindowsName(file) ? '\\' : '/';
}

/** An absolute name as the user sees it: in its system's own form, and relative to `directory` if it lies inside. */
export function shownName(file: string, directory?: string): string {
  return (directory === undefined ? file : relativePath(directory, file)).replaceAll('/', separatorOf(file));
}
