import type { Editor } from '../../core/editor';

/** The bits of the -w flag. */
export const directoryBit = { restore: 1, skipOwnParent: 8, ofFirstFile: 16, ownFirst: 32 } as const;

/** What the `epsilon` command asked of this window. It is filled in before the command loop starts. */
export class StartupFlags {
  /** -noinit */
  noInit = false;
  /** -w */
  directoryBits = 0;
  /** -fs */
  temporaryDirectories: string[] = [];
}

/** The first directory named by -fs that exists. Undefined leaves the choice to the system. */
export async function chosenTemporaryDirectory(editor: Editor): Promise<string | undefined> {
  for (const directory of editor.state(StartupFlags).temporaryDirectories) {
    if ((await editor.host.files.stat(directory))?.isDirectory) return directory;
  }
  return undefined;
}
