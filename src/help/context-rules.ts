// Which rule context-help follows in a buffer.
import { modeOf } from '../commands/syntax/buffer-modes';
import type { Editor } from '../core/editor';
import { stringVariable } from '../core/names/declarations';
import type { TextBuffer } from '../core/text/buffer';

const defaultRule = stringVariable({
  name: 'context-help-default-rule',
  help: `How \`context-help\` looks a word up in a mode with no rule of its own. "$man" shows what that program prints for it, "=libc"
    finds it in that Info manual's index, ">name" passes it to that subroutine, and "+words" searches the web. Empty shows VS Code's hover.`,
  initial: '',
});

const modesWithRules = 'asm c eel fundamental gams html java latex makefile perl php python shell tex vbasic vhdl xml';

const ruleVariable = (suffix: string, where: string) =>
  stringVariable({
    name: `context-help-rule-${suffix}`,
    help: `How \`context-help\` looks a word up in ${where}. See \`context-help-default-rule\`.`,
    initial: '',
  });

export const helpRuleVariables = [
  defaultRule,
  ...modesWithRules.split(' ').map((mode) => ruleVariable(mode, `${mode} mode`)),
  ruleVariable('c-unix', 'C mode, on Linux and macOS'),
  ruleVariable('c-windows', 'C mode, on Windows'),
];

/** Rules that call the subroutines of Epsilon's own library, as its lists of variables hold them. */
const stockRules = new Map([
  ['context-help-man', '$man'],
  ['context-help-perldoc', '$perldoc -T -t -f'],
]);

function usable(editor: Editor, rule: string): string {
  const called = /^>\s*(context[-_]help[-_]\S+)/.exec(rule)?.[1].replaceAll('_', '-');
  if (!called || editor.names.find(called)) return rule;
  return (editor.host.environment.platform !== 'windows' && stockRules.get(called)) || '';
}

/** The modes whose rules may apply, best first. */
async function modeNames(editor: Editor, buffer: TextBuffer): Promise<string[]> {
  const mode = modeOf(editor, buffer);
  const own = (buffer.mode ?? mode.name).toLowerCase();
  const names = mode.dialect === 'c' && own !== 'eel' ? [own, 'c'] : [own];
  // To Epsilon all of C mode's languages are the one mode.
  const hook = [own, ...(mode.dialect ? ['c'] : [])]
    .map((name) => `context-help-override-${name}`)
    .find((name) => editor.names.find(name));
  if (!hook) return names;
  const other = { value: own };
  await editor.call(hook, other);
  return other.value === own || other.value === '' ? names : [other.value.toLowerCase()];
}

/**
 * Empty if there is none. A user's mode has a rule if the user defines its variable.
 * @param hasOwnHelp We have help on the language's words, so the default rule does not apply.
 */
export async function helpRuleOf(editor: Editor, buffer: TextBuffer, hasOwnHelp: boolean): Promise<string> {
  const system = editor.host.environment.platform === 'windows' ? 'windows' : 'unix';
  const variables = (await modeNames(editor, buffer))
    .flatMap((mode) => [`${mode}-${system}`, mode])
    .flatMap((suffix) => editor.variables.named(`context-help-rule-${suffix}`) ?? []);
  const rules = [...variables, ...(hasOwnHelp ? [] : [defaultRule])].map((one) => String(editor.get(one, buffer)));
  const rule = usable(editor, rules.find(Boolean) ?? '');
  // Epsilon's own Info manual is what our help stands in for.
  return hasOwnHelp && /^=\s*epsilon$/i.test(rule) ? '' : rule;
}
