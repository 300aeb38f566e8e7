// The command lines that start Windows' shells.
import path from 'node:path';
import type { ProgramRequest } from '../core/host/programs';

export interface ShellStart {
  /** The program, and its arguments as they are written on its command line. */
  words: string[];
  directory: string;
  variables?: Record<string, string>;
}

/** For the shell of a process buffer. cmd gets none, since /q may also turn off the prompt that tells its directory. */
const interactiveFlags: Record<string, string[]> = {
  powershell: ['-NoLogo'],
  pwsh: ['-NoLogo'],
  bash: ['--noediting', '-i'],
};

const nameOf = (program: string) => path.win32.parse(program).name.toLowerCase();

/** Command lines always go to cmd, for which their file names are quoted. */
export function windowsShell(
  { command, directory }: Pick<ProgramRequest, 'directory'> & { command?: string },
  env: NodeJS.ProcessEnv,
): ShellStart {
  const cmd = env.ComSpec ?? 'cmd.exe';
  const shell = command === undefined ? env.EPSCOMSPEC || cmd : cmd;
  const flags = command === undefined ? (interactiveFlags[nameOf(shell)] ?? []) : ['/d', '/s', '/c', `"${command}"`];
  if (!directory.startsWith('\\\\') || nameOf(shell) !== 'cmd') return { words: [shell, ...flags], directory };

  // cmd refuses to start in a UNC directory, and would run the command in C:\Windows. pushd lends it a drive letter,
  // which popd must give back. Delayed expansion keeps this outer cmd from reading the names and the command.
  const inner = `"${shell}" !EPSILON_FLAGS!`;
  const line = `pushd "!EPSILON_DIRECTORY!" && (${inner} & set EPSILON_EXIT=!errorlevel! & popd & exit !EPSILON_EXIT!)`;
  return {
    words: [cmd, '/d', '/v:on', '/s', '/c', `"${line}"`],
    directory: env.SystemRoot ?? 'C:\\Windows',
    variables: { EPSILON_DIRECTORY: directory, EPSILON_FLAGS: flags.join(' ') },
  };
}
