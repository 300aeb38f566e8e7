import * as vscode from 'vscode';
import type { Editor } from '../../../core/editor';
import type { SourceDefinition } from '../../../eel/compiler';
import { isEelFunction, isEelVariable } from '../../../eel/definitions';
import { stockMacros } from '../../../eel/stock-header';
import { articleOn, signatureOf } from '../../../help/article';
import { helpMarkdown } from '../../../help/markdown';
import { uriOf } from '../../host/file-names';
import { Checker, eelDocuments, rangeOfPlace } from './checker';
import { callAt, definitionOf, isMember, type LibraryName, libraryNames, visibleAt } from './lookup';

const { CompletionItemKind: Item, SymbolKind: Symbol } = vscode;

const symbolKinds: Record<SourceDefinition['kind'], vscode.SymbolKind> = {
  command: Symbol.Method,
  function: Symbol.Function,
  variable: Symbol.Variable,
  local: Symbol.Variable,
  macro: Symbol.Constant,
  type: Symbol.Struct,
  keytable: Symbol.Key,
  colorClass: Symbol.EnumMember,
};

const itemKinds: Record<SourceDefinition['kind'] | LibraryName['kind'], vscode.CompletionItemKind> = {
  command: Item.Method,
  function: Item.Function,
  subroutine: Item.Function,
  variable: Item.Variable,
  local: Item.Variable,
  macro: Item.Constant,
  constant: Item.Constant,
  type: Item.Struct,
  keytable: Item.Module,
  table: Item.Module,
  colorClass: Item.EnumMember,
};

const keywords = `break buffer byte case char color_class color_scheme command continue default do else for goto if int int32
  keytable on on_exit return save_spot save_var short sizeof spot struct switch typedef union user volatile while window zeroed`;

const linesSearchedForCall = 20;

function describe(code: string, text = ''): vscode.MarkdownString {
  return new vscode.MarkdownString().appendCodeblock(code.replaceAll('`', "'"), 'eel').appendText(text);
}

function macroHead(name: string): string | undefined {
  const macro = stockMacros.find((one) => one.name === name);
  return macro && name + (macro.parameters ? `(${macro.parameters.join(', ')})` : '');
}

function wordAt(document: vscode.TextDocument, position: vscode.Position): { name: string; before: string } {
  const range = document.getWordRangeAtPosition(position, /\w+/) ?? new vscode.Range(position, position);
  return { name: document.getText(range), before: document.lineAt(position).text.slice(0, range.start.character) };
}

