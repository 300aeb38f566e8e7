// Finds the definitions in a file's text, by its extension.
import type { Tag } from '../../core/host/languages';
import { numberVariable } from '../../core/names/declarations';
import { extensionOf } from '../../core/paths';
import { cDefinitions, type CDefinition } from './c-definitions';

export const tagDeclarations = numberVariable({
  name: 'tag-declarations',
  help: 'What is tagged in C besides definitions. Add 1 for the prototypes of functions, and 2 for extern variables.',
  initial: 0,
});

/** `declarations` is the value of `tag-declarations`. */
type DefinitionScan = (text: string, declarations?: number) => CDefinition[];

/** Each pattern ends with the name, as its one group. */
function byPattern(pattern: RegExp): DefinitionScan {
  return (text) =>
    [...text.matchAll(pattern)].map(({ 0: all, 1: name, index }) => ({ name, at: index + all.length - name.length }));
}

const scanners: [extensions: RegExp, scan: DefinitionScan][] = [
  [/^\.([ch](pp|xx|\+\+)?|cc|hh|cu|e|cs|java|mm?)$/, cDefinitions],
  [/^\.pyw?$/, byPattern(/^[ \t]*(?:async[ \t]+)?(?:def|class)[ \t]+(\w+)/gm)],
  [/^\.p[lm]$/, byPattern(/^[ \t]*(?:sub|package)[ \t]+([\w:]+)/gm)],
  [/^\.php$/, byPattern(/\b(?:function|class|interface|trait)[ \t]+&?(\w+)/g)],
  [/^\.(ba|k|z)?sh$/, byPattern(/^[ \t]*(?:function[ \t]+|(?=[\w-]+[ \t]*\(\)))([\w-]+)/gm)],
  [/^\.tcl$/, byPattern(/^[ \t]*proc[ \t]+([\w:]+)/gm)],
  [/^\.(asm|s|inc)$/, byPattern(/^([a-z_]\w*)(?=:|[ \t]+(?:proc|macro|equ)\b)/gim)],
  [/^\.(vbs?|bas)$/, byPattern(/^[ \t]*(?:(?:public|private|friend|shared) )*(?:sub|function|class) (\w+)/gim)],
  [
    /^\.[cm]?[jt]sx?$/,
    byPattern(
      /^(?:(?:export|default|async|abstract) )*(?:function\*?|class|interface|type|enum|const|let|var) ([\w$]+)/gm,
    ),
  ],
];

/** The extension starts with its dot. */
export function scannerFor(extension: string): DefinitionScan | undefined {
  return scanners.find(([extensions]) => extensions.test(extension.toLowerCase()))?.[1];
}

/** Undefined for a kind of file that we cannot read ourselves. */
export function definitionsIn(file: string, text: string, declarations = 0): Tag[] | undefined {
  const scan = scannerFor(extensionOf(file));
  let line = 0;
  let lineEnd = text.indexOf('\n');
  return scan?.(text, declarations).map(({ name, at }) => {
    for (; lineEnd !== -1 && lineEnd < at; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return { name, file, line };
  });
}
