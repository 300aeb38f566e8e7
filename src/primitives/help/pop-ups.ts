import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import type { BorderTitle, Page } from '../../core/host/viewer';
import { constant, primitive, type Topic } from '../../core/names/declarations';
import type { TextBuffer } from '../../core/text/buffer';
import { linkEnd, linkStart } from '../../help/edoc-format';
import { checkViewable, textPage } from '../../help/viewer/text-page';
import { borderAround, borderOn, borderStyles, viewerVariables } from '../../help/viewer/variables';
import { type Exit, Viewer } from '../../help/viewer/viewer';
import { isTiledWindow } from '../windows';
import { bufferPage, PopUps } from './pop-up-windows';

const exitCodes: Record<Exit, [name: string, code: number, meaning: string]> = {
  abort: ['INP_ABORT', 1, 'pressed the abort key'],
  offEnd: ['INP_OFF_END', 2, 'paged past the end'],
  offTop: ['INP_OFF_TOP', 3, 'paged back past the start'],
  enter: ['INP_ENTER', 4, 'pressed Enter'],
  key: ['INP_KEY', 5, 'pressed a key that the viewer has no use for, which is now in `key`'],
  closed: ['INP_CLOSED', 6, 'closed the panel with the mouse, or the window was removed'],
};

const titledEdges: Record<number, BorderTitle['edge'] | undefined> = { 1: 'top', 3: 'bottom' };

async function loaded(buffer: TextBuffer): Promise<TextBuffer> {
  await buffer.document?.load();
  return buffer;
}

function numbered(editor: Editor, number: number): TextBuffer {
  const buffer = editor.buffers.numbered(number);
  if (!buffer) throw new CommandError(`No buffer has the number ${number}.`);
  return buffer;
}

function view(editor: Editor, page: Page, last: number): Promise<void> {
  return editor.state(Viewer).view(page, last ? 'last' : 'modal');
}

/** One by one, so that point and spots stay with their text. */
function removeLinkMarks(buffer: TextBuffer): void {
  const { start } = buffer;
  const marks = [...buffer.slice().matchAll(new RegExp(`[${linkStart}${linkEnd}]`, 'g'))];
  for (const { index } of marks.reverse()) buffer.delete(start + index, start + index + 1);
}

