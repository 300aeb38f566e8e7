// Windows' desktop and DDE, by way of the worker thread.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Dde } from '../../core/host/window-system';
import { CommandError, messageOf } from '../../core/errors';
import type { Desktop } from './desktop';
import type { Win32Calls } from './win32-calls';
import type { WorkerAnswer, WorkerCall } from './win32-worker';

type Remote<Name extends keyof Win32Calls> = (
  ...args: Parameters<Win32Calls[Name]>
) => Promise<ReturnType<Win32Calls[Name]>>;

/** @param dist The folder of win32.js and, in the VSIX for Windows, of koffi. */
export function createWin32(dist: string): Desktop & Dde {
  let worker: Worker | undefined;
  /** The worker answers in order. */
  const unanswered: ((answer: WorkerAnswer) => void)[] = [];

  function start(): Worker {
    const koffi = path.join(dist, `koffi-win32-${process.arch}.node`);
    if (!existsSync(koffi))
      throw new CommandError(`This needs the extension's build for Windows, epsilon-win32-${process.arch}.vsix.`);
    const started = new Worker(path.join(dist, 'win32.js'), { workerData: koffi });
    started.on('message', (answer: WorkerAnswer) => unanswered.shift()?.(answer));
    started.on('error', (error) => {
      worker = undefined;
      for (const settle of unanswered.splice(0)) settle({ problem: messageOf(error) });
    });
    started.unref();
    return started;
  }

  function remote<Name extends keyof Win32Calls>(name: Name): Remote<Name> {
    return async (...args) => {
      (worker ??= start()).postMessage({ name, args } satisfies WorkerCall);
      const { result, problem } = await new Promise<WorkerAnswer>((resolve) => unanswered.push(resolve));
      if (problem !== undefined) throw new CommandError(`The call to Windows failed: ${problem}`);
      return result as ReturnType<Win32Calls[Name]>;
    };
  }

  return {
    hasWindowIds: true,
    windows: remote('windows'),
    state: remote('state'),
    change: remote('change'),
    bounds: remote('bounds'),
    move: remote('move'),
    screenSize: remote('screenSize'),
    open: remote('open'),
    execute: remote('execute'),
    close: remote('close'),
  };
}
