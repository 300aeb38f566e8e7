import { describeKeys, parseSpacedKeys } from '../../src/core/keys/notation';
import { type EpsilonCommand, epsilonCommands } from '../lib/epsilon-commands';
import { code, generatedNotice, prose, table } from '../lib/markdown';

function statusOf({ ours }: EpsilonCommand): string {
  if (!ours) return 'unaccounted for';
  return ours.kind === 'absent' ? 'absent' : ours.throughVsCode ? 'through VS Code' : 'native';
}

function row(command: EpsilonCommand): string[] {
  const { name, keys, ours } = command;
  const spelled = keys.map((sequence) => code(describeKeys(parseSpacedKeys(sequence)))).join(', ');
  const reason = ours?.kind === 'absent' ? prose(`. ${ours.help} Nearest: ${ours.nearest}.`) : '';
  return [code(name), spelled, statusOf(command) + reason];
}

export function generate(): Record<string, string> {
  const commands = epsilonCommands();
  const count = (status: string) => commands.filter((command) => statusOf(command) === status).length;
  const introduction = `Of these ${commands.length} commands of Epsilon 14, ${count('native')} are native here, ${count('through VS Code')} are done through VS Code and ${count('absent')} are absent.
\`Alt-x\` on an absent one says why, and its keys are not bound to it. [Commands and variables](commands.md) says what the others do.
See also [how closely we follow Epsilon](differences.md#how-closely-it-follows-epsilon).`;
  const sections = [...new Set(commands.map(({ topic }) => topic))].flatMap((topic) => [
    `## ${topic}`,
    table(['Command', "Epsilon's keys", 'Here'], commands.filter((command) => command.topic === topic).map(row)),
  ]);
  return {
    'docs/epsilon-commands.md': `${[generatedNotice, "# Epsilon's commands", introduction, ...sections].join('\n\n')}\n`,
  };
}
