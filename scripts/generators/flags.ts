import { flags, flagUsage } from '../../src/cli/flags';
import { code, generatedNotice, prose, table } from '../lib/markdown';

export function generate(): Record<string, string> {
  const rows = [
    [code('+LINE[:COLUMN]'), 'Start the next file there. Lines count from 1, and columns from 0 with tabs expanded.'],
    [code('--'), 'All that follows is a file name.'],
    [code('--help'), 'List the flags.'],
    ...flags.map((flag) => [code(flagUsage(flag)), `${flag.apply ? '' : '**Ignored.** '}${prose(flag.help)}`]),
  ];
  const introduction = `These are the flags of [the \`epsilon\` command](launcher.md). A parameter in [brackets] is optional, and must be
attached to its flag. Any other may be attached or be the next word. An ignored flag prints one line on standard error.`;
  const parts = [generatedNotice, '# Command line flags', introduction, table(['Flag', 'Effect'], rows)];
  return { 'docs/flags.md': `${parts.join('\n\n')}\n` };
}
