// The manifest is fixed and users rebind, so every key has a keybinding, which is live only while `epsilon.keys` lists it.
import { special } from '../../core/keys/codes';
import { isOursToTake } from './alt-keys';
import {
  inEditor,
  isAlive,
  isClaimed,
  keysForAnywhere,
  noPopup,
  outsideInputs,
  whereNothingIsTyped,
} from './conditions';
import { earlyKeybindings } from './early-keys';
import { inSequence, type Keybinding, settingContext } from './keybinding';
import { listKeybindings } from './list-keybindings';
import { physicalKeys, typingKeys } from './physical-keys';
import { tellingOfWrapping } from './wrapping-keys';
import { zenKeybindings } from './zen-keys';

const inOurPrompt = 'epsilon.prompt && inQuickOpen';
const readingElsewhere = `epsilon.reading && ${outsideInputs}`;
const readingWithoutTyping = 'epsilon.reading && epsilon.typingIsTaken && editorTextFocus';

/** VS Code's own action, but through the queue, so that it cannot overtake the text typed into a placeholder. */
function inSnippet(key: string, hasPlaceholder: string, command: string): Keybinding {
  const when = `epsilon.enabled && ${isAlive} && editorTextFocus && inSnippetMode && ${hasPlaceholder} && !epsilon.reading && ${noPopup}`;
  return { key, command: 'epsilon.keys', args: `<!vscode:${command}>`, when };
}

export function keybindings(): Keybinding[] {
  const pressing = (name: string, key: number, when: string) => ({
    key: name,
    command: 'epsilon.keyPressed',
    args: key,
    when,
  });
  // Of two keybindings that apply, the later wins.
  return tellingOfWrapping([
    ...physicalKeys.map((physical) =>
      pressing(
        physical.name,
        physical.key,
        `${isOursToTake(physical)} && (${isAlive} && ${inEditor(physical.name)} || ${inOurPrompt} || ${readingElsewhere})`,
      ),
    ),
    ...typingKeys().map(({ name, key }) => pressing(name, key, `${readingElsewhere} || ${readingWithoutTyping}`)),
    ...physicalKeys
      .filter(({ name }) => keysForAnywhere.includes(name))
      .map(({ name, key }) => ({
        key: name,
        ...inSequence(settingContext('epsilon.reading', true), { command: 'epsilon.keyPressedElsewhere', args: key }),
        when: `${isClaimed(key)} && ${whereNothingIsTyped}`,
      })),
    ...zenKeybindings(),
    {
      key: 'tab',
      command: 'epsilon.tabWithEmmet',
      when: `config.emmet.triggerExpansionOnTab && ${isClaimed(special.Tab)} && ${isAlive} && ${inEditor('tab')}`,
    },
    inSnippet('tab', 'hasNextTabstop', 'jumpToNextSnippetPlaceholder'),
    inSnippet('shift+tab', 'hasPrevTabstop', 'jumpToPrevSnippetPlaceholder'),
    ...listKeybindings(),
    ...earlyKeybindings(),
  ]);
}
