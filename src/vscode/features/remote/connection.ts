import * as vscode from 'vscode';
import { requirePlaceToRun } from '../../../commands/programs/program-policy';
import { CommandError } from '../../../core/errors';
import { companionCommand } from '../../../core/host/companion';
import { localFiles, type LocalFileSystem } from '../../../core/host/files';
import { programs } from '../../../core/host/programs';
import { Signal } from '../../../core/signal';
import { uriOf } from '../../host/file-names';
import type { Parts } from '../../host/parts';
import { createDistantDisk } from './distant-disk';
import { DistantPrograms } from './distant-programs';
import type { Greeting, Welcome } from './greeting';
import { CompanionLink } from './link';
import { distantSystem, provideDistantFiles, serveDistantClients } from './services';

export type CompanionState = 'connected' | 'missing' | 'ofAnotherRelease';

const send = (name: string, ...args: unknown[]) => vscode.commands.executeCommand(companionCommand, name, ...args);

/** Finds the companion, and gives the machine the services that it backs. */
export class Connection {
  readonly connected = new Signal();
  readonly lost = new Signal();
  /** A program was refused for want of the companion. */
  readonly missed = new Signal();
  private session: DistantPrograms | undefined;
  private attempt: Promise<CompanionState> | undefined;
  private readonly nearFiles: LocalFileSystem | undefined;

  constructor(private readonly parts: Parts) {
    const { services } = parts.editor;
    this.nearFiles = services.find(localFiles);
    services.provide(programs, {
      check: (directory) => void this.placeToRun(directory),
      variableNames: () => parts.machines.variableNames(),
      start: async (request) => {
        await this.attempt;
        const directory = this.placeToRun(request.directory);
        return this.requireSession().start({ ...request, directory });
      },
    });
  }

  get isConnected(): boolean {
    return this.session !== undefined;
  }

  connect(): Promise<CompanionState> {
    if (this.session) return Promise.resolve('connected');
    return (this.attempt ??= this.greet().finally(() => (this.attempt = undefined)));
  }

  private readonly pathOf = (file: string) => this.parts.machines.pathOf(uriOf(file));

  private placeToRun(directory: string): string {
    const path = this.pathOf(directory);
    requirePlaceToRun(directory, { isTrusted: vscode.workspace.isTrusted, isOnDisk: path !== undefined });
    if (!this.attempt) this.requireSession();
    return path ?? directory;
  }

  private requireSession(): DistantPrograms {
    if (this.session) return this.session;
    this.missed.emit();
    throw new CommandError(this.parts.machines.whyUnknown);
  }

  private async greet(): Promise<CompanionState> {
    const { context, editor, machines, system } = this.parts;
    const { version } = context.extension.packageJSON as { version: string };
    // The API does not show the extensions of other hosts. If the companion is not there, its command is not found.
    const greeting: Greeting = { version, hasSystem: system !== undefined };
    const welcome = (await Promise.resolve(send('greet', greeting)).catch(() => undefined)) as Welcome | undefined;
    if (!welcome) return 'missing';
    if (welcome.version !== version) return 'ofAnotherRelease';

    const link = new CompanionLink(send);
    const hasNotMoved = editor.directory === machines.startDirectory;
    machines.meet(vscode.Uri.from(welcome.root), distantSystem(link, welcome.facts));
    if (hasNotMoved) editor.directory = machines.startDirectory;
    this.session = new DistantPrograms(link);
    editor.services.provide(localFiles, createDistantDisk(link, this.pathOf, this.nearFiles));
    provideDistantFiles(editor, link, this.pathOf);
    serveDistantClients(editor, link, (path) => machines.nameOf(path));
    void link
      .listen((error) => editor.host.workbench.logError(error))
      .then(() => {
        this.session = undefined;
        this.lost.emit();
      });
    this.connected.emit();
    return 'connected';
  }
}
