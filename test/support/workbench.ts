// A real VS Code (code-server in Chromium) with the packaged VSIX installed.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { json } from 'node:stream/consumers';
import { after, afterEach } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { unzipSync } from 'fflate';
import { type Browser, chromium, type Locator, type Page } from 'playwright-core';
import type * as vscode from 'vscode';
import type { CodeServer } from '../../scripts/lib/code-server';
import { ensureChromium, projectRoot } from '../../scripts/lib/programs';
import { type CaseOptions, formatMarked, keysOf, type MarkedText, parseMarked } from './cases';
import { pressRealKeys } from './real-keys';
import { serverSystem } from './server-systems';

export const extensionId = 'epsilon-emulation.epsilon-emulation';

/** How long a test waits for a condition before it fails. */
const patienceMs = Number(process.env.EPSILON_TEST_PATIENCE_MS ?? 30_000);

/** Nothing may pop up or rewrite text unasked, and files indent as they do on the in-memory host. */
const quietSettings = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'chat.disableAIFeatures': true,
  'epsilon.noticeLateKeys': false,
  'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
  'editor.suggestOnTriggerCharacters': false,
  'editor.parameterHints.enabled': false,
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'editor.detectIndentation': false,
  'editor.insertSpaces': false,
  'editor.tabSize': 8,
  'explorer.autoReveal': false,
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'workbench.reduceMotion': 'on',
  'workbench.localHistory.enabled': false,
  'editor.cursorBlinking': 'solid',
  'window.confirmBeforeClose': 'never',
  'extensions.ignoreRecommendations': true,
  'workbench.editor.languageDetection': false,
};

export interface WorkbenchOptions {
  settings?: Record<string, unknown>;
  /** Files of the customization directory, such as einit.ecm. */
  customizations?: Record<string, string | Uint8Array>;
  /** Folders of other extensions to install. */
  extensions?: string[];
  /** The keymap to install instead of ours; null for none. */
  vsix?: string | null;
  /** Have VS Code install the VSIX, which takes seconds. Otherwise it is unpacked into place. */
  useInstaller?: boolean;
  env?: NodeJS.ProcessEnv;
  askForTrust?: boolean;
  /** Gives the address that the browser uses, such as that of a proxy in front of the server. */
  route?(url: string): Promise<string>;
  /** Show the browser, on the X display that `env.DISPLAY` names. */
  visible?: boolean;
  /** VS Code chooses its system's keybindings by this. */
  userAgent?: string;
}

