import { Documentation } from '../../src/help/documentation';
import { startInMemory } from '../support/memory-editor';
import { type Figure, timeOf } from './measure';

export async function measure(): Promise<Figure[]> {
  const entry = (number: number) =>
    `~command-${number}\tDo thing ${number}.\r\n${`It does what \x01command-${number + 1}\x02 does, a little earlier.\r\n`.repeat(6)}`;
  const bytes = Buffer.from(Array.from({ length: 30_000 }, (_, number) => entry(number)).join(''));
  const { editor } = await startInMemory('‸', {
    prepare: (_, host) => host.files.put('/home/user/.epsilon/edoc', bytes),
  });
  return [
    {
      what: `Load an edoc of ${Math.round(bytes.length / 1e6)} MB`,
      baseline: 'decoding it and splitting it into lines',
      ours: await timeOf(() => editor.state(Documentation).load({ force: true })),
      theirs: await timeOf(() => new TextDecoder().decode(bytes).split(/\r?\n/)),
      target: 'under 1 s',
    },
  ];
}
