import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { birds, infoFiles } from '../../../support/info-sample';
import { startInMemory } from '../../../support/memory-editor';

async function start(marked = '‸', files: Record<string, string | Uint8Array> = {}) {
  const memory = await startInMemory(marked, {
    prepare(_editor, host) {
      host.env.INFOPATH = '/project/info';
      for (const [name, bytes] of Object.entries({ ...infoFiles, ...files })) host.files.put(`/project/${name}`, bytes);
    },
  });
  const node = () => /Node: (a: b|[^,\n]*)/.exec(memory.text().replace('‸', ''))?.[1];
  return { ...memory, node, said: () => memory.editor.echo.message };
}

describe('the Info reader', () => {
  // prettier-ignore
  const walks: [keys: string, node: string, near?: string][] = [
    ['n', 'Owls'], ['n n p', 'Owls'], ['2 u', 'Top'], ['] ]', 'Barn owl'], ['2 [', 'a: b'], ['>', 'Index'], ['> t', 'Top'],
    ['0', 'Index'], ['m small <Enter>', 'Wrens'], ['<Tab> <Tab> <Enter>', 'Wrens'], ['S-<Tab> <Enter>', 'Index'],
    ['<Tab> C-E <Enter>', 'Owls'], ['n f barn <Enter>', 'Barn owl'], ['n f songs <Enter>', 'Dawn', 'Loud é.\n'],
    ['] ] <Tab> <Enter>', 'a: b'], ['] ] f Nests <Enter>', 'Wrens', '‸Nests are'], ['g wrens <Enter>', 'Wrens'],
    ['g (songs)Dawn <Enter>', 'Dawn'], ['<Tab> <Tab> <Enter> n l l', 'Top', '‸* Small'],
    ['i ears <Enter>', 'Owls', '‸Owls häve'], ['i nest <Enter>', 'Barn owl'], ['i nest <Enter> ,', 'Wrens', '‸Nests are'],
    ['s round <Enter>', 'Wrens', 'round‸'], ['s round <Enter> s <Enter>', 'Index'], ['<Space>', 'Owls'],
    ['2 <Space>', 'Wrens'], ['> <Backspace>', 'Wrens', 'round.\n\n‸'], ['n q F-1 i', 'Owls'],
  ];
  for (const [keys, node, near = ''] of walks) {
    it(`goes to ${node} by ${keys}`, async () => {
      const reader = await start();
      await reader.press(`F-1 i m Birds <Enter> ${keys}`);
      assert.equal(reader.node(), node, reader.said());
      assert.ok(reader.text().includes(near), reader.text());
    });
  }

  it('lists the manuals of dir, and then the others', async () => {
    const { press, text } = await start();
    await press('F-1 i');
    assert.match(text(), /Nature\n\* Birds: \(birds\).*\n\nOther manuals\n\* songs: \(songs\)\.\n$/);
  });

  it('lets text be copied, but not changed', async () => {
    const { press, text } = await start();
    await press('A-x info-goto <Enter> (birds)Owls <Enter> C-N C-N C-D C-@ A-f A-w q C-Y');
    assert.equal(text(), 'Owls‸');
  });

  it("opens Lugaru's manual, if the user has it", async () => {
    const reader = await start('‸', { 'info/epsilon.inf': birds });
    await reader.press('F-1 f ears <Enter>');
    assert.equal(reader.node(), 'Owls');
    await reader.press('A-x epsilon-manual-info <Enter>');
    assert.equal(reader.node(), 'Top');
  });

  it("looks up the word at point, if the mode's help rule says so", async () => {
    const reader = await start('ea‸rs');
    await reader.press('F-8 context-help-rule-fundamental <Enter> =birds <Enter> S-F-1');
    assert.equal(reader.node(), 'Owls');
  });

  const packed = gzipSync(birds);
  const broken: [file: string, bytes: string | Uint8Array, message: RegExp][] = [
    ['bad.info', 'plain text', /bad.info is not an Info file: it has no nodes/],
    ['bad.info.gz', packed.subarray(0, 200), /gzip file/],
    [
      'bad.info.gz',
      Buffer.concat([packed.subarray(0, 10), Buffer.alloc(40, 255), packed.subarray(-8)]),
      /damaged gzip/,
    ],
    ['bad.info.xz', 'x', /not packed with gzip/],
    ['bad.info', '\x1f\nIndirect:\nbad.info-1: 0\n', /the part bad.info-1 is missing/],
    ['other.info', '', /No Info file is named bad/],
  ];
  for (const [file, bytes, message] of broken) {
    it(`says ${message}`, async () => {
      const { press, said } = await start('‸', { [`info/${file}`]: bytes });
      await press('A-x info-goto <Enter> (bad) <Enter>');
      assert.match(said(), message);
    });
  }

  it('reads a buffer as a manual, and lists its broken links', async () => {
    const reader = await start(`‸${birds.replace('Node: Barn owl,', 'Node: Barn,')}`);
    await reader.press('A-x info-mode <Enter> n');
    assert.equal(reader.node(), 'Owls');
    await reader.press('A-x info-validate <Enter>');
    assert.equal(reader.text(), '‸Owls: no node is named Barn owl.\nIndex: no node is named Barn owl.\n');
  });

  it('rebuilds a tag table with offsets in bytes, and keeps its anchors', async () => {
    const { press, host } = await start(`‸An added line é.\n${birds}`);
    await press('A-x info-tagify <Enter>');
    const text = host.shown!.text.slice();
    const at = (entry: string) =>
      Buffer.from(text)
        .subarray(Number(new RegExp(`${entry}\x7f(\\d+)`).exec(text)![1]))
        .toString();
    assert.ok(at('Node: Wrens').startsWith('\x1f\nFile: birds.info,  Node: Wrens'));
    assert.ok(at('Ref: Nests').startsWith('Nests are round'));
    assert.equal(text.split('Tag Table:').length, 2);
  });
});
