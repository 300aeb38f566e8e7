import assert from 'node:assert/strict';
import { it } from 'node:test';
import { echoedTyping } from '../../../src/vscode/keys/echoed-character';

it('tells a character that VS Code reports twice from a real replacement', () => {
  // The first two were seen in VS Code 1.139. The last two are a Mac's accent menu and its spelling correction.
  // prettier-ignore
  const reports: [string, number, string | undefined][] = [
    ['nn', 2, 'n'], ['ii', 1, 'i'], ['😄😄', 5, '😄'], ['aa', 0, undefined], ['é', 1, undefined], ['the', 3, undefined],
  ];
  for (const [text, replaced, typed] of reports) assert.equal(echoedTyping(text, replaced), typed, text);
});
