// The companion extension, which travels inside our own VSIX.
import { readFileSync, writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

const copied = ['dist/epsilon.js', 'dist/encodings.js', 'media/icon.png', 'LICENSE'];

/** @param code The bundle of src/companion/. The other bundles must be built already. */
export function writeCompanionVsix(file, code) {
  const { name, displayName, version, publisher, license, icon, engines } = JSON.parse(
    readFileSync('package.json', 'utf8'),
  );
  const manifest = {
    name: `${name}-companion`,
    displayName: `${displayName} Companion`,
    description: `Runs programs and reads files for ${displayName}, on the machine that holds the workspace.`,
    ...{ version, publisher, license, icon, engines },
    main: './dist/companion.js',
    extensionKind: ['workspace'],
    activationEvents: ['onCommand:_epsilon.companion'],
    capabilities: {
      virtualWorkspaces: true,
      untrustedWorkspaces: { supported: 'limited', description: 'Programs are not run.' },
    },
  };
  const extension = {
    'package.json': strToU8(JSON.stringify(manifest, null, 2)),
    'dist/companion.js': code,
    ...Object.fromEntries(copied.map((one) => [one, readFileSync(one)])),
  };
  writeFileSync(
    file,
    zipSync(Object.fromEntries(Object.entries(extension).map(([one, bytes]) => [`extension/${one}`, bytes]))),
  );
}
