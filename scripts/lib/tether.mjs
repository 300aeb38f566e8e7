// Runs Node with the arguments given, and ends it and all that it started when our standard input closes.
// The system closes that pipe however our parent ends, even by SIGKILL. Start this as the leader of a process group.
import { spawn } from 'node:child_process';

// Windows has no process groups, but Node's children there end with it.
const endAll = () => process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');

spawn(process.execPath, process.argv.slice(2), { stdio: ['ignore', 'inherit', 'inherit'] }).once('exit', endAll);
process.stdin.once('close', endAll).resume();
