// Runs the checks that come with a folder of users' EEL files. Each file is loaded by einit.ecm, as its author would.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { modeLine } from '../../src/commands/display/mode-line';
import { Processes } from '../../src/commands/programs/process-buffer';
import { ColorClasses } from '../../src/commands/syntax/color-classes';
import { type Programs, programs } from '../../src/core/host/programs';
import type { Windows } from '../../src/core/host/windows';
import { keysOfText } from '../../src/core/keys/codes';
import { parseKeys } from '../../src/core/keys/notation';
import { canonicalName } from '../../src/core/names/name-table';
import { loadInitFile } from '../../src/customize/init-file';
import { Problems } from '../../src/customize/problems';
import { errorBufferName } from '../../src/eel/loading';
import { startLocalProgram } from '../../src/node/programs';
import { einit } from './customizing';
import type { MemoryFiles } from './memory-files';
import type { MemoryHost } from './memory-host';
import { startWithViewer } from './memory-viewer';

export interface UserCheck {
  file: string;
  what: string;
  /** Further lines of einit.ecm. */
  einit?: string;
  files: Record<string, string>;
  open: string;
  keys: (string | { type: string })[];
  expect: {
    /** Point counts only if this has a ‸. */
    text?: string;
    buffer?: string;
    message?: string;
    mode?: string;
    saved?: Record<string, string>;
    colors?: [text: string, colorClass: string][];
  };
}

export const checksIn = (folder: string): UserCheck[] =>
  JSON.parse(readFileSync(path.join(folder, 'checks.json'), 'utf8'));