/** Asks again until `read` stops throwing, and returns its result. */
export async function eventually<T>(read: () => T | Promise<T>, limitMs = patienceMs): Promise<T> {
  for (const deadline = Date.now() + limitMs; ; await pause(15)) {
    try {
      return await read();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export class Workbench {
  readonly root = realpathSync(mkdtempSync(path.join(tmpdir(), 'epsilon-')));
  readonly workspace = path.join(this.root, 'workspace');
  readonly customizationDirectory = path.join(this.root, 'custom');
  /** The directory of the file that `open` made last. */
  directory = this.workspace;
  page!: Page;
  server!: CodeServer;
  private browser!: Browser;
  readonly system = serverSystem(this.root);
  private opened = 0;

  /** A VS Code of the caller's own, which the caller must stop. It takes about ten seconds: prefer `sharedWorkbench`. */
  static async start(options: WorkbenchOptions = {}): Promise<Workbench> {
    const workbench = new Workbench();
    try {
      await workbench.launch(options);
    } catch (error) {
      await workbench.stop();
      throw error;
    }
    return workbench;
  }

  async stop(): Promise<void> {
    await this.browser?.close();
    await this.server?.stop();
    rmSync(this.root, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Runs a function inside the extension host. It is sent as source, so it can use only its parameters. */
  async inHost<T, A = undefined>(run: (code: typeof vscode, argument: A) => T, argument?: A): Promise<Awaited<T>> {
    const reply: any = await new Promise((resolve, reject) => {
      const request = http.request({ ...this.system.driver(), method: 'POST', agent: false }, (response) =>
        resolve(json(response)),
      );
      request.on('error', reject).end(JSON.stringify({ source: run.toString(), argument }));
    });
    if (reply.error) throw new Error(reply.error);
    return reply.value;
  }

  command(id: string, ...args: unknown[]): Promise<any> {
    return this.inHost(async (code, [id, args]) => code.commands.executeCommand(id, ...args), [id, args] as const);
  }

  /** Changes user settings. Undefined restores a default. */
  async configure(settings: Record<string, unknown>): Promise<void> {
    const entries = Object.entries(settings).map(([name, value]) => ({
      name,
      value: value ?? (quietSettings as any)[name],
    }));
    await this.inHost(async (code, entries) => {
      for (const { name, value } of entries) await code.workspace.getConfiguration().update(name, value, true);
    }, entries);
    // A setting reaches extensions a little after it is written.
    await eventually(async () => {
      const read = await this.inHost(
        (code, entries) =>
          entries.map(({ name }) => ({ name, value: code.workspace.getConfiguration().inspect(name)?.globalValue })),
        entries,
      );
      assert.equal(JSON.stringify(read), JSON.stringify(entries));
    });
    await this.settle();
  }

  /** Presses real keys with no delay, and does not wait for them. */
  burst(script: string): Promise<void> {
    return pressRealKeys(this.page, keysOf(script));
  }

  /** Presses real keys with no delay, and waits until they are handled. */
  async press(script: string): Promise<void> {
    await this.burst(script);
    await this.settle();
  }

  async settle(): Promise<void> {
    await this.inHost(async (code) => {
      // Each round trip comes back after all the keys before it. Closing a prompt can release more.
      for (let round = 0; round < 2; round++) {
        await code.commands.executeCommand('noop');
        await code.commands.executeCommand('epsilon.keys', '');
      }
    });
  }

  /** Cancels whatever is waiting, and closes every tab without saving. */
  async reset(): Promise<void> {
    await this.inHost(async (code, id) => {
      if (code.extensions.getExtension(id)?.isActive)
        await code.commands.executeCommand('epsilon.keys', 'C-GC-GC-G<!end-kbd-macro>');
      const tabs = () => code.window.tabGroups.all.flatMap((group) => group.tabs);
      for (let attempt = 0; tabs().some((tab) => tab.isDirty) && attempt < 100; attempt++) {
        await code.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
        if (!code.window.tabGroups.activeTabGroup.activeTab)
          await code.commands.executeCommand('workbench.action.focusNextGroup');
      }
      if (tabs().length > 0 || code.window.tabGroups.all.length > 1)
        await code.commands.executeCommand('workbench.action.closeAllGroups');
    }, extensionId);
  }

  /** Shows `marked` as the only open file, in a new directory. Returns its path. */
  async open(
    marked: string,
    { name = 'case.txt', files = {} }: Pick<CaseOptions, 'name' | 'files'> = {},
  ): Promise<string> {
    await this.reset();
    const { text, selections } = parseMarked(marked);
    this.directory = path.join(this.workspace, `case${++this.opened}`);
    writeFiles(this.directory, { ...files, [name]: text });
    const file = path.join(this.directory, name);
    await this.inHost(
      async (code, { file, selections, id }) => {
        const editor = await code.window.showTextDocument(code.Uri.file(file), { preview: false });
        const at = (offset: number) => editor.document.positionAt(offset);
        if (selections.length > 0)
          editor.selections = selections.map(([anchor, point]) => new code.Selection(at(anchor), at(point)));
        editor.revealRange(editor.selection);
        await code.commands.executeCommand('noop');
        if (code.extensions.getExtension(id)?.isActive) await code.commands.executeCommand('epsilon.keys', 'C-U0C-O');
      },
      { file: this.system.pathOf(file), selections, id: extensionId },
    );
    // A handle to the element would keep each closed editor in the page's memory.
    await this.page.waitForFunction(() => !!document.activeElement?.closest('.editor-instance .monaco-editor'));
    return file;
  }

  /** The active editor's text with its cursors, and with plain line ends. */
  async text(): Promise<string> {
    const marked = await this.inHost((code): MarkedText => {
      const editor = code.window.activeTextEditor;
      if (!editor) return { text: '', selections: [] };
      const at = (position: vscode.Position) => editor.document.offsetAt(position);
      return {
        text: editor.document.getText(),
        selections: editor.selections.map(({ anchor, active }) => [at(anchor), at(active)]),
      };
    });
    return formatMarked(marked).replaceAll('\r\n', '\n');
  }

  /** The status bar as it is drawn now. It trails the keys a little, so read it inside `eventually`. */
  status(): Promise<{ echo: string; isError: boolean; modes: string }> {
    return this.page.evaluate((id) => {
      const [echo, modes] = ['echo', 'modes'].map((name) => document.getElementById(`${id}.epsilon.${name}`));
      const [echoText, modesText] = [echo, modes].map((item) =>
        (item?.textContent ?? '').replaceAll('\u200b', '').trim(),
      );
      return { echo: echoText, isError: echo?.classList.contains('warning-kind') ?? false, modes: modesText };
    }, extensionId);
  }

  /** Finds a notification in the list, which it leaves open. The toast of one from start-up may have gone. */
  async notification(text: string): Promise<Locator> {
    await this.command('notifications.showList');
    const item = this.page.locator('.notifications-center .notification-list-item', { hasText: text });
    await item.waitFor();
    return item;
  }

  /** Writes a file beside the open one, and returns its path. */
  write(name: string, content: string | Uint8Array): string {
    writeFiles(this.directory, { [name]: content });
    return path.join(this.directory, name);
  }

  fileText(name: string): string | undefined {
    try {
      return readFileSync(path.resolve(this.directory, name), 'utf8');
    } catch {
      return undefined;
    }
  }

  private async launch(options: WorkbenchOptions): Promise<void> {
    const profile = path.join(this.root, 'profile');
    mkdirSync(this.workspace);
    writeFiles(this.customizationDirectory, options.customizations ?? {});
    writeFiles(profile, { 'data/User/settings.json': JSON.stringify({ ...quietSettings, ...options.settings }) });
    for (const folder of [path.join(projectRoot, 'test/driver'), ...(options.extensions ?? [])]) {
      cpSync(folder, path.join(profile, 'extensions', path.basename(folder)), { recursive: true });
    }
    const vsix = options.vsix === undefined ? path.join(projectRoot, this.system.vsix) : options.vsix;
    if (vsix && !options.useInstaller) unpack(vsix, path.join(profile, 'extensions'));
    const home = path.join(this.root, 'home');
    mkdirSync(home);
    const env = {
      // Shells and git read nothing of whoever runs the tests.
      HOME: home,
      EPSILON_TEST_STALL: path.join(this.root, 'stall'),
      EPSCUSTDIR: this.customizationDirectory,
      XDG_RUNTIME_DIR: this.root,
      ...options.env,
    };
    this.server = await this.system.start({
      profile,
      extensions: vsix && options.useInstaller ? [vsix] : [],
      env,
      askForTrust: options.askForTrust,
    });

    this.browser = await chromium.launch({
      executablePath: await ensureChromium(),
      headless: !options.visible,
      env: { ...process.env, ...options.env } as Record<string, string>,
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu'],
    });
    const viewport = options.visible ? null : { width: 1200, height: 720 };
    const context = await this.browser.newContext({
      userAgent: options.userAgent ?? this.system.userAgent,
      viewport,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const url = (await options.route?.(this.server.url)) ?? this.server.url;
    await context.request.post(`${url}/login`, { form: { password: this.server.password } });
    this.page = await context.newPage();
    this.page.setDefaultTimeout(patienceMs);
    this.page.setDefaultNavigationTimeout(120_000);
    await this.page.goto(`${url}/?folder=${encodeURI(this.system.uriPathOf(this.workspace))}`);
    await eventually(() => this.inHost(() => true), 120_000);
    if (options.vsix !== undefined) return;
    await this.inHost(async (code, id) => void (await code.extensions.getExtension(id)!.activate()), extensionId);
    await this.settle();
  }
}

export function writeFiles(directory: string, files: Record<string, string | Uint8Array>): void {
  mkdirSync(directory, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(directory, name)), { recursive: true });
    writeFileSync(path.join(directory, name), content);
  }
}

/** Leaves what VS Code's installer would. A new profile takes in every folder among its extensions. */
function unpack(vsix: string, extensions: string): void {
  const inside = Object.entries(unzipSync(readFileSync(vsix))).filter(([name]) => name.startsWith('extension/'));
  const files = Object.fromEntries(inside.map(([name, bytes]) => [name.slice('extension/'.length), bytes]));
  const { publisher, name, version } = JSON.parse(Buffer.from(files['package.json']).toString());
  writeFiles(path.join(extensions, `${publisher}.${name}-${version}`), files);
}

// Exiting is what stops the browser and the virtual display, and a signal alone would skip that.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

let shared: Promise<Workbench> | undefined;
// The benchmarks use this module too, outside the test runner.
if (process.execArgv.includes('--test')) {
  after(async () => (await shared)?.stop());
  afterEach(async (test) => {
    const picture = path.join(projectRoot, '.cache', 'failures', `${test.name.replace(/\W+/g, '-').slice(0, 80)}.png`);
    if ((test as any).passed === false) await (await shared)?.page.screenshot({ path: picture });
  });
}

/** The next test gets a new one. A page that has opened many hundreds of files grows until the browser ends it. */
export async function retireSharedWorkbench(): Promise<void> {
  const old = shared;
  shared = undefined;
  await (await old)?.stop();
}

/** The VS Code that tests share. Start with `open`, and put back any setting or binding that you change. */
export function sharedWorkbench(): Promise<Workbench> {
  return (shared ??= Workbench.start().then(async (workbench) => {
    // Otherwise every later test would wait out its time.
    workbench.page.once('crash', () => void retireSharedWorkbench());
    await workbench.notification("Epsilon's keys are on");
    await workbench.command('notifications.clearAll');
    return workbench;
  }));
}
