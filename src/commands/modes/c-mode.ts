import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { type Command, command, keyTable, numberVariable, primitive, type Topic } from '../../core/names/declarations';
import { choose } from '../../core/prompt/choice';
import { forEachCursor } from '../../core/text/each-cursor';
import { type Motion, paragraph, reach, type Target } from '../text/boundaries';
import { movement } from '../editing/moving';
import { typeByNormalCharacter } from '../editing/type-character';
import { cDeleteTrailingSpaces } from '../files/trailing-blanks';
import { modeOf } from '../syntax/buffer-modes';
import { indentLine, lineTextAt } from '../text/indentation';
import { reindentOrTab } from '../formatting/indenting';
import { fillCCommentPlain } from '../formatting/paragraph-styles';
import { reindentLine } from '../formatting/reindent';
import { conditionalAway, enclosingConditionals } from './c-conditionals';
import { cIndentation } from './c-indenter';
import { cStyleVariables } from './c-style';
import { hasPreprocessor } from '../syntax/c-outline';

const table = 'c-tab';

const cTabAlwaysIndents = numberVariable({
  name: 'c-tab-always-indents',
  help: 'If nonzero, `do-c-indent` reindents the line wherever in it point is.',
  initial: 0,
});

/** A key that types itself, and reindents the line if the text up to point then passes `movesLine`. */
function electric(
  name: string,
  character: string,
  help: string,
  movesLine: (text: string, editor: Editor) => boolean,
): Command {
  return command({
    name,
    keys: [character],
    table,
    help,
    async run({ editor, buffer, count }) {
      await typeByNormalCharacter(editor, character, count);
      await forEachCursor(buffer, async () => {
        if (movesLine(buffer.slice(buffer.lineStart(), buffer.point).trimStart(), editor)) await reindentLine(editor);
      });
    },
  });
}

function isLabel(text: string, editor: Editor): boolean {
  // The second colon of `std::` takes back what the first one did.
  const labels =
    modeOf(editor).dialect === 'c' ? /^(case\b.*|(public|private|protected) \w+|\w+:?):$/ : /^(case\b.*|default):$/;
  return labels.test(text);
}

/** Java and JavaScript have no preprocessor, so there the keys keep their usual meaning. */
const conditionalOrParagraph: Motion<Target> = (editor, position, direction) =>
  (hasPreprocessor(modeOf(editor).dialect ?? 'c') ? conditionalAway : paragraph)(editor, position, direction);

export const cMode: Topic = {
  title: 'C mode',
  declarations: [
    keyTable({ name: table, help: 'The keys of C mode.' }),
    command({
      name: 'do-c-indent',
      keys: ['<Tab>'],
      table,
      help: `Reindent the line if point is in its indentation. Elsewhere, or pressed again, insert blanks to the next tab stop.
        Highlighted lines move right. See \`c-tab-always-indents\`.`,
      eachCursor: true,
      run: (context) => reindentOrTab(context, { fromAnywhere: context.editor.get(cTabAlwaysIndents) !== 0 }),
    }),
    electric(
      'c-open',
      '{',
      'Insert an opening brace, and reindent the line if the brace starts it.',
      (text) => text === '{',
    ),
    electric(
      'c-close',
      '}',
      'Insert a closing brace, and reindent the line if the brace starts it. See `closeback`.',
      (text) => text === '}',
    ),
    electric('c-colon', ':', 'Insert a colon, and reindent the line if that makes it a label.', isLabel),
    electric(
      'c-hash-mark',
      '#',
      'Insert a hash mark. If it starts a preprocessor line, move it to the left margin.',
      (text, editor) => text === '#' && hasPreprocessor(modeOf(editor).dialect ?? 'c'),
    ),
    {
      ...movement(
        'forward-ifdef',
        ['A-]', 'A-<Down>'],
        'Move to the #else or #endif that matches this line, or else to the next preprocessor conditional.',
        ({ editor, count }) => reach(editor, conditionalOrParagraph, count),
      ),
      table,
    },
    {
      ...movement(
        'backward-ifdef',
        ['A-[', 'A-<Up>'],
        'Move to the #if or #else that matches this line, or else to the previous preprocessor conditional.',
        ({ editor, count }) => reach(editor, conditionalOrParagraph, -count),
      ),
      table,
    },
    command({
      name: 'list-preprocessor-conditionals',
      keys: ['A-i'],
      table,
      help: 'List the preprocessor conditionals that point is inside. Choosing one moves to it.',
      async run({ editor, buffer }) {
        const lines = enclosingConditionals(buffer).map((start) => buffer.lineAt(start));
        if (lines.length === 0) throw new CommandError('Point is not inside a preprocessor conditional.');
        const choices = lines.map((line) => ({
          label: lineTextAt(buffer, buffer.startOfLine(line)).trim(),
          description: `line ${line + 1}`,
        }));
        const detail = 'Enter closes the list. Choose a line to move to it';
        const stay = { label: lineTextAt(buffer).trim(), description: `line ${buffer.lineAt() + 1}, point` };
        const question = {
          title: 'Conditionals in effect',
          detail,
          choices: [...choices, stay],
          preferred: lines.length,
        };
        const chosen = await choose(editor, question);
        if (chosen < lines.length) buffer.point = buffer.startOfLine(lines[chosen]);
      },
    }),
    primitive({
      signature: 'c_indenter()',
      calledByName: true,
      help: "Indent point's line by C mode's rules. A mode for a similar language can make it its `indenter`.",
      run(editor: Editor) {
        const column = cIndentation(editor);
        if (column !== undefined) indentLine(editor, column);
      },
    }),
    cTabAlwaysIndents,
    ...cStyleVariables,
    cDeleteTrailingSpaces,
    fillCCommentPlain,
  ],
};
