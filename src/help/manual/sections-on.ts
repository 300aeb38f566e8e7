// Which sections of the manual tell of a name.
import type { Declaration } from '../../core/names/declarations';
import { canonicalName } from '../../core/names/name-table';
import type { ManualSection } from './chapter';
import { defaultKeysOf, plainSpelling } from './readers-keys';

const mostSections = 3;

/** The titles of topics, by the page of docs/ or the section that covers them. A topic's first is its main one. */
const topicsOfPlace: Record<string, string[]> = {
  'basics#moving': ['Moving'],
  'basics#inserting-and-deleting': ['Inserting and deleting'],
  'basics#the-region': ['Mark and region', 'Narrowing'],
  'basics#killing-and-yanking': ['Killing', 'Clipboard'],
  'basics#changing-case-and-order': ['Capitalisation', 'Rearranging'],
  'basics#undo': ['Undo'],
  'basics#numeric-arguments': ['Numeric arguments and prefixes'],
  macros: ['Keyboard macros'],
  'editing#rectangles': ['Rectangles'],
  'editing#sorting': ['Rearranging'],
  'buffers#opening-and-saving-files': ['Files'],
  'buffers#switching-buffers': ['Buffers'],
  'buffers#splitting-the-screen': ['Windows'],
  files: ['Files'],
  display: ['Display', 'Mouse'],
  'basics#scrolling': ['Display'],
  launcher: ['Exiting and session files'],
  'buffers#leaving': ['Exiting and session files'],
  search: ['Searching', 'Replacing'],
  'regular-expressions': ['Regular expressions'],
  bookmarks: ['Bookmarks'],
  compare: ['Comparing'],
  formatting: ['Indenting', 'Formatting', 'Comments'],
  spelling: ['Spelling and hex editing'],
  tags: ['Tags'],
  modes: ['Language modes'],
  'modes#c-mode': ['C mode'],
  'listings#searching-files-with-grep': ['Searching many files'],
  'listings#managing-buffers-with-bufed': ['Buffer list editing'],
  'listings#managing-files-with-dired': ['Directory editing'],
  programs: ['Running other programs', 'Compiling'],
  help: ['Help'],
  info: ['Info'],
  customize: ['Customizing'],
  eel: ['Extension language'],
};

/** The best first. A key counts only on its topic's own pages, since elsewhere it may mean something else. */
export function sectionsOn(sections: ManualSection[], declaration: Declaration, topic: string): ManualSection[] {
  const homes = Object.keys(topicsOfPlace)
    .filter((place) => topicsOfPlace[place].includes(topic))
    .flatMap((place) => {
      const [page, heading] = place.split('#');
      const ofPage = sections.filter(({ file }) => file === `docs/${page}.md`);
      return ofPage.find(({ anchor }) => anchor === heading) ?? ofPage.at(0) ?? [];
    });
  const isHome = (file: string) => homes.some((home) => home.file === file);
  const name = canonicalName(declaration.name);
  // Enter also ends every prompt that the manual describes.
  const keys = defaultKeysOf(declaration).filter((key) => key !== 'Enter');
  const scoreOf = (section: ManualSection) => {
    const { file, passages, anchor } = section;
    const quoted = passages.flatMap(({ phrases }) => phrases.flatMap((one) => (one.style === 'code' ? one.text : [])));
    const byName = quoted.filter((text) => canonicalName(text) === name).length;
    const byKey = isHome(file) ? quoted.filter((text) => keys.includes(plainSpelling(text))).length : 0;
    if (byName + byKey === 0) return 0;
    const isAside = `${file}#${anchor}`.includes('differ');
    return (
      (isAside ? 0 : isHome(file) ? 40 : 20) + (homes.includes(section) ? 1 : 0) + Math.min(3 * byName + byKey, 19)
    );
  };
  const found = sections
    .map((section) => ({ section, score: scoreOf(section) }))
    .filter(({ score }) => score > 0)
    .sort((one, other) => other.score - one.score)
    .map(({ section }) => section);
  const isCovered = found.some((section) => scoreOf(section) >= 40);
  return [...new Set([...(isCovered ? [] : homes.slice(0, 1)), ...found])].slice(0, mostSections);
}
