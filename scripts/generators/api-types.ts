import { format, resolveConfig } from 'prettier';
import type { Declaration, Subroutine } from '../../src/core/names/declarations';
import type { Parameter } from '../../src/core/names/signature';
import { apiName, exportedSignature, isForEelOnly } from '../../src/api/api-values';
import { stockTopics } from '../../src/stock';
import { generatedNotice } from '../lib/markdown';

const file = 'media/epsilon.d.ts';
const valueTypes: Record<string, string> = {
  number: 'number',
  string: 'string | null',
  bytes: 'Uint8Array',
  out: 'OutString',
};
const reservedInTypeScript =
  /^(case|catch|class|const|default|delete|enum|export|extends|false|finally|function|import|in|instanceof|new|null|super|this|throw|true|try|typeof|var|void|with)$/;

function parameterOf({ name, type, declaration, optional }: Parameter): string {
  const written = type === 'function' ? callbackOf(declaration) : valueTypes[type];
  return `${name.replace(reservedInTypeScript, '$&_')}${optional ? '?' : ''}: ${written}`;
}

function callbackOf(declaration: string): string {
  const parameters = exportedSignature(declaration.replace(/\(\*(\w+)\)/, '$1'))?.parameters;
  const written = parameters?.map(parameterOf).join(', ').replaceAll(' | null', '');
  return `(${written ?? '...args: never[]'}) => unknown`;
}

function methodOf({ signature: text, waits }: Subroutine): string | undefined {
  const signature = exportedSignature(text);
  if (!signature) return undefined;
  const rest = signature.variadic ? ['...values: (number | string | null)[]'] : [];
  const result = signature.result ? valueTypes[signature.result] : 'void';
  const parameters = [...signature.parameters.map(parameterOf), ...rest].join(', ');
  return `${signature.name}(${parameters}): ${waits ? `Promise<${result}>` : result};`;
}

function memberOf(declaration: Declaration): string | undefined {
  if (isForEelOnly(declaration)) return undefined;
  if (declaration.kind === 'constant') return `readonly ${apiName(declaration)}: ${declaration.value};`;
  if (declaration.kind === 'variable') return `${apiName(declaration)}: ${typeof declaration.initial};`;
  return declaration.kind === 'subroutine' ? methodOf(declaration) : undefined;
}

function documented(declaration: Declaration): string[] {
  const member = memberOf(declaration);
  const help = declaration.help.replace(/\s+/g, ' ').replaceAll('*/', '*\\/');
  const lines = help.match(/\S.{0,112}(?=\s|$)|\S+/g) ?? [];
  const comment = lines.length > 1 ? `/**\n${lines.map((line) => ` * ${line}\n`).join('')} */` : `/** ${help} */`;
  return member ? [`${comment}\n${member}`] : [];
}

export async function generate(): Promise<Record<string, string>> {
  const sections = stockTopics
    .filter((topic) => !topic.isEelOnly)
    .flatMap(({ title, declarations }) => {
      const members = declarations.flatMap(documented);
      return members.length > 0 ? [`// ${title}\n\n${members.join('\n')}`] : [];
    });
  const source = `// ${generatedNotice.replace(/<!-- | -->/g, '')}

    /** Receives a string that a primitive gives through a parameter. Pass \`{ value: '' }\`. */
    export interface OutString { value: string }

    /** What the extension epsilon-emulation.epsilon-emulation exports. */
    export interface Epsilon {\n${sections.join('\n\n')}\n}`;
  return { [file]: await format(source, { ...(await resolveConfig(file)), filepath: file }) };
}
