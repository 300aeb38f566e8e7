// Keeps each buffer's mode in step with its language.
import type { Editor } from '../../core/editor';
import { type LanguageRules, languages } from '../../core/host/languages';
import type { KeyTable } from '../../core/keys/key-table';
import type { TextBuffer } from '../../core/text/buffer';
import { fundamental, languageOf, type Mode, modeOfLanguage } from './languages';
import { keysOfMode } from './mode-tables';

interface ModeInForce {
  mode: Mode;
  /** The buffer's language when the mode was set. Another language ends it. */
  language: string;
  keys: KeyTable | undefined;
}

export class BufferModes {
  private readonly inForce = new WeakMap<TextBuffer, ModeInForce>();
  private readonly rulesByLanguage = new Map<string, LanguageRules | undefined>();

  constructor(private readonly editor: Editor) {}

  of(buffer: TextBuffer): Mode {
    this.follow(buffer);
    return this.inForce.get(buffer)?.mode ?? fundamental;
  }

  /** Takes up a document's new language. A mode whose name or keys someone else set stays. Returns whether it was new. */
  follow(buffer: TextBuffer): boolean {
    const before = this.inForce.get(buffer);
    if (!buffer.document || before?.language === languageOf(buffer)) return false;
    const isOurs = buffer.mode === before?.mode.name && buffer.modeKeys === before?.keys;
    if (isOurs) this.choose(buffer, modeOfLanguage(languageOf(buffer)));
    else this.record(buffer, before?.mode ?? fundamental);
    return true;
  }

  /** Puts the buffer in a mode, whatever it had. */
  choose(buffer: TextBuffer, mode: Mode): void {
    Object.assign(buffer, { mode: mode.name, modeKeys: this.record(buffer, mode).keys });
  }

  /** For a user's mode, which starts with none of the stock mode's behaviour. */
  leave(buffer: TextBuffer): void {
    this.choose(buffer, fundamental);
  }

  /** Known once `loadRules` is done. */
  rules(buffer: TextBuffer): LanguageRules | undefined {
    return this.rulesByLanguage.get(languageOf(buffer));
  }

  /** Returns a promise only the first time for a language, so that a long macro need not wait. */
  loadRules(buffer: TextBuffer): Promise<void> | undefined {
    const language = languageOf(buffer);
    if (this.rulesByLanguage.has(language)) return undefined;
    return this.editor.services
      .find(languages)
      ?.rules(language)
      .then((rules) => void this.rulesByLanguage.set(language, rules));
  }

  forgetRules(): void {
    this.rulesByLanguage.clear();
  }

  private record(buffer: TextBuffer, mode: Mode): ModeInForce {
    const now = { mode, language: languageOf(buffer), keys: keysOfMode(this.editor, mode) };
    this.inForce.set(buffer, now);
    return now;
  }
}

export function modeOf(editor: Editor, buffer = editor.buffer): Mode {
  return editor.state(BufferModes).of(buffer);
}

export function rulesOf(editor: Editor, buffer = editor.buffer): LanguageRules | undefined {
  return editor.state(BufferModes).rules(buffer);
}

export function loadRules(editor: Editor): Promise<void> | undefined {
  return editor.state(BufferModes).loadRules(editor.buffer);
}
