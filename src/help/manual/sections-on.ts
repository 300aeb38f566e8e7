// Which sections of the manual tell of a name.
import type { Declaration } from '../../core/names/declarations';
import { canonicalName } from '../../core/names/name-table';
import type { ManualSection } from './chapter';
import { defaultKeysOf, plainSpelling } from './readers-keys';

const mostSections = 3;

/** The titles of topics, by the page of docs/ that covers them. */
const topicsOfPage: Record<string, string[]> = {
  editing: [
    ...['Moving', 'Inserting and deleting', 'Mark and region', 'Narrowing', 'Killing', 'Clipboard', 'Capitalisation'],
    ...['Rearranging', 'Undo', 'Numeric arguments and prefixes', 'Keyboard macros', 'Rectangles'],
  ],
  files: ['Files', 'Buffers', 'Windows'],
  display: ['Display', 'Mouse'],
  launcher: ['Exiting and session files'],
  search: ['Searching', 'Replacing'],
  'regular-expressions': ['Regular expressions'],
  bookmarks: ['Bookmarks'],
  compare: ['Comparing'],
  formatting: ['Indenting', 'Formatting', 'Comments'],
  tags: ['Tags'],
  modes: ['Language modes', 'C mode'],
  listings: ['Searching many files', 'Buffer list editing', 'Directory editing'],
  programs: ['Running other programs', 'Compiling'],
  help: ['Help'],
  info: ['Info'],
  customize: ['Customizing'],
  eel: ['Extension language'],
};

/** The best first. A key counts only on its topic's own page, since elsewhere it may mean something else. */
export function sectionsOn(sections: ManualSection[], declaration: Declaration, topic: string): ManualSection[] {
  const home = `docs/${Object.keys(topicsOfPage).find((page) => topicsOfPage[page].includes(topic))}.md`;
  const name = canonicalName(declaration.name);
  const keys = defaultKeysOf(declaration);
  const scoreOf = ({ file, passages, anchor }: ManualSection) => {
    const quoted = passages.flatMap(({ phrases }) => phrases.flatMap((one) => (one.style === 'code' ? one.text : [])));
    const byName = quoted.filter((text) => canonicalName(text) === name).length;
    const byKey = file === home ? quoted.filter((text) => keys.includes(plainSpelling(text))).length : 0;
    if (byName + byKey === 0) return 0;
    const isAside = anchor.includes('differ');
    return (file === home ? 100 : 0) + (isAside ? 0 : 20) + Math.min(3 * byName + byKey, 19);
  };
  const found = sections
    .map((section) => ({ section, score: scoreOf(section) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ section }) => section);
  const opening = found.at(0)?.file === home ? undefined : sections.find(({ file }) => file === home);
  return [...found.slice(0, mostSections - (opening ? 1 : 0)), ...(opening ? [opening] : [])];
}
