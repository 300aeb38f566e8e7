// The manuals that Debian installs, with GNU's `info` program as the judge.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { findProgram, installSystemPackages } from '../../scripts/lib/programs';
import { InfoShelf } from '../../src/help/info/shelf';
import { startInMemory } from '../support/memory-editor';

const directory = '/usr/share/info';
const hasManuals = existsSync(`${directory}/coreutils.info.gz`);
const skip =
  !(hasManuals && (findProgram('info') || installSystemPackages('info'))) && "needs Debian's Info files and program";

/** The names of the nodes that the program prints. */
function printedBy(manual: string, ...flags: string[]): string[] {
  const env = { ...process.env, INFOPATH: directory, LC_ALL: 'C.UTF-8' };
  const printed = execFileSync('info', ['--file', manual, '--output', '-', ...flags], { env, maxBuffer: 2 ** 28 });
  return Array.from(printed.toString().matchAll(/^File: \S+, +Node: ([^,\n]+)/gm), ([, name]) => name);
}

async function open(name: string) {
  const { editor, host } = await startInMemory();
  host.env.INFOPATH = directory;
  for (const file of readdirSync(directory))
    host.files.put(`${directory}/${file}`, readFileSync(`${directory}/${file}`));
  return editor.state(InfoShelf).open(name);
}

describe("Debian's Info manuals", { skip }, () => {
  for (const name of ['coreutils', 'find', 'sed'].filter((name) => existsSync(`${directory}/${name}.info.gz`))) {
    it(`${name}: every link leads where the info program goes`, async () => {
      const manual = await open(name);
      const links = manual.nodes.flatMap((node) => node.links);
      const targets = [...new Set(links.flatMap(({ target }) => (target.file ? [] : [target.node])))];
      assert.ok(targets.length >= manual.nodes.length);
      const nodeOf = (target: string) => manual.find(target)?.node.name ?? `missing: ${target}`;
      // The program prints a node only once in a run, so each anchor needs a run of its own.
      const nodes = targets.filter((target) => nodeOf(target) === target);
      assert.deepEqual(nodes, printedBy(name, ...nodes.flatMap((target) => ['--node', target])));
      for (const anchor of targets.filter((target) => !nodes.includes(target)))
        assert.deepEqual([nodeOf(anchor)], printedBy(name, '--node', anchor));
    });

    it(`${name}: the menus reach the program's nodes in its order, and no link is overlooked`, async () => {
      const manual = await open(name);
      const reached = new Set<string>();
      const walk = (target: string) => {
        const { node } = manual.find(target)!;
        if (reached.has(node.name)) return;
        reached.add(node.name);
        for (const link of node.links) if (link.kind === 'menu' && !link.target.file) walk(link.target.node);
      };
      walk('Top');
      assert.deepEqual([...reached], printedBy(name, '--subnodes'));
      assert.equal(reached.size, manual.nodes.length);
      for (const { name, text, links } of manual.nodes) {
        const count = (kind: string) => links.filter((link) => link.kind === kind).length;
        assert.equal(count('reference'), text.match(/\*note\s/gi)?.length ?? 0, name);
        assert.equal(
          count('menu'),
          text
            .split(/^\* Menu:/m)
            .slice(1)
            .join('')
            .match(/^\* /gm)?.length ?? 0,
          name,
        );
      }
    });
  }
});
