#!/usr/bin/env node
// The `epsilon` command. Build tools run -add for every file, so whatever that does not need is loaded late.
import { messageOf } from '../core/errors';
import { longestMessage } from '../node/server/protocol';
import { Registry } from '../node/server/registry';
import { failedOutcome, type Outcome, sendToRunning } from './client';
import { type Invocation, parseCommandLine, UsageError } from './parse';

function tell(message: string): void {
  process.stderr.write(`epsilon: ${message}\n`);
}

async function run(invocation: Invocation): Promise<Outcome> {
  const sent = parseCommandLine({ ...invocation, forRunningWindow: true });
  if (sent.wantsHelp) {
    process.stdout.write((await import('./help')).helpText());
    return { exitCode: 0, problems: [] };
  }
  sent.notices.forEach(tell);
  if (JSON.stringify(sent.request).length > longestMessage / 2)
    throw new UsageError(`The command line names too much: over ${longestMessage / 2 ** 21} MB.`);
  const registry = new Registry();
  if (sent.add) {
    const outcome = await sendToRunning(registry, sent.serverName, sent.request);
    if (outcome) return outcome;
    if (sent.sendOnly) return failedOutcome(`No VS Code window takes messages under the name ${sent.serverName}.`);
  }
  const line = parseCommandLine(invocation);
  // A window that joins a running VS Code may not get this environment. Any -p comes later, and so wins.
  if (process.env.ESESSION) line.request.settings.unshift({ name: 'session-file-name', value: process.env.ESESSION });
  if (!line.noLogo) tell('Starting VS Code with Epsilon Emulation.');
  return (await import('./launch')).startWindow(registry, line);
}

async function main(): Promise<void> {
  try {
    const outcome = await run({
      words: process.argv.slice(2),
      directory: process.cwd(),
      defaults: process.env.EPSILON,
    });
    outcome.problems.forEach(tell);
    process.exitCode = outcome.exitCode;
  } catch (error) {
    tell(error instanceof UsageError ? `${error.message}\nTry epsilon --help.` : messageOf(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  }
}

void main();
