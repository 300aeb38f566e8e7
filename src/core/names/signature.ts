/**
 * How a value crosses between a primitive's TypeScript and its callers:
 *
 * | In a signature      | Type       | In TypeScript                                  |
 * | ------------------- | ---------- | ---------------------------------------------- |
 * | `int n`, `short n`  | `number`   | `number`; a boolean result counts as 1 or 0    |
 * | `char *s`           | `string`   | `string`, or `null` for a null pointer         |
 * | `byte *b`           | `bytes`    | `Uint8Array`, which the primitive may fill     |
 * | `out char *s`       | `out`      | `OutString`, whose `value` the primitive sets  |
 * | `out int *n`        | `out`      | `{ value: number }`, likewise                  |
 * | `spot s`            | `other`    | `{ buffer, spot }`                             |
 * | `int (*f)(char *s)` | `function` | a function, which may return a promise         |
 * | anything else       | `other`    | EEL's own value; such a primitive is EEL-only  |
 */
export type ValueType = 'number' | 'string' | 'bytes' | 'out' | 'function' | 'other';

export interface OutString {
  value: string;
}

export interface Parameter {
  name: string;
  type: ValueType;
  /** As written, without `?` or `out`. */
  declaration: string;
  /** A `?` makes its parameter, and all later ones, optional. */
  optional: boolean;
}

export interface Signature {
  name: string;
  /** Undefined if no result type is written. */
  result: ValueType | undefined;
  parameters: Parameter[];
  /** It ends in `...`: numbers and strings may follow. */
  variadic: boolean;
}

function typeOf(written: string): ValueType {
  if (/^(int|int32|short|char|byte)$/.test(written)) return 'number';
  return written === 'char *' ? 'string' : written === 'byte *' ? 'bytes' : 'other';
}

export function parseSignature(text: string): Signature {
  const parts = /^(.*?)(\w+)\((.*)\)$/s.exec(text.trim());
  if (!parts) throw new Error(`Malformed signature "${text}"`);
  const written = parts[3].match(/(?:[^,(]|\([^)]*\))+/g)?.map((parameter) => parameter.trim()) ?? [];
  const variadic = written.at(-1) === '...';
  let optional = false;
  const parameters = written.slice(0, variadic ? -1 : undefined).map((parameter): Parameter => {
    optional ||= parameter.startsWith('?');
    const declaration = parameter.replace(/^\??(out )?/, '');
    const pointedTo = /\(\*(\w+)\)/.exec(declaration)?.[1];
    if (pointedTo) return { name: pointedTo, type: 'function', declaration, optional };
    const name = /\w+$/.exec(declaration)?.[0] ?? '';
    const type = /^\??out /.test(parameter) ? 'out' : typeOf(declaration.slice(0, -name.length).trim());
    return { name, type, declaration, optional };
  });
  const result = parts[1].trim();
  return { name: parts[2], result: result === '' ? undefined : typeOf(result), parameters, variadic };
}
