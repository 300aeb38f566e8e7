import type { Editor } from '../../core/editor';
import { canonicalName } from '../../core/names/name-table';

/** Red is in the low byte, as in EEL. */
export interface ColorPair {
  foreground: number;
  background?: number;
}

/** How text of a class is drawn. */
export type Appearance =
  /** As the theme draws this standard type of semantic token. */
  | { token: string }
  /** On this colour of the theme. */
  | { themeBackground: string }
  /** In the user's own colours, for dark themes and for light ones. */
  | { dark: ColorPair; light: ColorPair };

/** The last word of a class's name tells its role, whatever its language: c_comment, perl_comment, my_comment. */
// prettier-ignore
const tokenByWord = new Map(Object.entries({
  comment: 'comment', keyword: 'keyword', string: 'string', charconst: 'string', number: 'number', constant: 'number',
  function: 'function', identifier: 'variable', variable: 'variable', punctuation: 'operator', operator: 'operator',
  preprocessor: 'macro', preproc: 'macro', directive: 'macro', macro: 'macro', type: 'type', class: 'type', tag: 'type',
  attribute: 'property', regex: 'regexp', label: 'function', special: 'property', builtin: 'function', name: 'variable',
  element: 'type', entity: 'macro', command: 'keyword', section: 'type', value: 'string', target: 'function', math: 'string',
}));

export const tokenTypes = [...new Set(tokenByWord.values())];

const backgroundByName = new Map([
  ['highlight', 'editor.selectionBackground'],
  ['after-exiting', 'editor.background'],
  ['grep-match', 'editor.findMatchHighlightBackground'],
  ['matching-delimiter', 'editorBracketMatch.background'],
  ['unmatched-delimiter', 'inputValidation.errorBackground'],
  ['pull-highlight', 'editor.wordHighlightBackground'],
  ['diff-common', 'editor.background'],
  ['diff-added', 'diffEditor.insertedTextBackground'],
  ['diff-removed', 'diffEditor.removedTextBackground'],
]);

// prettier-ignore
const plainNames = [
  'text', 'default', 'mode-line', 'horiz-border', 'vert-border', 'echo-area', 'popup-border', 'popup-title', 'help-text',
  'menu-bar', 'menu-highlight', 'scroll-bar', 'screen-border', 'screen-decoration', 'debug-text',
];
const stockLanguages = /^(c|perl|python|php|shell|html|xml|css|tex|asm|vbasic|vhdl|tcl|conf|ini|makefile|batch)-/;
const prefix = 'color-class:';

const tokenOf = (name: string) => tokenByWord.get(name.slice(name.lastIndexOf('-') + 1));

/** Whether a program may use the class without defining it. */
export function isStockColorClass(written: string): boolean {
  const name = canonicalName(written);
  return plainNames.includes(name) || backgroundByName.has(name) || (stockLanguages.test(name) && !!tokenOf(name));
}

function isDark(color: number): boolean {
  return 0.3 * (color & 255) + 0.59 * ((color >> 8) & 255) + 0.11 * ((color >> 16) & 255) < 128;
}

interface ColorClass {
  like?: number;
  onDark?: ColorPair;
  onLight?: ColorPair;
}

/** A class's number is the name table index of `color-class:NAME`, so that a class and a function may share a name. */
export class ColorClasses {
  private readonly defined = new Map<number, ColorClass>();

  constructor(private readonly editor: Editor) {}

  numberOf(name: string): number {
    return this.editor.names.intern(prefix + name).index;
  }

  nameOf(number: number): string | undefined {
    const name = this.editor.names.at(number)?.name;
    return name?.startsWith(prefix) ? name.slice(prefix.length) : undefined;
  }

  /** Call it for each scheme's colours. The last for a dark background and the last for a light one are kept. */
  define(name: string, definition: ColorPair | { like: string }): void {
    const number = this.numberOf(name);
    const colorClass = this.defined.get(number) ?? {};
    this.defined.set(number, colorClass);
    if ('like' in definition) colorClass.like = this.numberOf(definition.like);
    else {
      const { foreground, background } = definition;
      const suitsDark = background === undefined ? !isDark(foreground) : isDark(background);
      colorClass[suitsDark ? 'onDark' : 'onLight'] = definition;
    }
  }

  /** A function from class to `convert` of its appearance, for one drawing: it works each class out once. */
  byAppearance<T>(convert: (appearance: Appearance) => T | undefined): (color: number) => T | undefined {
    const known = new Map<number, T | undefined>();
    return (color) => {
      if (!known.has(color)) {
        const appearance = this.appearanceOf(color);
        known.set(color, appearance && convert(appearance));
      }
      return known.get(color);
    };
  }

  /** The theme comes first. Undefined is plain text. */
  appearanceOf(number: number, seen: number[] = []): Appearance | undefined {
    const name = this.nameOf(number);
    if (name === undefined || plainNames.includes(name) || seen.includes(number)) return undefined;
    const { like, onDark, onLight } = this.defined.get(number) ?? {};
    if (like !== undefined) return this.appearanceOf(like, [...seen, number]);
    const token = tokenOf(name);
    const themeBackground = backgroundByName.get(name);
    if (token) return { token };
    if (themeBackground) return { themeBackground };
    const either = onDark ?? onLight;
    // Colours that were chosen for the other kind of theme bring their background, to stay legible.
    const suited = (pair: ColorPair | undefined) => pair && { foreground: pair.foreground };
    return either && { dark: suited(onDark) ?? either, light: suited(onLight) ?? either };
  }
}
