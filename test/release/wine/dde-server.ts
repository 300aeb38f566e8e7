// A DDE server named "trial" with the topic "system". It prints each Execute message, and refuses "[no]".
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { declareFunctions } from '../../../src/node/windows/win32-calls';

const koffi = createRequire(__filename)(`./koffi-win32-${process.arch}.node`);
const user = declareFunctions(koffi, {
  DdeInitializeW: 'uint32_t(void *, void *, uint32_t, uint32_t)',
  DdeCreateStringHandleW: 'intptr_t(uint32_t, str16, int)',
  DdeCmpStringHandles: 'int(intptr_t, intptr_t)',
  DdeNameService: 'intptr_t(uint32_t, intptr_t, intptr_t, uint32_t)',
  DdeGetData: 'uint32_t(intptr_t, void *, uint32_t, uint32_t)',
  GetMessageW: 'int(void *, intptr_t, uint32_t, uint32_t)',
  DispatchMessageW: 'intptr_t(void *)',
});
const [connect, execute, acknowledged, register, unicode] = [0x1062, 0x4050, 0x8000, 1, 1200];
const instance = new Uint32Array(1);
const named = (name: string) => user.DdeCreateStringHandleW(instance[0], name, unicode);

function onEvent(type: number, _format: number, _conversation: number, topic: number, _item: number, data: number) {
  if (type === connect) return Number(user.DdeCmpStringHandles(topic, named('system')) === 0);
  if (type !== execute) return 0;
  const bytes = Buffer.alloc(1000);
  const [message] = bytes.toString('utf16le', 0, user.DdeGetData(data, bytes, bytes.length, 0)).split('\0');
  writeSync(1, `${message}\n`);
  return message === '[no]' ? 0 : acknowledged;
}

const type = 'intptr_t __stdcall Event(uint32_t, uint32_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t, intptr_t)';
user.DdeInitializeW(instance, koffi.register(onEvent, koffi.pointer(koffi.proto(type))), 0, 0);
user.DdeNameService(instance[0], named('trial'), 0, register);
writeSync(1, 'ready\n');
for (const message = Buffer.alloc(64); user.GetMessageW(message, 0, 0, 0) > 0;) user.DispatchMessageW(message);
