// What a link to the companion adds to the machine, but for programs.
import { Inbox, rejectClientConnections } from '../../../commands/launcher/inbox';
import type { Editor } from '../../../core/editor';
import type { MachineFacts } from '../../../core/host/companion';
import { distantFiles } from '../../../core/host/files';
import type { Client } from '../../../core/host/request';
import type { System } from '../../../core/host/system';
import { usedUnicodeNames } from '../../../regex';
import type { CompanionLink } from './link';

export function distantSystem({ call }: CompanionLink, { platform, homeDirectory, variables }: MachineFacts): System {
  const spelled = (name: string) => (platform === 'windows' ? name.toUpperCase() : name);
  const values = new Map(Object.entries(variables).map(([name, value]) => [spelled(name), value]));
  return {
    platform,
    homeDirectory,
    variable: (name) => values.get(spelled(name)),
    variableNames: () => Object.keys(variables),
    isReadOnly: (path) => call('isReadOnly', path),
    setReadOnly: (path, readOnly) => call('setReadOnly', path, readOnly),
  };
}

/** @param pathOf Gives the companion's path for a file name, or undefined if the file is not on its machine. */
export function provideDistantFiles(
  editor: Editor,
  link: CompanionLink,
  pathOf: (file: string) => string | undefined,
): void {
  const path = (file: string) => pathOf(file) ?? file;
  editor.services.provide(distantFiles, {
    has: (file) => !link.isLost && pathOf(file) !== undefined,
    listTree: (directory, ignored) => link.call('listTree', path(directory), ignored),
    search: (files, search) => link.call('searchFiles', files.map(path), search, [...usedUnicodeNames]),
  });
}

/** Takes the requests of the `epsilon` command on the companion's machine, whose paths `nameOf` gives our names. */
export function serveDistantClients(editor: Editor, link: CompanionLink, nameOf: (path: string) => string): void {
  const inbox = editor.state(Inbox);
  const clients = new Map<number, Client>();
  const forget = (client: Client, number: number) => clients.delete(number) && inbox.forget(client);
  const tellRule = () => link.tell('refuseClients', inbox.isRefusing);
  if (inbox.isRefusing) tellRule();
  link.lost.listen(editor.variables.assigned.listen(({ name }) => name === rejectClientConnections.name && tellRule()));
  link.lost.listen(() => clients.forEach(forget));
  link.heard.listen((event) => {
    if (event.kind === 'request') {
      const client: Client = { finish: (...outcome) => link.tell('finishClient', event.client, ...outcome) };
      clients.set(event.client, client);
      inbox.receive(event.request, client, event.startedWindow, nameOf);
    } else if (event.kind === 'clientGone') {
      const client = clients.get(event.client);
      if (client) forget(client, event.client);
    } else if (event.kind === 'preset') {
      const variable = editor.variables.named(event.variable);
      if (variable) editor.variables.setDefault(variable, event.value);
    }
  });
}
