// What the host knows of a language, and of the names in a program.
import type { TextBuffer } from '../text/buffer';
import { Service } from './service';

export interface CommentSyntax {
  line?: string;
  block?: [open: string, close: string];
}

export interface LanguageRules {
  comments: CommentSyntax;
  /** The characters that open and close a string. */
  quotes: string;
  /** A line that matches any of these indents the lines after it. */
  indentsAfter: RegExp[];
  outdents?: RegExp;
  /** A line that matches has no bearing on indentation. */
  ignored?: RegExp;
  /** VS Code's Reindent Lines works in this language. */
  hostReindents: boolean;
}

export interface Languages {
  installed(): Promise<string[]>;
  /** The language that the buffer's file name and first line call for. */
  detect(buffer: TextBuffer): Promise<string>;
  assign(buffer: TextBuffer, language: string): Promise<void>;
  rules(language: string): Promise<LanguageRules | undefined>;
}

export const languages = new Service<Languages>("VS Code's languages are not available here.");

/** VS Code's indent size for a buffer, where that is not its tab size. */
export const hostIndentSize = new Service<(buffer: TextBuffer) => number | undefined>('There is no indent size here.');

/** Sets that for a buffer that a window shows. With 0 it follows the tab size. */
export const setHostIndentSize = new Service<(buffer: TextBuffer, size: number) => void>(
  'There is no indent size here.',
);

export interface DefinitionSite {
  name: string;
  kind: string;
  line: number;
}

export const definitionsInBuffer = new Service<(buffer: TextBuffer) => Promise<DefinitionSite[]>>(
  'Definitions cannot be listed here.',
);

export interface Tag {
  name: string;
  file: string;
  /** Counts from 0. The file may have changed since. */
  line: number;
  /** How the line starts, where a tag file gives that instead of its number. */
  lineText?: string;
  /** A language server has just given it, so the line is right. */
  isCurrent?: boolean;
}

export interface Symbols {
  /** The definitions of the name at `position`. */
  definitionsAt(buffer: TextBuffer, position: number, name: string): Promise<Tag[]>;
  /** The workspace's symbols that are like `query`. */
  search(query: string): Promise<Tag[]>;
  inFile(file: string): Promise<Tag[]>;
  /** Returns whether there were any to show. */
  showUses(buffer: TextBuffer, position: number): Promise<boolean>;
}

export const symbols = new Service<Symbols>("VS Code's symbols are not available here.");
