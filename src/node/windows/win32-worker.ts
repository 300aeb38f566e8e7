// The thread that calls Windows. It is bundled by itself, as dist/win32.js.
import { createRequire } from 'node:module';
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf } from '../../core/errors';
import { type Koffi, type Win32Calls, windowCalls } from './win32-calls';
import { ddeCalls } from './win32-dde';

export interface WorkerCall {
  name: keyof Win32Calls;
  args: unknown[];
}

export interface WorkerAnswer {
  result?: unknown;
  problem?: string;
}

const koffi = createRequire(__filename)(workerData as string) as Koffi;
const calls: Win32Calls = { ...windowCalls(koffi), ...ddeCalls(koffi) };

function answer({ name, args }: WorkerCall): WorkerAnswer {
  try {
    return { result: Reflect.apply(calls[name], calls, args) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

parentPort?.on('message', (call: WorkerCall) => parentPort?.postMessage(answer(call)));