/** From Ctrl-Alt-f, Enter or F5 to the notation of command files. */
export function notationOf(key: string): string {
  const [, modifiers, base] = /^((?:(?:Ctrl|Alt|Shift)-)*)(.+)$/.exec(key)!;
  const prefix = ['Alt', 'Ctrl', 'Shift'].map((name) => (modifiers.includes(name) ? `${name[0]}-` : '')).join('');
  if (/^F\d+$/.test(base)) return `${prefix}F-${base.slice(1)}`;
  if (base.length > 1) return `${prefix}<${base.replace(/^<|>$/g, '')}>`;
  return prefix + (modifiers.includes('Ctrl') ? base.toUpperCase() : base.replace(/["<\\]/, '\\$&'));
}

/** Real programs, which see the files in memory through a copy on disk. */
function programsOver(files: MemoryFiles): Programs {
  const dates = new Map<string, number>();
  const stat = files.stat.bind(files);
  files.stat = async (file) => {
    const info = await stat(file);
    return info && { ...info, modifiedAt: dates.get(file) ?? 0 };
  };
  return {
    check() {},
    async start(request) {
      const root = mkdtempSync(path.join(tmpdir(), 'user-checks-'));
      const outward = (text: string) => text.replace(/(?<![\w/.])\/(project|tmp)\b/g, `${root}$&`);
      const inward = (receive?: (text: string) => void) =>
        receive && ((text: string) => receive(text.replaceAll(root, '')));
      for (const directory of [...files.directories, '/tmp']) mkdirSync(root + directory, { recursive: true });
      for (const [file, bytes] of files.contents)
        writeFileSync(root + file, bytes, { mode: files.readOnly.has(file) ? 0o444 : 0o644 });
      const { command } = request;
      const running = await startLocalProgram({
        ...request,
        command: Array.isArray(command) ? command.map(outward) : command && outward(command),
        directory: root + request.directory,
        onOutput: inward(request.onOutput)!,
        onErrorOutput: inward(request.onErrorOutput),
      });
      const exited = running.exited.then(async (code) => {
        for (const entry of readdirSync(root, { recursive: true, withFileTypes: true })) {
          const file = path.join(entry.parentPath, entry.name);
          if (!entry.isFile()) continue;
          files.put(file.slice(root.length), readFileSync(file));
          await files.setReadOnly(file.slice(root.length), !(statSync(file).mode & 0o200));
          dates.set(file.slice(root.length), statSync(file).mtimeMs);
        }
        rmSync(root, { recursive: true });
        return code;
      });
      return { ...running, exited, write: (text) => running.write(outward(text)) };
    },
  };
}

/** Lets the host's window be split. Windows on one buffer share its point. */
function allowSplitting(host: MemoryHost): void {
  let [windows, current] = [[host.shown], 0];
  Object.defineProperty(host, 'shown', { get: () => windows[current], set: (buffer) => (windows[current] = buffer) });
  Object.assign(host.windows, {
    all: () => [...windows],
    indexOf: (buffer) =>
      buffer && buffer !== host.shown && windows.includes(buffer) ? windows.indexOf(buffer) : current,
    select: async (index) => void (current = index),
    show: async (buffer, index = current) => void (windows[(current = index)] = buffer),
    close: async () => void (windows.splice(current, 1), (current = Math.max(0, current - 1))),
  } satisfies Partial<Windows>);
  const split = () => void windows.splice(++current, 0, windows[current - 1]);
  const actions = {
    splitEditorDown: split,
    splitEditorRight: split,
    joinAllGroups: () => void ([windows, current] = [[host.shown], 0]),
    focusNextGroup: () => void (current = (current + 1) % windows.length),
    focusPreviousGroup: () => void (current = (current || windows.length) - 1),
  };
  for (const [name, action] of Object.entries(actions)) host.commands.set(`workbench.action.${name}`, action);
}

/** What differs from the check's expectations, and what loading complained of. */
export async function runUserCheck(folder: string, check: UserCheck, patienceMs = 10_000) {
  const { editor, host, text, screen } = await startWithViewer('‸', {
    name: 'start',
    prepare: (editor, host) => editor.services.provide(programs, programsOver(host.files)),
  });
  allowSplitting(host);
  const warnings: string[] = [];
  await host.files.createDirectory('/tmp');
  for (const [name, content] of Object.entries(check.files))
    host.files.put(`/project/${name}`, content.replace('‸', ''));
  for (const name of readdirSync(folder).filter((name) => /\.[eh]$/.test(name)))
    host.files.put(path.posix.join(path.posix.dirname(einit), name), readFileSync(path.join(folder, name)));
  host.files.put(einit, `(load-eel-from-path "${check.file}" 2)\n${check.einit ?? ''}\n`);
  editor.state(Problems).found.listen((_source, problems) => warnings.push(...problems.map(({ message }) => message)));
  await editor.loop.submit(() => loadInitFile(editor));
  warnings.push(...(editor.buffers.named(errorBufferName)?.slice().split('\n').filter(Boolean) ?? []));

  async function press(keys: number[]) {
    editor.keyboard.press(keys);
    await editor.reader.settled();
  }
  const first = Object.assign(editor.buffer, { file: undefined });
  await press([...parseKeys('C-XC-F'), ...keysOfText(check.open), ...parseKeys('<Enter>')]);
  if (editor.echo.isError) warnings.push(editor.echo.message);
  await host.documents.close(first);
  await host.files.delete('/project/start');
  const point = check.files[check.open]?.replaceAll('\r\n', '\n').indexOf('‸') ?? -1;
  if (point >= 0) await editor.loop.submit(async () => void (editor.buffer.point = point));
  for (const key of check.keys)
    for (const one of typeof key === 'string' ? parseKeys(notationOf(key)) : keysOfText(key.type)) await press([one]);

  function differences(): string[] {
    const { expect } = check;
    const buffer = host.shown!;
    const found = host.errors.map(String);
    const compare = (what: string, actual: unknown, expected: unknown, agree = actual === expected) => {
      if (expected !== undefined && !agree)
        found.push(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
    };
    compare('The text', expect.text?.includes('‸') ? text().replace('§', '') : buffer.text.slice(), expect.text);
    compare('The buffer', buffer.name, expect.buffer);
    const { message, isError } = editor.echo;
    compare('The message', message, expect.message, message.includes(expect.message ?? ''));
    // A refusal may be just what a check is about, but a fault never is.
    if (isError && /\.e:\d+: /.test(message)) found.push(`The echo area has the error "${message}"`);
    compare('The mode', modeLine(editor), expect.mode, modeLine(editor).includes(expect.mode ?? ''));
    for (const [name, saved] of Object.entries(expect.saved ?? {}))
      compare(name, host.files.textOf(`/project/${name}`), saved);
    for (const [part, colorClass] of expect.colors ?? []) {
      const from = buffer.text.slice().indexOf(part);
      const colorAt = (editor.names.find('get-character-color')!.definition as any).run;
      const classes = part
        .split('')
        .map((_, offset) => editor.state(ColorClasses).nameOf(colorAt(editor, from + offset)) ?? 'text');
      compare(`The colour of ${part}`, [...new Set(classes)].join(), canonicalName(colorClass));
    }
    return found;
  }
  // Programs and idle hooks finish after the keys.
  for (const end = Date.now() + patienceMs; differences().length > 0 && Date.now() < end;)
    await new Promise((resolve) => setTimeout(resolve, 20));
  const outcome = {
    failures: differences(),
    warnings,
    said: editor.echo.message,
    asked: editor.prompt?.title,
    viewed: screen.text,
  };
  for (const { program } of editor.state(Processes).live()) await (program!.kill(), program!.exited);
  return outcome;
}
