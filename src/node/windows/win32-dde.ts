// A DDE client, on Windows' DDE Management Library.
import { type DdeCall, declareFunctions, type Koffi, type Win32Calls } from './win32-calls';

const clientOnly = 0x10;
const skipNotifications = 0x3c0000;
const unicodeCodePage = 1200;
const executeTransaction = 0x4050;
const removeFromQueue = 1;
const pumpMs = 50;
const longestTimeoutMs = 0x7fffffff;

export function ddeCalls(koffi: Koffi): Pick<Win32Calls, DdeCall> {
  const user = declareFunctions(koffi, {
    DdeInitializeW: 'uint32_t(void *, void *, uint32_t, uint32_t)',
    DdeUninitialize: 'int(uint32_t)',
    DdeCreateStringHandleW: 'intptr_t(uint32_t, str16, int)',
    DdeFreeStringHandle: 'int(uint32_t, intptr_t)',
    DdeConnect: 'intptr_t(uint32_t, intptr_t, intptr_t, void *)',
    DdeDisconnect: 'int(intptr_t)',
    DdeClientTransaction: 'intptr_t(void *, uint32_t, intptr_t, intptr_t, uint32_t, uint32_t, uint32_t, void *)',
    PeekMessageW: 'int(void *, intptr_t, uint32_t, uint32_t, uint32_t)',
    DispatchMessageW: 'intptr_t(void *)',
  });
  const callbackType = koffi.proto(
    'intptr_t __stdcall DdeCallback(uint32_t, uint32_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t)',
  );
  const ignoreEvent = koffi.register(() => 0, koffi.pointer(callbackType));
  /** The system's handles have 64 bits, and EEL gets small numbers for them. */
  const conversations = new Map<number, number>();
  let lastNumber = 0;
  let library: { instance: number; pump: NodeJS.Timeout } | undefined;

  /** The library makes hidden windows, and other programs' broadcasts hang unless those are served. */
  function pumpMessages(): void {
    const message = Buffer.alloc(64);
    while (user.PeekMessageW(message, 0, 0, 0, removeFromQueue)) user.DispatchMessageW(message);
  }

  function start(): typeof library {
    const instance = new Uint32Array(1);
    if (user.DdeInitializeW(instance, ignoreEvent, clientOnly | skipNotifications, 0) !== 0) return undefined;
    return { instance: instance[0], pump: setInterval(pumpMessages, pumpMs) };
  }

  function stopIfUnused(): void {
    if (!library || conversations.size > 0) return;
    clearInterval(library.pump);
    user.DdeUninitialize(library.instance);
    library = undefined;
  }

  return {
    open(server, topic) {
      const instance = (library ??= start())?.instance;
      if (instance === undefined) return 0;
      const names = [server, topic].map((name) => user.DdeCreateStringHandleW(instance, name, unicodeCodePage));
      // A name of 0 would connect to any server at all.
      const handle = names.includes(0) ? 0 : user.DdeConnect(instance, names[0], names[1], null);
      for (const name of names) if (name) user.DdeFreeStringHandle(instance, name);
      if (handle) conversations.set(++lastNumber, handle);
      stopIfUnused();
      return handle && lastNumber;
    },
    execute(conversation, message, timeoutMs) {
      const handle = conversations.get(conversation);
      if (handle === undefined) return false;
      const data = Buffer.from(`${message}\0`, 'utf16le');
      const timeout = Math.max(1, Math.min(timeoutMs, longestTimeoutMs));
      return user.DdeClientTransaction(data, data.length, handle, 0, 0, executeTransaction, timeout, null) !== 0;
    },
    close(conversation) {
      const handle = conversations.get(conversation);
      const isClosed = handle !== undefined && user.DdeDisconnect(handle) !== 0;
      conversations.delete(conversation);
      stopIfUnused();
      return isClosed;
    },
  };
}
