import { existsSync } from 'node:fs';
import path from 'node:path';
import { emptyRequest, type Request } from '../core/host/request';
import { defaultServerName } from '../node/server/protocol';
import { withForwardSlashes } from '../node/server/registry';

/** What the words of a command line ask for. */
export class CommandLine {
  readonly request: Request;
  /** Lines for standard error, about what was accepted but does nothing. */
  readonly notices: string[] = [];
  add = false;
  sendOnly = false;
  noServer = false;
  noInit = false;
  noLogo = false;
  wantsHelp = false;
  serverName = defaultServerName;
  display: string | undefined;
  directoryBits: number | undefined;
  /** What file names are relative to. */
  private base: string;

  constructor(private readonly directory: string) {
    this.base = directory;
    this.request = emptyRequest(withForwardSlashes(directory));
  }

  set(name: string, value: string): void {
    this.request.settings.push({ name, value });
  }

  changeDirectory(directory: string): void {
    this.base = path.resolve(this.directory, directory);
  }

  absolute(name: string): string {
    return /^[a-z][\w+.-]+:\/\//i.test(name) ? name : withForwardSlashes(path.resolve(this.base, name));
  }

  absoluteList(names: string): string {
    return names
      .split(path.delimiter)
      .filter(Boolean)
      .map((name) => this.absolute(name))
      .join(path.delimiter);
  }

  existing(name: string): string | undefined {
    return existsSync(this.absolute(name)) ? this.absolute(name) : undefined;
  }

  /** Epsilon's -l names bytecode. We load the source beside it. */
  load(name: string): void {
    if (/\.sta$/i.test(name)) {
      this.notices.push(`-l${name} is ignored. Lugaru's state files cannot be read; name a .e source file.`);
      return;
    }
    const stem = name.replace(/\.[be]$/i, '');
    const source = this.existing(`${stem}.e`);
    if (!source && (/\.b$/i.test(name) || this.existing(`${stem}.b`)))
      this.notices.push(`Lugaru's bytecode ${stem}.b cannot be read. Looking for its source, ${stem}.e, instead.`);
    this.request.loads.push(source ?? `${stem}.e`);
  }
}
