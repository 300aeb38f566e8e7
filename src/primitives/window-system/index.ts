// The manual's Window System Primitives.
import { ArrivingFiles, mouseScreen, mouseX, mouseY, openArrivingFiles } from '../../commands/launcher/arriving-files';
import { WaitingClients } from '../../commands/launcher/waiting-clients';
import { dde, mainWindow, type WindowAction } from '../../core/host/window-system';
import type { Editor } from '../../core/editor';
import { CommandError } from '../../core/errors';
import { special } from '../../core/keys/codes';
import { constant, primitive, type Subroutine, type Topic } from '../../core/names/declarations';
import type { OutString } from '../../core/names/signature';
import { ownMachine } from '../../core/host/system';

const stateCodes = { normal: 0, minimized: 1, maximized: 2 };

const stockHandler = primitive({
  signature: 'drag_drop_handler()',
  calledByName: true,
  help: 'Open the files that were dropped or sent. A replacement gets their names from `drag_drop_result`.',
  waits: true,
  run: openArrivingFiles,
});

function changing(action: WindowAction, help: string): Subroutine {
  return primitive({
    signature: `windows_${action}()`,
    help: `${help} Where that cannot be done it fails, and says why.`,
    waits: true,
    run: (editor) => editor.reader.interruptibly(editor.services.get(mainWindow).change(action)),
  });
}

/** Not being able to open a conversation, for any reason, is a result of 0. */
async function openConversation(editor: Editor, server: string | null, topic: string | null): Promise<number> {
  const opening = editor.services.find(dde)?.open(server ?? '', topic ?? '') ?? Promise.resolve(0);
  const orZero = opening.catch((error: unknown) => {
    if (!(error instanceof CommandError)) throw error;
    editor.echo.complain(error.message);
    return 0;
  });
  return editor.reader.interruptibly(orZero);
}

async function succeeds(editor: Editor, work: Promise<boolean> | undefined): Promise<number> {
  return Number(work !== undefined && (await editor.reader.interruptibly(work)));
}

export const windowSystemPrimitives: Topic[] = [
  {
    title: 'Window system primitives',
    declarations: [
      changing('maximize', "Make VS Code's window fill the screen."),
      { ...changing('minimize', "Minimize VS Code's window."), calledByName: true },
      changing('restore', "Bring VS Code's window back from being minimized or maximized."),
      changing('foreground', "Put VS Code's window in front of the others, with the keyboard."),
      primitive({
        signature: 'int windows_state()',
        help: "Tell the state of VS Code's window: `WINSTATE_MINIMIZED`, `WINSTATE_MAXIMIZED`, or else 0.",
        waits: true,
        run: async (editor) => stateCodes[await editor.reader.interruptibly(editor.services.get(mainWindow).state())],
      }),
      constant('WINSTATE_MINIMIZED', stateCodes.minimized, 'What `windows_state` returns for a minimized window.'),
      constant('WINSTATE_MAXIMIZED', stateCodes.maximized, 'What `windows_state` returns for a maximized window.'),
      primitive({
        signature: 'int screen_to_window_id(int screen)',
        help: `Give the X11 id or the Windows handle of VS Code's window, which is screen 0. On Windows it is also the frame,
          screen -1. Any other screen gives 0.`,
        waits: true,
        async run(editor, screen: number) {
          const exists = screen === 0 || (screen === -1 && ownMachine(editor.host.environment).platform === 'windows');
          return exists ? editor.reader.interruptibly(editor.services.get(mainWindow).id()) : 0;
        },
      }),
      constant('WIN_DRAG_DROP', special.DragDrop, 'The key for which `drag_drop_handler` runs: files have arrived.'),
      primitive({
        signature: 'int drag_drop_result(out char *file)',
        help: `Fetch the name of the next file that was dropped or sent. It returns 2 for a file sent with -wait, 1 for any
          other, and 0 when there are no more.`,
        run(editor, file: OutString) {
          const next = editor.state(ArrivingFiles).take();
          if (!next) return 0;
          file.value = next.name;
          // The caller may answer with do_resume_client at once.
          if (next.waiter) next.waiter.isServed = true;
          return next.waiter ? 2 : 1;
        },
      }),
      stockHandler,
      primitive({
        signature: 'set_drag_drop_handler(?int (*handler)())',
        help: `Replace \`drag_drop_handler\` with a function, or without one bring back the stock handler. It is for other
          extensions, which cannot define the name as EEL does. Epsilon has no such primitive.`,
        waits: true,
        run(editor, handler?: (() => unknown) | null) {
          editor.names.define(stockHandler.name, handler ? { ...stockHandler, run: () => handler() } : stockHandler);
        },
      }),
      primitive({
        signature: 'do_resume_client()',
        help: 'Let every program that sent files with -wait go on. Unlike `resume-client`, it saves nothing.',
        run(editor) {
          const clients = editor.state(WaitingClients);
          for (const waiter of clients.served) clients.release(waiter);
        },
      }),
      mouseScreen,
      mouseX,
      mouseY,
      primitive({
        signature: 'int dde_open(char *server, char *topic)',
        help: 'Start a DDE conversation with another program, and return its handle. It returns 0 if it cannot, as it always does outside Windows.',
        waits: true,
        run: openConversation,
      }),
      primitive({
        signature: 'int dde_execute(int conv, char *msg, int timeout)',
        help: 'Send a DDE Execute message, and wait up to that many milliseconds for the answer. It returns nonzero if the message was taken.',
        waits: true,
        run: (editor, conversation: number, message: string | null, timeoutMs: number) =>
          succeeds(editor, editor.services.find(dde)?.execute(conversation, message ?? '', timeoutMs)),
      }),
      primitive({
        signature: 'int dde_close(int conv)',
        help: 'End a conversation that `dde_open` started. It returns nonzero if it did.',
        waits: true,
        run: (editor, conversation: number) => succeeds(editor, editor.services.find(dde)?.close(conversation)),
      }),
    ],
  },
];