class EelProvider
  implements
    vscode.HoverProvider,
    vscode.CompletionItemProvider,
    vscode.DocumentSymbolProvider,
    vscode.DefinitionProvider,
    vscode.SignatureHelpProvider
{
  constructor(
    private readonly editor: Editor,
    private readonly checker: Checker,
  ) {}

  async provideHover(document: vscode.TextDocument, position: vscode.Position): Promise<vscode.Hover | undefined> {
    const { name, before } = wordAt(document, position);
    const own = definitionOf(await this.checker.outlineOf(document), name, position.line + 1, before);
    const isLibraryName = name !== '' && !isMember(before) && !/\bcolor_class\s+$/.test(before);
    const help = own ? describe(own.detail, own.comment) : isLibraryName ? this.helpOn(name) : undefined;
    return help && new vscode.Hover(help);
  }

  async provideCompletionItems(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.CompletionItem[]> {
    const { before } = wordAt(document, position);
    if (isMember(before)) return [];
    const isColorClass = /\bcolor_class\s+$/.test(before);
    const items = new Map<string, vscode.CompletionItem>();
    const offer = (name: string, kind: vscode.CompletionItemKind, more?: Partial<vscode.CompletionItem>) => {
      if (!items.has(name)) items.set(name, Object.assign(new vscode.CompletionItem(name, kind), more));
    };
    for (const { name, kind, detail, comment } of visibleAt(
      await this.checker.outlineOf(document),
      position.line + 1,
    )) {
      if ((kind === 'colorClass') === isColorClass)
        offer(name, itemKinds[kind], { detail, documentation: comment ?? '' });
    }
    if (isColorClass) {
      for (const role of [
        'comment',
        'keyword',
        'string',
        'number',
        'function',
        'identifier',
        'preprocessor',
        'punctuation',
      ])
        offer(`c_${role}`, Item.EnumMember, { documentation: '' });
    } else {
      for (const keyword of keywords.split(/\s+/)) offer(keyword, Item.Keyword, { documentation: '' });
      for (const { name, kind } of libraryNames(this.editor)) offer(name, itemKinds[kind]);
    }
    return [...items.values()];
  }

  resolveCompletionItem(item: vscode.CompletionItem): vscode.CompletionItem {
    if (typeof item.label === 'string') item.documentation ??= this.helpOn(item.label);
    return item;
  }

  async provideDocumentSymbols(document: vscode.TextDocument): Promise<vscode.DocumentSymbol[]> {
    const { file, definitions } = await this.checker.outlineOf(document);
    return definitions
      .filter(({ kind, place }) => kind !== 'local' && place.file === file)
      .map(({ name, kind, detail, place, span }) => {
        const selection = document.validateRange(rangeOfPlace(place));
        const lines = new vscode.Range(
          (span?.firstLine ?? place.line) - 1,
          0,
          (span?.lastLine ?? place.line) - 1,
          1 << 30,
        );
        return new vscode.DocumentSymbol(
          name,
          detail,
          symbolKinds[kind],
          document.validateRange(lines).union(selection),
          selection,
        );
      });
  }

  /** In this file and its includes, then in the other open files, then in the code that is loaded. */
  async provideDefinition(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.Location | undefined> {
    const { name, before } = wordAt(document, position);
    for (const other of new Set([document, ...eelDocuments()])) {
      const outline = await this.checker.outlineOf(other);
      const place = definitionOf(outline, name, other === document ? position.line + 1 : 0, before)?.place;
      if (place)
        return new vscode.Location(place.file === outline.file ? other.uri : uriOf(place.file), rangeOfPlace(place));
    }
    const loaded = isMember(before) ? undefined : this.editor.names.find(name)?.definition;
    if (!isEelFunction(loaded) && !isEelVariable(loaded)) return undefined;
    const { place } = loaded.compiled;
    return new vscode.Location(uriOf(place.file), rangeOfPlace(place));
  }

  async provideSignatureHelp(
    document: vscode.TextDocument,
    position: vscode.Position,
  ): Promise<vscode.SignatureHelp | undefined> {
    const start = new vscode.Position(Math.max(0, position.line - linesSearchedForCall), 0);
    const call = callAt(document.getText(new vscode.Range(start, position)));
    if (!call) return undefined;
    const article = articleOn(this.editor, call.name);
    const own = definitionOf(await this.checker.outlineOf(document), call.name, position.line + 1, '');
    const label = own?.detail ?? macroHead(call.name) ?? (article && signatureOf(article));
    const opening = label?.indexOf(`${call.name}(`) ?? -1;
    if (!label || opening === -1) return undefined;
    const first = opening + call.name.length + 1;
    const list = /^(?:[^()]|\([^)]*\))*/.exec(label.slice(first))?.[0] ?? '';
    const signature = new vscode.SignatureInformation(label, own ? own.comment : article?.summary);
    signature.parameters = Array.from(
      list.matchAll(/(?! )(?:[^,(]|\([^)]*\))+/g),
      ({ index, 0: text }) => new vscode.ParameterInformation([first + index, first + index + text.length]),
    );
    const activeParameter = list.endsWith('...')
      ? Math.min(call.argument, signature.parameters.length - 1)
      : call.argument;
    return { signatures: [signature], activeSignature: 0, activeParameter };
  }

  private helpOn(name: string): vscode.MarkdownString | undefined {
    const head = macroHead(name);
    if (head) return describe(`#define ${head}`, stockMacros.find((one) => one.name === name)?.help);
    const markdown = helpMarkdown(this.editor, name);
    return markdown === undefined ? undefined : new vscode.MarkdownString(markdown);
  }
}

export function registerProviders(editor: Editor): vscode.Disposable[] {
  const checker = new Checker(editor);
  const provider = new EelProvider(editor, checker);
  const { languages } = vscode;
  return [
    checker,
    languages.registerHoverProvider('eel', provider),
    languages.registerCompletionItemProvider('eel', provider),
    languages.registerDocumentSymbolProvider('eel', provider),
    languages.registerDefinitionProvider('eel', provider),
    languages.registerSignatureHelpProvider('eel', provider, '(', ','),
  ];
}
