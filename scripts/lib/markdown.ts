export const generatedNotice = '<!-- Written by `npm run generate` from the declarations in src/. -->';

export function code(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Help text as Markdown: only its `names` are markup. */
export function prose(text: string): string {
  const escape = (plain: string) => plain.replace(/[\\*_[\]]/g, '\\$&').replaceAll('<', '&lt;');
  return text.replace(/\s+/g, ' ').replace(/(`[^`]*`)|[^`]+/g, (part, name) => (name ? part : escape(part)));
}

export function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
