// After a pause on a prefix key, the viewer lists what can follow. It takes no keys and no focus.
import type { Editor } from '../core/editor';
import { type PageFrame, type Page, viewerScreen } from '../core/host/viewer';
import { allBindings } from '../core/names/bindings';
import { describeKey, describeKeys } from '../core/keys/notation';
import { numberVariable } from '../core/names/declarations';
import { inChartOrder } from './key-help';
import { keySpan, quiet } from './pages';
import { block } from './viewer/page';
import { PopUp } from './viewer/pop-up';
import { Viewer } from './viewer/viewer';

export const prefixHintDelay = numberVariable({
  name: 'prefix-hint-delay',
  help: 'How many milliseconds after a prefix key such as Ctrl-x the keys that can follow are listed. Zero never lists them.',
  initial: 1200,
  range: [0, 60_000],
});

type Prefix = NonNullable<Editor['loop']['prefix']>;

const wholePanel: PageFrame = { left: 0, top: 0, right: 0, bottom: 0, border: 0, titles: [] };

function hintPage(editor: Editor, { keys, tables }: Prefix): Page {
  const rows = allBindings(editor.names, tables).map((bound) => ({
    keys: bound.keys.map((key) => describeKey(key)).join(' '),
    name: bound.entry.name,
  }));
  const prefix = describeKeys(keys);
  const cancelling = quiet(`  ${describeKeys([editor.keyboard.abortKey])} cancels`);
  const cells = inChartOrder(rows).map((row) => block('cell', keySpan(row.keys), ` ${row.name}`));
  return { name: `After ${prefix}`, blocks: [block('subheading', `After ${prefix}`, cancelling), ...cells] };
}

export function startPrefixHints(editor: Editor): void {
  const { loop } = editor;
  let timed: Prefix | undefined;
  editor.reader.idle.listen(() => {
    const { prefix } = loop;
    if (!prefix || prefix === timed || editor.prompt || !editor.services.find(viewerScreen)) return;
    const delay = editor.get(prefixHintDelay);
    if (delay === 0) return;
    timed = prefix;
    const timer = setTimeout(() => {
      const viewer = editor.state(Viewer);
      const popUp = new PopUp(hintPage(editor, prefix), wholePanel, false);
      viewer.open(popUp);
      loop.removePrefixHint = async () => {
        loop.removePrefixHint = undefined;
        await viewer.remove(popUp);
      };
    }, delay);
    loop.removePrefixHint = async () => {
      loop.removePrefixHint = undefined;
      clearTimeout(timer);
    };
  });
}
