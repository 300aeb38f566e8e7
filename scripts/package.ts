// Writes epsilon.vsix for this machine. With --all or --target, it writes epsilon-TARGET.vsix for each target instead.
import { parseArgs } from 'node:util';
import { listingProblem } from './lib/listing';
import { allTargets, placeNativeModules, targetOf } from './lib/targets';
import { writeVsix } from './lib/vsix';

const { values: options } = parseArgs({
  options: {
    all: { type: 'boolean' },
    target: { type: 'string', multiple: true },
    publisher: { type: 'string' },
    repository: { type: 'string' },
  },
});

function packageFor(target: string, file: string): void {
  placeNativeModules(target);
  writeVsix(file, target === 'universal' ? '' : `--target ${target}`, options);
}

const wanted = options.all ? allTargets : (options.target ?? []);
const unknown = wanted.find((target) => !allTargets.includes(target));
if (unknown !== undefined) {
  console.error(`There is no target ${unknown}. The targets are ${allTargets.join(', ')}.`);
  process.exit(1);
}

const problem = listingProblem(options);
if (problem) {
  console.error(problem);
  process.exit(1);
}

if (wanted.length === 0) packageFor(targetOf(process), 'epsilon.vsix');
for (const target of wanted) packageFor(target, `epsilon-${target}.vsix`);
// `npm start` runs the extension straight from dist/.
placeNativeModules(targetOf(process));
