// esbuild wraps most modules of the extension in functions, since some are loaded late. V8 scans such a function when it
// reads the bundle, and parses it again when it is called. It compiles a function in parentheses at once, in one pass.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, transform } from 'esbuild';

const wrapper = /^(var \w+ = __esm\(\{\n) {2}"([^"]+)"\(\) \{\n([^]*?)^ {2}\}\n\}\);$/gm;

/** The modules that are evaluated whenever `file` is. */
export function evaluatedWith({ inputs }, file) {
  const files = new Set([file]);
  for (const each of files)
    for (const { path, kind } of inputs[each]?.imports ?? []) if (kind === 'import-statement') files.add(path);
  return files;
}

/** Builds a minified bundle, in which `startFile` and all that it imports are compiled as the bundle is read. */
export async function buildForStartUp({ outfile, ...options }, startFile) {
  const plain = { ...options, outfile, minify: false, sourcemap: 'inline', metafile: true, write: false };
  const { metafile, outputFiles } = await build(plain);
  const eager = evaluatedWith(metafile, startFile);
  // No line moves, so the source map stays right.
  const marked = outputFiles[0].text.replace(wrapper, (_all, start, file, body) =>
    eager.has(file) ? `${start}  _: (function() {\n${body}  })\n});` : `${start}  _() {\n${body}  }\n});`,
  );
  if (!marked.includes('  _: (function() {\n')) throw new Error('esbuild no longer wraps its modules as expected.');
  const { format, target } = options;
  const { code, map } = await transform(marked, { format, target, minify: true, sourcemap: 'external' });
  mkdirSync(path.dirname(outfile), { recursive: true });
  writeFileSync(outfile, `${code}//# sourceMappingURL=${path.basename(outfile)}.map\n`);
  writeFileSync(`${outfile}.map`, map);
}
