// Which commands belong together, and which variables change them.
import type { Editor } from '../../core/editor';
import { canonicalName } from '../../core/names/name-table';
import type { Article } from '../article';
import { Stock } from '../built-in';
import { splitLinks } from '../edoc-format';

const families = [
  'forward-character backward-character forward-word delete-character transpose-characters',
  'down-line up-line next-page goto-line',
  'beginning-of-line end-of-line to-indentation jump-to-column',
  'goto-beginning goto-end goto-line beginning-of-window end-of-window',
  'forward-word backward-word kill-word backward-kill-word transpose-words',
  'forward-sentence backward-sentence kill-sentence',
  'forward-paragraph backward-paragraph mark-paragraph fill-paragraph',
  'forward-level backward-level move-level kill-level backward-kill-level find-delimiter',
  'next-page previous-page scroll-up scroll-down center-window',
  'delete-character backward-delete-character delete-horizontal-space delete-blank-lines',
  'enter-key open-line delete-blank-lines',
  'kill-line kill-to-end-of-line kill-current-line delete-to-end-of-line yank',
  'kill-region copy-region yank yank-pop append-next-kill set-mark',
  'set-mark exchange-point-and-mark highlight-region mark-whole-buffer mark-rectangle',
  'mark-rectangle kill-rectangle copy-rectangle delete-rectangle yank-rectangle',
  'capitalize-word lowercase-word uppercase-word',
  'transpose-characters transpose-words transpose-lines',
  'sort-region sort-buffer reverse-sort-region uniq',
  'undo redo undo-changes redo-changes',
  'start-kbd-macro end-kbd-macro last-kbd-macro name-kbd-macro bind-last-macro insert-macro',
  'split-window split-window-vertically one-window kill-window next-window',
  'select-buffer bufed kill-buffer next-buffer previous-buffer',
  'find-file visit-file insert-file dired save-file',
  'save-file write-file save-all-buffers copy-to-file write-region',
  'incremental-search reverse-incremental-search regex-search string-search search-again query-replace grep',
  'query-replace replace-string regex-replace file-query-replace',
  'fill-paragraph fill-region fill-comment auto-fill-mode set-fill-column',
  'indent-region indent-rigidly indent-under align-region',
  'make compile-buffer next-error previous-error start-process',
  'bind-to-key unbind-key set-variable edit-customizations list-customizations',
].map((family) => family.split(' '));

const searches = 'incremental-search reverse-incremental-search regex-search reverse-regex-search';
const replacements = 'query-replace replace-string regex-replace reverse-replace file-query-replace';
const kills = 'kill-line kill-word backward-kill-word kill-sentence kill-level kill-current-line kill-region';
const fills = 'fill-paragraph fill-region fill-indented-paragraph auto-fill-mode center-line';
const paragraphs = 'forward-paragraph backward-paragraph mark-paragraph';
const indents = 'indent-previous indent-to-tab-stop back-to-tab-stop indent-rigidly';
const cIndents = 'do-c-indent c-open c-close c-colon c-mode';

/** Variables, and the commands that they change. A variable whose help names the command needs no entry. */
const changedBy: [variables: string, commands: string][] = [
  ['case-fold', `${searches} ${replacements} string-search sort-region sort-buffer`],
  ['search-wraps search-in-region', searches],
  ['regex-first-end regex-shortest', 'regex-search reverse-regex-search regex-replace'],
  ['replace-in-region replace-by-case', replacements],
  ['kill-buffers clipboard-access', `${kills} copy-region yank yank-pop`],
  ['reindent-after-c-yank', 'yank'],
  ['yank-rectangle-to-corner', 'yank yank-rectangle'],
  ['word-pattern', 'forward-word backward-word kill-word backward-kill-word transpose-words'],
  ['sentence-end-double-space', 'forward-sentence backward-sentence kill-sentence'],
  ['indents-separate-paragraphs tex-paragraphs', paragraphs],
  ['window-overlap', 'next-page previous-page'],
  ['typing-deletes-highlight', 'normal-character backward-delete-character'],
  ['over-mode fill-mode', 'normal-character'],
  ['delete-hacking-tabs', 'backward-delete-character'],
  ['auto-indent', 'enter-key'],
  ['margin-right', fills],
  ['c-fill-column', 'fill-comment'],
  ['tab-size soft-tab-size indent-with-tabs', indents],
  ['tab-size', 'tabify-region untabify-region tabify-buffer untabify-buffer'],
  ['c-indent c-case-offset closeback topindent c-brace-offset c-contin-offset', cIndents],
  ['c-tab-always-indents', 'do-c-indent'],
  ['prompt-with-buffer-directory want-common-file-dialog', 'find-file visit-file write-file insert-file'],
  ['use-file-variables', 'find-file'],
  ['want-backups backup-name', 'save-file save-all-buffers'],
  ['warn-before-overwrite', 'write-file'],
  ['show-tag-line', 'goto-tag pluck-tag'],
  ['push-cmd save-when-making concurrent-make start-make-in-buffer-directory', 'make'],
  ['compile-buffer-cmd concurrent-compile', 'compile-buffer'],
  ['grep-default-directory grep-prompt-with-buffer-directory file-pattern-ignore-directories', 'grep'],
  ['preserve-session', 'exit'],
];

export const namesInRelations = [...families.flat(), ...changedBy.flat().flatMap((names) => names.split(' '))];

/** For a command outside the families, these are the ones declared around it. */
function relatedCommands(editor: Editor, name: string): string[] {
  const kin = families.filter((family) => family.includes(name)).flat();
  if (kin.length > 0) return kin;
  const topic = editor.topics.find(({ declarations }) => declarations.some((one) => one.name === name));
  const commands = editor.topics
    .filter(({ title }) => title === topic?.title)
    .flatMap(({ declarations }) => declarations.flatMap((one) => (one.kind === 'command' ? one.name : [])));
  const first = Math.max(0, Math.min(commands.indexOf(name) - 2, commands.length - 5));
  return commands.slice(first, first + 5);
}

/** For a command, the variables that change it, and for a variable, those commands. */
function changesInvolving(name: string): string[] {
  return changedBy.flatMap((pair) => {
    const [variables, commands] = pair.map((names) => names.split(' '));
    return commands.includes(name) ? variables : variables.includes(name) ? commands : [];
  });
}

/** The names to offer below an entry, apart from those that its own text links to. */
export function relatedNames(
  editor: Editor,
  { name, text, definition }: Article,
): Record<'commands' | 'variables' | 'others', string[]> {
  const { byName } = editor.state(Stock);
  const wanted = `\`${canonicalName(name)}\``;
  const mentions = [...byName.values()]
    .filter(({ declaration: { kind, help } }) => kind !== 'absent' && canonicalName(help).includes(wanted))
    .map(({ declaration }) => declaration.name);
  const kin = definition?.kind === 'command' ? relatedCommands(editor, name) : [];
  const linked = [name, ...splitLinks(text).flatMap((part) => (part.isLink ? part.text : []))].map(canonicalName);
  const related = { commands: [] as string[], variables: [] as string[], others: [] as string[] };
  for (const other of new Set([...kin, ...changesInvolving(name), ...mentions])) {
    if (linked.includes(canonicalName(other))) continue;
    const kind = byName.get(canonicalName(other))?.declaration.kind;
    related[kind === 'command' ? 'commands' : kind === 'variable' ? 'variables' : 'others'].push(other);
  }
  return related;
}
