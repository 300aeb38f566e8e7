// The commands of Epsilon 14, and what became of each here.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { AbsentCommand, Command } from '../../src/core/names/declarations';
import { stockTopics } from '../../src/stock';
import { projectRoot } from './programs';

export interface EpsilonCommand {
  name: string;
  topic: string;
  /** Epsilon's default keys, such as `C-X C-F`. */
  keys: string[];
  ours: Command | AbsentCommand | undefined;
}

export function epsilonCommands(): EpsilonCommand[] {
  const declared = stockTopics.flatMap((topic) => topic.declarations);
  const commands = declared.filter((one) => one.kind === 'command' || one.kind === 'absent');
  const rows = readFileSync(path.join(projectRoot, 'scripts/data/epsilon-commands.tsv'), 'utf8').trim().split(/\r?\n/);
  return rows.slice(1).map((row) => {
    const [name, topic, keys] = row.split('\t');
    return { name, topic, keys: keys?.split(' | ') ?? [], ours: commands.find((one) => one.name === name) };
  });
}
