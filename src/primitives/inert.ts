// Names for parts of Epsilon that VS Code has no use for. Programs mention them in passing, and must not fail on that.
import { type Declaration, numberVariable, primitive, type Variable } from '../core/names/declarations';
import { constants, group } from './declaring';

const redraws = 'VS Code redraws the screen by itself';
const noQueue = 'a message is shown at once, and stays until the next command';
// prettier-ignore
const coloringHints = [
  'DO_COLORING', 'IN_PROGRESS', 'MINIMAL', 'INVALIDATE_FORWARD', 'INVALIDATE_BACKWARD', 'INVALIDATE_RESETS',
  'RETAIN_NARROWING', 'IGNORE_INDENT',
];

function variable(name: string, why: string, initial = 0): Variable<number> {
  return numberVariable({ name, help: `It has no effect: ${why}.`, initial, system: true, inertBecause: why });
}

/** A request that the next redraw meets, and so clears. */
function redrawRequest(name: string): Declaration {
  const request: Variable<number> = numberVariable({
    name,
    help: `It has no effect: ${redraws}. The next redraw sets it to 0.`,
    initial: 0,
    system: true,
    inertBecause: redraws,
    write: (editor, _buffer, value) => value && editor.deferred.push(async () => editor.set(request, 0)),
  });
  return request;
}

function nothing(signature: string, why: string): Declaration {
  return primitive({
    signature,
    help: `It ${signature.startsWith('int') ? 'returns 0' : 'does nothing'}: ${why}.`,
    inertBecause: why,
    run: () => 0,
  });
}

export const inert = group('accepted without effect', [
  redrawRequest('build-first'),
  redrawRequest('full-redraw'),
  redrawRequest('must-build-mode'),
  variable('cursor-to-column', 'the caret is always at point', -1),
  variable('expire-message', noQueue),
  variable('show-status', 'sorting reports no progress'),
  { ...variable('undo-size', 'VS Code keeps the history of the text', 500_000), perBuffer: true },
  variable('_our_gui_scheme', "VS Code's theme chooses the colours"),
  variable('_our_color_scheme', "VS Code's theme chooses the colours"),
  variable('coloring-flags', 'colouring needs no hints'),
  ...constants(
    Object.fromEntries(coloringHints.map((hint, bit) => [`COLOR_${hint}`, 1 << bit])),
    'A bit of `coloring-flags`.',
  ),
  nothing('int unseen_msgs()', noQueue),
  nothing('int unseen_msgs_time()', noQueue),
  nothing('wait_for_unseen_msgs()', noQueue),
  nothing('drop_pending_says()', noQueue),
  nothing('int is_key_repeating()', 'VS Code does not tell'),
]);
