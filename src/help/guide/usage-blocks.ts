// The part of a command's help that shows it at work.
import type { Editor } from '../../core/editor';
import type { PageBlock, PageSpan } from '../../core/host/viewer';
import type { Command } from '../../core/names/declarations';
import { CurrentKeys } from '../bindings';
import { block, joined } from '../viewer/page';
import { usages } from './usage';

const cellBreak: PageSpan = { text: '\t', style: 'cellBreak' };

function sampleSpans(marked: string): PageSpan[] {
  const parts = marked.split(/([‸§])/);
  return parts.flatMap((text, index): PageSpan[] => {
    if (text === '' || text === '§') return [];
    if (text === '‸') return [{ text, style: 'point' }];
    return [{ text, style: parts.length === 5 && index === 2 ? 'highlighted' : 'sample' }];
  });
}

function stepSpans(keys: CurrentKeys, steps: string): PageSpan[] {
  const spans = steps.split(' ').flatMap((step): PageSpan[] => {
    const name = /^\{(.+)\}$/.exec(step)?.[1];
    if (!name) return [{ text: step, style: step === '<Enter>' ? 'key' : 'code' }];
    const way: PageSpan = { text: keys.wayToRun(name), style: 'key' };
    return keys.of(name).length > 0 ? [way] : [way, { text: '<Enter>', style: 'key' }];
  });
  return joined(spans, ' ');
}

export function usageBlocks(editor: Editor, { name, repeats, help }: Command): PageBlock[] {
  const usage = usages.get(name);
  const argument = usage?.argument ?? (repeats && !help.includes('argument') ? 'It runs that many times.' : undefined);
  const blocks = argument ? [block('text', { text: 'With an argument: ', style: 'quiet' }, argument)] : [];
  if (!usage) return blocks;
  const keys = new CurrentKeys(editor);
  const rows = usage.examples.map(([before, steps, after]) =>
    block('row', ...sampleSpans(before), cellBreak, ...stepSpans(keys, steps), cellBreak, ...sampleSpans(after)),
  );
  return [...blocks, block('headRow', 'Before', cellBreak, 'You press', cellBreak, 'After'), ...rows];
}
