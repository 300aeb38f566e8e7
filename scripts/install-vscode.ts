// Installs what the real-key tests need, ahead of running them.
import { ensureCodeServer } from './lib/code-server';
import { ensureChromium } from './lib/programs';

ensureCodeServer();
void ensureChromium();
