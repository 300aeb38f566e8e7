export interface Keybinding {
  key: string;
  command: string;
  args?: unknown;
  when: string;
}

export type Step = Pick<Keybinding, 'command' | 'args'>;

/** The workbench's own name for setContext, which acts before the next key is read. */
export function settingContext(name: string, value: unknown): Step {
  return { command: '_setContext', args: [name, value] };
}

export function inSequence(...commands: Step[]): Step {
  return { command: 'runCommands', args: { commands } };
}
