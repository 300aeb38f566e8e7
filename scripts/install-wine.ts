// Installs what the tests under Wine need, ahead of running them.
import { ensureWindowsCodeServer } from './lib/wine-code-server';

ensureWindowsCodeServer();
