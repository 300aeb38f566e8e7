// Routines that fill or read a struct: addresses, dates and the arrangement of windows.
import type { Editor } from '../../core/editor';
import type { WindowLayout } from '../../core/host/windows';
import type { Declaration } from '../../core/names/declarations';
import type { OutString } from '../../core/names/signature';
import type { TextBuffer } from '../../core/text/buffer';
import { constants } from '../../primitives/declaring';
import { subroutine } from '../../primitives/library/subroutines';
import { edgesOf, tiledIndex } from '../../primitives/library/window-helpers';
import { native } from '../pointer-primitives/declaring';
import { Fault } from '../runtime/fault';
import { type Cell, load, pointerToText, store, storeText, textAt, toNumber } from '../runtime/memory';

const urlServices = { URL_FTP: 1, URL_HTTP: 2, URL_TELNET: 3, URL_SSH: 4, URL_SCP: 5, URL_FILE: 6, URL_HTTPS: 7 };
const usualPorts: Record<string, number> = { ftp: 21, http: 80, https: 443, telnet: 23, ssh: 22, scp: 22, file: 0 };
const urlPattern = /^([a-z]+):\/\/(?:([^:@/]*)(?::([^@/]*))?@)?([^:/]*)(?::(\d+))?\/?(.*)$/is;

function fillStruct(struct: Cell, values: Cell[]): void {
  values.forEach((value, index) => store(struct, index, value));
}

function splitUrl(_editor: Editor, url: Cell, struct: Cell): boolean {
  const [, written = '', user, password, host, port, file] = urlPattern.exec(textAt(url)) ?? [];
  const service = Object.entries(urlServices).find(([name]) => name === `URL_${written.toUpperCase()}`)?.[1];
  if (!service) return false;
  const [hostText, ...others] = [host, file, user, password].map((text) => pointerToText(text));
  fillStruct(struct, [service, hostText, Number(port ?? usualPorts[written.toLowerCase()]), ...others]);
  return true;
}

/** Year, month, day, hour, minute and second, which follow the size in a struct file_info. */
const dateIn = (struct: Cell) => [1, 2, 3, 4, 5, 6].map((index) => toNumber(load(struct, index)));

function writtenDate([year, ...rest]: number[]): string {
  const [month, day, ...time] = rest.map((part) => String(part).padStart(2, '0'));
  return `${year}-${month}-${day} ${time.join(':')}`;
}

function describeWindow(editor: Editor, window: number, struct: Cell): void {
  const index = tiledIndex(editor, window);
  if (index === undefined) throw new Fault(`There is no window ${window}.`);
  const { windows } = editor.host;
  const buffer = windows.all()[index];
  const top = windows.views().find((view) => view.buffer === buffer)?.lines.first ?? 0;
  const coloursAndBorders = [0, 0, 0, 0, 0, 0];
  fillStruct(struct, [
    ...edgesOf(editor),
    ...coloursAndBorders,
    buffer?.number ?? 0,
    buffer?.point ?? 0,
    buffer?.startOfLine(top) ?? 0,
  ]);
}

interface Arrangement {
  layout: WindowLayout | undefined;
  buffers: (TextBuffer | undefined)[];
  current: number;
}

const mostArrangements = 100;

/** A struct screen_info holds only the number under which its arrangement is kept here. */
class Arrangements {
  readonly byNumber = new Map<number, Arrangement>();
  last = 0;
}

async function saveScreen(editor: Editor, struct: Cell): Promise<void> {
  const kept = editor.state(Arrangements);
  const { windows } = editor.host;
  await editor.refresh();
  kept.byNumber.set(++kept.last, {
    layout: await windows.layout(),
    buffers: windows.all(),
    current: windows.indexOf(),
  });
  kept.byNumber.delete(kept.last - mostArrangements);
  store(struct, 0, kept.last);
}

async function restoreScreen(editor: Editor, struct: Cell): Promise<void> {
  const saved = editor.state(Arrangements).byNumber.get(toNumber(load(struct, 0)));
  if (!saved)
    throw new Fault(`restore_screen needs one of the last ${mostArrangements} structs that save_screen filled.`);
  const { layout, buffers, current } = saved;
  if (layout) await editor.throughHost(({ windows }) => windows.setLayout(layout));
  for (const [index, buffer] of buffers.entries())
    if (buffer && editor.buffers.has(buffer) && editor.host.windows.all()[index] !== buffer)
      await editor.show(buffer, index);
  await editor.throughHost(({ windows }) => windows.select(current));
}

export const recordPrimitives: Declaration[] = [
  ...['parse_url', 'divide_url'].map((name) =>
    native({
      signature: `int ${name}(char *url, struct url_parts *p)`,
      help: 'Fill in service, host, port, fname, usr and pwd from an address and return 1, or return 0 if it is none. A missing user or password is null.',
      native: splitUrl,
    }),
  ),
  ...constants(urlServices, 'The service in a struct url_parts. See `parse_url`.'),
  native({
    signature: 'int compare_dates(struct file_info *a, struct file_info *b)',
    help: 'Negative if the first file is the older, positive if it is the newer, and 0 if their times are the same.',
    native(_editor, one: Cell, other: Cell) {
      const second = dateIn(other);
      return Math.sign(
        dateIn(one)
          .map((part, at) => part - second[at])
          .find(Boolean) ?? 0,
      );
    },
  }),
  subroutine(
    'format_date(out char *msg, int year, int month, int day, int hour, int minute, int second)',
    'Store a date and time in the form 2020-12-31 23:59:00.',
    (_editor, result: OutString, ...parts: number[]) => void (result.value = writtenDate(parts)),
  ),
  native({
    signature: 'format_file_date(char *s, struct file_info *p)',
    help: "`format_date` for a file's time.",
    native: (_editor, result: Cell, struct: Cell) => storeText(result, writtenDate(dateIn(struct))),
  }),
  ...['get_window_info', 'low_window_info'].map((name) =>
    native({
      signature: `${name}(int win, struct window_info *p)`,
      help: "Fill in a window's bufnum, point and dpoint, its first position in view. Its edges are those of `get_wattrib`.",
      native: describeWindow,
    }),
  ),
  native({
    signature: 'save_screen(struct screen_info *p)',
    help: 'Remember the arrangement of the windows, and the buffer in each.',
    waits: true,
    native: saveScreen,
  }),
  native({
    signature: 'restore_screen(struct screen_info *p)',
    help: 'Put the windows back as `save_screen` found them.',
    waits: true,
    native: restoreScreen,
  }),
];
