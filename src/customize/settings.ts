// The customizations that a statement can make. Each is checked first, and applied only if that passes.
import type { Editor } from '../core/editor';
import { CommandError } from '../core/errors';
import { parseKeys } from '../core/keys/notation';
import { numberVariable, stringVariable, type Value, type Variable } from '../core/names/declarations';
import { isDeferred } from '../core/names/deferred';
import { bindDefaultKeys } from '../core/names/install';
import { canonicalName, type Entry, hostCommandPrefix } from '../core/names/name-table';
import { requireVariable, type Scope, setVariable, valueFor } from '../core/set-variable';
import { checkValue } from '../core/names/variables';
import { bindCuaKeys } from './cua';
import { Journal, type Setting } from './journal';
import { type KeySlot, unbind } from './key-slots';
import { refuseIfLeftToVsCode } from './left-to-vscode';
import { LeftToVsCode, NotYetDefined } from './problems';

export interface Change extends Setting {
  /** Information for its line, though it applies. */
  remark?: string;
  apply(): void | Promise<void>;
}

const longestMacro = 1_000_000;

const keySubject = ({ tableName, key }: KeySlot) => `key ${tableName} ${key}`;
export const variableSubject = (name: string): string => `variable ${canonicalName(name)}`;
const macroSubject = (name: string): string => `macro ${canonicalName(name)}`;

/** The entry of something that can be run or bound. */
export function requireRunnable(editor: Editor, name: string, noun: string): Entry {
  const entry = name.startsWith(hostCommandPrefix) ? editor.names.intern(name) : editor.names.find(name);
  if (!entry) {
    refuseIfLeftToVsCode(name);
    throw new NotYetDefined(`No ${noun} is named ${name}.`);
  }
  const { definition } = entry;
  if (definition?.kind === 'absent')
    throw new LeftToVsCode(`${name} is not available. ${definition.help} Nearest: ${definition.nearest}.`);
  if (definition?.kind === 'variable' || definition?.kind === 'constant')
    throw new CommandError(`${name} is a ${definition.kind}, not a ${noun}.`);
  return entry;
}

/** The bindings under a prefix key that the user made go with it. */
function forgetPrefix(editor: Editor, index: number): void {
  const entry = editor.names.at(index);
  if (entry?.definition?.kind !== 'table' || !entry.name.startsWith('-table-')) return;
  editor.state(Journal).takeBack(({ subject }) => subject.startsWith(`key ${entry.name} `));
  const { table } = entry.definition;
  const below = table.entries();
  table.clear();
  for (const [, inner] of below) forgetPrefix(editor, inner);
}

export function binding(editor: Editor, slot: KeySlot, command: string | undefined): Change {
  // Epsilon binds a capital to case-indirect to make it act as its small letter, as an unbound one does here.
  const isUnbinding = command === undefined || canonicalName(command) === 'case-indirect';
  const entry = isUnbinding ? undefined : requireRunnable(editor, command, 'command');
  return {
    subject: keySubject(slot),
    name: entry?.name,
    isPrefix: entry?.definition?.kind === 'table',
    apply() {
      const old = slot.table.get(slot.key);
      if (old !== entry?.index) forgetPrefix(editor, old);
      if (entry) slot.table.set(slot.key, entry.index);
      else unbind(slot);
    },
  };
}

export function prefix({ names }: Editor, slot: KeySlot): Change {
  return {
    subject: keySubject(slot),
    isPrefix: true,
    apply() {
      if (names.at(slot.table.get(slot.key))?.definition?.kind !== 'table')
        slot.table.set(slot.key, names.createTable().index);
    },
  };
}

