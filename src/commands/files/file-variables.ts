// Reads the settings that a file asks for, in its own text or in an .epsilon_vars file.
import type { Editor } from '../../core/editor';
import { decodeText } from '../../core/decode';
import { customizationDirectory } from '../../core/file-names';
import { numberVariable } from '../../core/names/declarations';
import { baseName, extensionOf, resolvePath, rootOf } from '../../core/paths';
import { quickestReader } from '../../core/search-path';
import type { TextBuffer } from '../../core/text/buffer';
import { unlessFileError } from '../file-patterns/file-patterns';
import { nameMatcher } from '../file-patterns/wildcards';

export const useFileVariables = numberVariable({
  name: 'use-file-variables',
  help: `Where a file's mode, tab size, indentation and margin may come from. Add these up. 1: a -*- line or a Local Variables
    block in it. 2: an .epsilon_vars file beside it or in the customization directory. 4: a vi modeline in it. 16: an .epsilon_vars file further up.`,
  initial: 7,
});

const sources = { emacs: 1, directory: 2, vi: 4, parents: 16 };
/** How much of each end of a file is read. */
const reach = 3000;

/** `mode`, `coding`, `write-line-translate` or the name of one of our variables, with its value as written. */
export type FileSetting = [name: string, value: string];

/** Only these can be set: a file must not get to choose a command that we run. */
const variablesByName = new Map(
  Object.entries({
    mode: 'mode filetype ft',
    'tab-size': 'tab-width tabstop ts',
    'soft-tab-size': 'c-basic-offset shiftwidth sw softtabstop sts',
    'indent-with-tabs': 'indent-tabs-mode',
    'margin-right': 'fill-column textwidth tw',
    'auto-indent': 'autoindent ai',
    'fill-mode': 'auto-fill-mode',
    'case-fold': 'case-fold-search',
    'comment-column': '',
    'over-mode': '',
    coding: '',
    'write-line-translate': '',
  }).flatMap(([variable, others]) =>
    `${variable} ${others}`
      .trim()
      .split(' ')
      .map((name) => [name, variable] as const),
  ),
);

function settingOf(name: string, value: string): FileSetting[] {
  const variable = variablesByName.get(name.trim().toLowerCase().replaceAll('_', '-'));
  return variable ? [[variable, value.trim().replace(/^t$/, '1').replace(/^nil$/, '0')]] : [];
}

function pairIn(text: string): FileSetting[] {
  const pair = /([\w-]{1,40}):\s*([\w+#-]+)/.exec(text);
  return pair ? settingOf(pair[1], pair[2]) : [];
}

function emacsSettings(head: string[], tail: string[]): FileSetting[] {
  const line = /-\*-(.*?)-\*-/.exec(head.slice(0, head[0].startsWith('#!') ? 2 : 1).join(' '))?.[1];
  const onLine =
    line === undefined ? [] : line.includes(':') ? line.split(';').flatMap(pairIn) : settingOf('mode', line);
  const start = tail.findLastIndex((one) => /Local Variables:/i.test(one));
  const end = tail.findIndex((one, index) => index > start && /\bEnd:/i.test(one));
  return [...onLine, ...(start === -1 || end === -1 ? [] : tail.slice(start + 1, end).flatMap(pairIn))];
}

function viSettings(lines: string[]): FileSetting[] {
  const options = lines.flatMap((line) => {
    const modeline = /(?:^|\s)(?:vim?|ex):\s*(?:set? ([^:]*):|(.*))/.exec(line);
    return (modeline?.[1] ?? modeline?.[2] ?? '').split(/[\s:]+/);
  });
  return options.flatMap((option) => {
    const [, no, name = '', value] = /^(no)?(\w+)(?:=(.+))?$/.exec(option) ?? [];
    if (name === 'et' || name === 'expandtab') return settingOf('indent-with-tabs', no ? '1' : '0');
    if (name === 'ai' || name === 'autoindent') return settingOf(name, no ? '0' : '1');
    return value === undefined ? [] : settingOf(name, value);
  });
}

/** Whether a line such as `Extensions: .c|.h` takes in the file. Undefined if it starts no section. */
function sectionApplies(heading: string, patterns: string, file: string, mode: string): boolean | undefined {
  const [name, extension] = [baseName(file), extensionOf(file)];
  const subjects = new Map([
    ['filenames', /[/\\]/.test(patterns) ? [name, file] : [name]],
    ['basenames', [name, name.slice(0, name.length - extension.length)]],
    ['extensions', [extension]],
    ['modes', [mode]],
  ]).get(heading.toLowerCase());
  const fits = (pattern: string) => nameMatcher(pattern.trim().replaceAll('\\', '/'), { foldCase: true });
  return subjects && patterns.split('|').some((pattern) => subjects.some(fits(pattern)));
}

/** The settings of the sections that apply. A mode that one sets counts for later ones, unless the file names its own. */
function directorySettings(
  texts: string[],
  file: string,
  ownMode: string | undefined,
  usualMode: string,
): FileSetting[] {
  const settings = new Map<string, string>();
  for (const text of texts) {
    let applies = true;
    for (const line of text.split('\n')) {
      const [, name, value] = /^\s*([\w-]+):(.*)/.exec(line.slice(0, 500)) ?? [];
      if (!name) continue;
      const section = sectionApplies(name, value, file, ownMode ?? settings.get('mode') ?? usualMode);
      if (section !== undefined) applies = section;
      else if (applies) for (const setting of settingOf(name, value)) settings.set(...setting);
    }
  }
  return [...settings];
}

const textOf = (bytes: Uint8Array) => decodeText(bytes.subarray(0, 100_000)).text;

async function personalVariablesFile(editor: Editor): Promise<string> {
  const directory = customizationDirectory(editor);
  if (!directory) return '';
  const bytes = await unlessFileError(quickestReader(editor).read(`${directory}/.epsilon_vars`));
  return bytes ? textOf(bytes) : '';
}

async function nearestVariablesFile(editor: Editor, file: string, goesUp: boolean): Promise<string> {
  for (let directory = resolvePath(file, '..'); ; directory = resolvePath(directory, '..')) {
    const bytes = await unlessFileError(editor.host.files.read(resolvePath(directory, '.epsilon_vars')));
    if (bytes) return textOf(bytes);
    if (!goesUp || directory === rootOf(directory)) return '';
  }
}

/** The file's own settings win over its directory's, and those over the customization directory's. */
export async function readFileVariables(
  editor: Editor,
  buffer: TextBuffer,
  file: string,
): Promise<Map<string, string>> {
  const uses = (source: number) => (editor.get(useFileVariables) & source) !== 0;
  const text = buffer.hasCopy ? buffer.text : (buffer.document?.text() ?? '');
  const head = text.slice(0, Math.min(reach, text.length)).split('\n');
  const tail = text
    .slice(Math.max(0, text.length - reach))
    .trimEnd()
    .split('\n');
  const own = [
    ...(uses(sources.vi) ? viSettings([...head.slice(0, 5), ...tail.slice(-5)]) : []),
    ...(uses(sources.emacs) ? emacsSettings(head, tail) : []),
  ];
  const shared = uses(sources.directory)
    ? await Promise.all([personalVariablesFile(editor), nearestVariablesFile(editor, file, uses(sources.parents))])
    : [];
  return new Map([...directorySettings(shared, file, new Map(own).get('mode'), buffer.mode ?? ''), ...own]);
}
