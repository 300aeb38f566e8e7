#!/usr/bin/env node
import { checkFiles } from './eel-check';

void checkFiles(process.argv.slice(2), console.log).then((code) => (process.exitCode = code));