export function checkNewName(name: string): void {
  if (!/^[^\s">()]+$/.test(name) || name.startsWith(hostCommandPrefix))
    throw new CommandError(
      `"${name}" cannot be a name: a name has no space, quote, > or parenthesis, and no ${hostCommandPrefix} before it.`,
    );
}

export function macro({ names }: Editor, name: string, written: string): Change {
  checkNewName(name);
  const kind = names.find(name)?.definition?.kind;
  if (kind === 'variable' || kind === 'constant' || kind === 'table')
    throw new CommandError(`${name} is already the name of a ${kind}.`);
  if (written.length > longestMacro)
    throw new CommandError("A macro's definition can hold at most a million characters.");
  // Epsilon writes a line feed so, to keep a macro on one line.
  const keys = parseKeys(
    written.replace(/\\./gs, (escape) => (escape === '\\n' ? '\n' : escape)),
    names,
  );
  return {
    subject: macroSubject(name),
    name: canonicalName(name),
    isDefinition: true,
    apply: () => void names.define(name, { kind: 'macro', keys }),
  };
}

export function variableChange(editor: Editor, name: string, written: Value, scope: Scope): Change {
  if (!editor.names.find(name)) {
    refuseIfLeftToVsCode(name);
    throw new NotYetDefined(`No variable is named ${name} here, so this has no effect.`, 'warning');
  }
  const variable = requireVariable(editor, name);
  // Epsilon records a colour scheme by its name, in a variable that holds a number.
  if (variable.inertBecause && /scheme$/.test(variable.name) && typeof written === 'string')
    throw new LeftToVsCode(`${variable.name} has no effect: ${variable.inertBecause}.`);
  const value = valueFor(variable, written);
  checkValue(variable, value);
  const apply = () => setVariable(editor, name, value, scope);
  const remark = variable.inertBecause && `${variable.name} has no effect: ${variable.inertBecause}.`;
  return { subject: variableSubject(name), name: canonicalName(name), value, remark, apply };
}

const ownVariableHelp = 'A variable of your own.';

/** Whether only a command file or create-variable defines it. */
export function isOwnVariable({ help }: Variable): boolean {
  return help === ownVariableHelp;
}

export function defineVariable({ names }: Editor, name: string, like: Value, perBuffer: boolean): void {
  const common = { name: canonicalName(name), help: ownVariableHelp, perBuffer };
  names.define(
    name,
    typeof like === 'number' ? numberVariable({ ...common, initial: 0 }) : stringVariable({ ...common, initial: '' }),
  );
}

export function keyboardLayout(editor: Editor, layout: 'epsilon' | 'cua'): Change {
  const { names, topicList } = editor;
  return {
    subject: 'keyboard',
    apply() {
      if (layout === 'cua') return bindCuaKeys(editor);
      for (const { kind, name } of topicList.flatMap((topic) => (isDeferred(topic) ? [] : topic.declarations)))
        if (kind === 'keyTable') names.table(name).clear();
      bindDefaultKeys(names, topicList);
      editor.state(Journal).takeBack(({ subject }) => subject.startsWith('key '));
    },
  };
}

export function isBuiltIn({ topics }: Editor, name: string): boolean {
  return topics.some(({ declarations }) => declarations.some((one) => canonicalName(one.name) === name));
}

/** The built-in commands reach variables and key tables by name, so those must keep theirs. */
function requireChangeable(editor: Editor, name: string): Entry {
  const entry = editor.names.find(name);
  if (!entry) throw new NotYetDefined(`Nothing is named ${name}.`);
  const kind = entry.definition?.kind;
  if (kind === 'table' || ((kind === 'variable' || kind === 'constant') && isBuiltIn(editor, entry.name)))
    throw new CommandError(`The built-in commands need the ${kind === 'table' ? 'key table' : kind} ${name}.`);
  return entry;
}

export function deletion(editor: Editor, name: string): Change {
  const entry = requireChangeable(editor, name);
  return { subject: `deletion ${entry.name}`, apply: () => void editor.names.define(entry.name, undefined) };
}

export function nameChange(editor: Editor, name: string, newName: string): Change {
  const entry = requireChangeable(editor, name);
  checkNewName(newName);
  if (editor.names.find(newName)) throw new CommandError(`The name ${newName} is taken.`);
  return {
    subject: `renaming ${entry.name} ${canonicalName(newName)}`,
    apply() {
      const { definition } = entry;
      if (definition && 'name' in definition) entry.definition = { ...definition, name: canonicalName(newName) };
      editor.state(Journal).setAside(macroSubject(entry.name));
      editor.names.rename(entry, newName);
    },
  };
}
