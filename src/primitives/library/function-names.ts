// The name of the definition that point is in. VS Code's breadcrumbs show it, and programs can ask for it.
import { modeOf } from '../../commands/syntax/buffer-modes';
import { bracketsThatCount } from '../../commands/syntax/code-brackets';
import { type CDefinition, cDefinitions } from '../../commands/tags/c-definitions';
import type { Editor } from '../../core/editor';
import { numberVariable, stringVariable } from '../../core/names/declarations';
import { callIndex, functionVariable, group } from '../declaring';
import { subroutine, waiting } from './subroutines';

const displayFuncName = stringVariable({
  name: 'display-func-name',
  help: 'The name that `set_display_func_name` found; empty if none.',
  initial: '',
  system: true,
});

const startOfFunction = numberVariable({
  name: 'start-of-function',
  help: 'Where `c_func_name_finder` found the name.',
  initial: 0,
  system: true,
});

const finder = functionVariable(
  'display-func-name-finder',
  "The mode's function for `set_display_func_name`. It sets `display-func-name`, and returns nonzero if it found a name.",
);

/** The innermost definition whose heading or braces hold point. */
function definitionAtPoint(editor: Editor): CDefinition | undefined {
  const { point, text } = editor.buffer;
  const source = text.slice();
  const definitions = cDefinitions(source).filter(({ at }) => at <= point);
  const counts = bracketsThatCount(editor, 0);
  const around: (CDefinition | undefined)[] = [];
  let next = 0;
  const headingBefore = (position: number) => {
    const first = next;
    while (next < definitions.length && definitions[next].at <= position) next++;
    const latest = next > first ? definitions[next - 1] : undefined;
    return latest && /^\s*#/.test(source.slice(text.lineStartAt(latest.at), latest.at)) ? undefined : latest;
  };
  for (const { 0: mark, index } of source.slice(0, point).matchAll(/[{};]/g)) {
    if (!counts(index)) continue;
    const heading = headingBefore(index);
    if (mark === '{') around.push(heading);
    else if (mark === '}') around.pop();
  }
  return headingBefore(point) ?? around.findLast(Boolean);
}

function findInC(editor: Editor): boolean {
  const definition = definitionAtPoint(editor);
  editor.set(displayFuncName, definition?.name ?? '');
  if (definition) editor.set(startOfFunction, definition.at);
  return definition !== undefined;
}

async function setName(editor: Editor): Promise<void> {
  const { buffer } = editor;
  const { point } = buffer;
  const index = editor.get(finder);
  const isFound = index ? await callIndex(editor, index) : modeOf(editor).dialect && findInC(editor);
  buffer.point = point;
  if (!isFound) editor.set(displayFuncName, '');
}

export const functionNames = group('the definition at point', [
  displayFuncName,
  startOfFunction,
  finder,
  subroutine(
    'int c_func_name_finder()',
    'Put the name of the C function or class around point in `display-func-name`. Returns 0 if there is none.',
    findInC,
  ),
  waiting(
    'set_display_func_name()',
    'Put the name of the definition around point in `display-func-name`. See `display-func-name-finder`.',
    setName,
  ),
]);
