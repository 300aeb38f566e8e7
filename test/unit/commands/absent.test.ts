import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { epsilonCommands } from '../../../scripts/lib/epsilon-commands';
import { absentTopics } from '../../../src/commands/absent';
import { resolveKey } from '../../../src/core/names/bindings';
import { parseSpacedKeys } from '../../../src/core/keys/notation';
import { startInMemory } from '../../support/memory-editor';

const commands = epsilonCommands();
const working = commands.filter(({ ours }) => ours?.kind === 'command');
const modeTables: Record<string, string> = {
  'C mode': 'c-tab',
  'Process buffer': 'process-tab',
  'Info mode': 'info-tab',
};

describe("Epsilon's commands", () => {
  it('are all either here or declared absent', () => {
    assert.equal(new Set(commands.map(({ name }) => name)).size, 458);
    assert.deepEqual(
      commands.filter(({ ours }) => !ours).map(({ name }) => name),
      [],
    );
  });

  it('number 431 that are here', () => assert.equal(working.length, 431));

  it("are on Epsilon's keys", async () => {
    const { names, rootKeys } = (await startInMemory()).editor;
    function boundTo(sequence: string, topic: string) {
      let tables = modeTables[topic] ? [names.table(modeTables[topic]), rootKeys] : [rootKeys];
      let name: string | undefined;
      for (const key of parseSpacedKeys(sequence)) {
        const binding = resolveKey(names, tables, key);
        name = binding && 'entry' in binding ? binding.entry.name : undefined;
        tables = binding && 'tables' in binding ? binding.tables : name === 'help' ? [names.table('help-tab')] : [];
      }
      return name;
    }
    const wrong = working.flatMap(({ name, topic, keys }) =>
      keys
        .filter((key) => boundTo(key, topic) !== name)
        .map((key) => `${key} runs ${boundTo(key, topic)}, not ${name}`),
    );
    assert.deepEqual(wrong, []);
  });

  it('are the only ones declared absent', () => {
    const declared = absentTopics.flatMap(({ declarations }) => declarations.map(({ name }) => name));
    assert.deepEqual(
      declared.filter((name) => !commands.some((command) => command.name === name)),
      [],
    );
  });

  it('say why they are absent, and name the nearest thing', async () => {
    const { editor, press } = await startInMemory();
    for (const { name, ours } of commands) {
      if (ours?.kind !== 'absent') continue;
      await press(`A-x ${name} <Enter>`);
      assert.equal(editor.echo.message, `${name} is not available. ${ours.help} Nearest: ${ours.nearest}.`);
    }
  });
});
