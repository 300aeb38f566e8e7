// With `emmet.triggerExpansionOnTab`, Tab after an abbreviation expands it. Any other Tab is Epsilon's.
import * as vscode from 'vscode';
import { commandKey, special } from '../../../core/keys/codes';
import { hostCommandPrefix } from '../../../core/names/name-table';
import type { Parts } from '../../host/parts';

// prettier-ignore
const emmetLanguages = [
  'html', 'jade', 'slim', 'haml', 'xml', 'xsl', 'css', 'scss', 'sass', 'less', 'stylus', 'javascriptreact',
  'typescriptreact', 'php', 'handlebars', 'razor', 'vue', 'svelte',
];

function knowsEmmet(document: vscode.TextDocument): boolean {
  const settings = vscode.workspace.getConfiguration('emmet', document);
  const { languageId } = document;
  if (settings.get<string[]>('excludeLanguages', []).includes(languageId)) return false;
  return emmetLanguages.includes(languageId) || Object.hasOwn(settings.get('includeLanguages', {}), languageId);
}

export function expandEmmetOnTab({ context, editor, focus }: Parts): void {
  const { keyboard, names, reader } = editor;

  function mayExpand(): boolean {
    const document = vscode.window.activeTextEditor?.document;
    if (!reader.atTopLevel || !document || !knowsEmmet(document)) return false;
    editor.followWindow();
    const { buffer } = editor;
    return !buffer.cursor.highlighted && !buffer.readOnly && /\S/.test(buffer.characterBefore(buffer.point));
  }

  // Judged in its turn, once the abbreviation typed before it is in the text.
  const run = async () => {
    const expand = commandKey(names.intern(`${hostCommandPrefix}editor.emmet.action.expandAbbreviation`).index);
    keyboard.pressFirst([mayExpand() ? expand : special.Tab]);
  };
  context.subscriptions.push(
    vscode.commands.registerCommand('epsilon.tabWithEmmet', () => {
      focus.noteKeyInEditor();
      keyboard.willPress.emit();
      keyboard.enqueue({ anyLevel: true, run });
    }),
  );
}
