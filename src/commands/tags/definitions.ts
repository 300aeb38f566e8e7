// Finds the definitions in a file's text, by its extension.
import type { Tag } from '../../core/host/languages';
import { extensionOf } from '../../core/paths';
import { cDefinitions, type CDefinition } from './c-definitions';

/** Each pattern ends with the name, as its one group. */
function byPattern(pattern: RegExp): (text: string) => CDefinition[] {
  return (text) =>
    [...text.matchAll(pattern)].map(({ 0: all, 1: name, index }) => ({ name, at: index + all.length - name.length }));
}

const scanners: [extensions: RegExp, scan: (text: string) => CDefinition[]][] = [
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
export function scannerFor(extension: string): ((text: string) => CDefinition[]) | undefined {
  return scanners.find(([extensions]) => extensions.test(extension.toLowerCase()))?.[1];
}

/** Undefined for a kind of file that we cannot read ourselves. */
export function definitionsIn(file: string, text: string): Tag[] | undefined {
  const scan = scannerFor(extensionOf(file));
  let line = 0;
  let lineEnd = text.indexOf('\n');
  return scan?.(text).map(({ name, at }) => {
    for (; lineEnd !== -1 && lineEnd < at; line++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return { name, file, line };
  });
}