export const popUps: Topic = {
  title: 'Pop-up windows',
  declarations: [
    primitive({
      signature: 'view_buffer(char *buf, int last)',
      help: 'Show the buffer of that name in the viewer, as `view_buf` does.',
      waits: true,
      async run(editor, name: string | null, last: number) {
        const buffer = editor.buffers.named(name ?? '');
        if (!buffer) throw new CommandError(`No buffer is named ${name}.`);
        await view(editor, bufferPage(await loaded(buffer)), last);
      },
    }),
    primitive({
      signature: 'view_buf(int buf, int last)',
      help: `Show the buffer of that number in the viewer. If last is nonzero it returns at once, and the user's next
        command closes the viewer. If last is zero it returns once the user has closed it, and no command can run until then.
        \`_view_title\`, \`_view_border\`, \`_view_left\`, \`_view_top\`, \`_view_right\` and \`_view_bottom\` shape the window.
        See also \`paging-retains-view\`.`,
      waits: true,
      run: async (editor, number: number, last: number) =>
        view(editor, bufferPage(await loaded(numbered(editor, number))), last),
    }),
    primitive({
      signature: 'view_linked_buf(int buf, int last, int (*linker)(char *link))',
      help: `Show a buffer as \`view_buf\` does, with the text between each ^A and ^B as a link. Those marks are removed from
        the buffer. Following a link calls linker with its text. A page that linker shows with a nonzero last takes
        this one's place, and the user can go back.`,
      waits: true,
      async run(editor, number: number, last: number, linker: (link: string) => unknown) {
        const buffer = await loaded(numbered(editor, number));
        checkViewable(buffer.name, buffer.end - buffer.start);
        const page = textPage(buffer.name, buffer.slice(), linker);
        removeLinkMarks(buffer);
        await view(editor, page, last);
      },
    }),
    primitive({
      signature: 'int view_loop(int win)',
      help: `Let the user scroll a window from \`add_popup\`, and return what ended that: \`INP_ABORT\`, \`INP_OFF_END\`,
        \`INP_OFF_TOP\`, \`INP_ENTER\`, \`INP_KEY\` or \`INP_CLOSED\`. The window stays, so it can be called again.`,
      waits: true,
      async run(editor, handle: number) {
        const popUp = editor.state(PopUps).get(handle);
        const viewer = editor.state(Viewer);
        viewer.open(popUp);
        return exitCodes[await viewer.read(popUp)][1];
      },
    }),
    primitive({
      signature: 'int add_popup(int column, int row, int width, int height, int border, int bnum)',
      help: `Show a buffer in a pop-up window, and return the window's handle. Its place and size are in characters, within the
        viewer's panel, which shows only the topmost pop-up. \`ALL_BORD\` makes a border. See \`view_loop\` and \`window_title\`.`,
      run(editor, left: number, top: number, width: number, height: number, border: number, number: number) {
        if (left < 0 || top < 0) throw new CommandError("A pop-up's column and row cannot be negative.");
        if (width < 1 || height < 1) throw new CommandError("A pop-up's width and height must be at least 1.");
        const frame = { left, top, right: 0, bottom: 0, width, height, border, titles: [] };
        return editor.state(PopUps).add(numbered(editor, number), frame);
      },
    }),
    primitive({
      signature: 'window_title(int win, int edge, int pos, char *title)',
      help: `Put a title on the top (edge 1) or bottom (edge 3) border of a window from \`add_popup\`. pos is \`TITLECENTER\`, or
        comes from \`TITLELEFT\` or \`TITLERIGHT\`. An empty title removes the one in that place. An ordinary window shows no title.`,
      run(editor, handle: number, side: number, position: number, text: string | null) {
        if (isTiledWindow(editor, handle)) return;
        const { current } = editor.state(PopUps).get(handle);
        const edge = titledEdges[side];
        if (!edge) throw new CommandError(`A title goes on edge 1 (the top) or 3 (the bottom), not ${side}.`);
        const others = current.frame.titles.filter((one) => one.edge !== edge || one.position !== position);
        current.frame = { ...current.frame, titles: text ? [...others, { edge, position, text }] : others };
        editor.state(Viewer).redraw();
      },
    }),
    primitive({
      signature: 'remove_final_view()',
      calledByName: true,
      help: 'Close the viewer, if `view_buf` or the like has left it open with a nonzero last.',
      run: (editor) => void editor.state(Viewer).removeFinal(),
    }),
    primitive({
      signature: 'error_if_input(int abort)',
      help: `Abort the command if a prompt or a viewer is waiting for the user; with a nonzero abort, cancel that too.
        Otherwise call \`remove_final_view\`. A command calls this before it asks for anything.`,
      run(editor, abortsOuter: number) {
        if (!editor.prompt && !editor.state(Viewer).isWaitingForKey) return void editor.call('remove_final_view');
        if (abortsOuter) editor.keyboard.unread(editor.keyboard.abortKey);
        throw new CommandError('Another command is already waiting for an answer.');
      },
    }),
    ...viewerVariables,
    ...Object.values(exitCodes).map(([name, code, meaning]) =>
      constant(name, code, `What \`view_loop\` returns when the user has ${meaning}.`),
    ),
    constant('BNONE', borderStyles.BNONE, 'For `BORD`: no border.'),
    constant('BBLANK', borderStyles.BBLANK, 'For `BORD`: a border that is blank.'),
    constant('BSINGLE', borderStyles.BSINGLE, 'For `BORD`: a single line.'),
    constant('BDOUBLE', borderStyles.BDOUBLE, 'For `BORD`: a double line.'),
    primitive({
      signature: 'int BORD(int side, int style)',
      help: `A border on one side: 0 is the left, 1 the top, 2 the right and 3 the bottom. The style is \`BNONE\`, \`BBLANK\`,
        \`BSINGLE\` or \`BDOUBLE\`. Join several sides with |.`,
      run: (_editor, side: number, style: number) => borderOn(side, style),
    }),
    primitive({
      signature: 'int ALL_BORD(int style)',
      help: 'A border of one style on all four sides. See `BORD`.',
      run: (_editor, style: number) => borderAround(style),
    }),
    constant('TITLECENTER', 0, 'For `window_title`: in the middle of the border.'),
    primitive({
      signature: 'int TITLELEFT(int offset)',
      help: 'For `window_title`: that many columns from the left.',
      run: (_editor, offset: number) => 1 + offset,
    }),
    primitive({
      signature: 'int TITLERIGHT(int offset)',
      help: 'For `window_title`: that many columns from the right.',
      run: (_editor, offset: number) => -1 - offset,
    }),
  ],
};
