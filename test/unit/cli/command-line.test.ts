import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { parseCommandLine, UsageError } from '../../../src/cli/parse';
import { runLauncher, scratchDirectory } from '../../support/launcher';

const parse = (text: string, options = {}) => parseCommandLine({ words: text.split(' '), directory: '/d', ...options });
const request = (text: string, options = {}) => parse(text, options).request;
const settings = (text: string, options = {}) =>
  request(text, options).settings.map(({ name, value }) => `${name}=${value}`);
const names = (text: string, options = {}) => request(text, options).files.map(({ name }) => name);

describe('the command line', { skip: process.platform === 'win32' }, () => {
  test('+line:col goes with the next file only', () => {
    assert.deepEqual(request('+120 a +3:0 b c').files, [
      { name: '/d/a', line: 120 },
      { name: '/d/b', line: 3, column: 0 },
      { name: '/d/c' },
    ]);
  });

  test('after --, everything is a file', () => {
    assert.deepEqual(request('+2 -- -add +3 --').files, [
      { name: '/d/-add', line: 2 },
      { name: '/d/+3' },
      { name: '/d/--' },
    ]);
  });

  test('-dir changes the base of later names', () => {
    assert.deepEqual(names('a -dir sub b -dir/x c /abs +x'), ['/d/a', '/d/sub/b', '/x/c', '/abs', '/x/+x']);
  });

  test('a required parameter is attached or separate', () => {
    for (const text of ['-dx=1 -ks5 -fd/e -fs/t:u', '-d x=1 -ks 5 -fd /e -fs /t:u']) {
      const wanted = ['x=1', 'abort-check-interval=5', 'documentation-file=/e', 'temporary-directories=/t:/d/u'];
      assert.deepEqual(settings(text), wanted);
      assert.deepEqual(names(text), []);
    }
  });

  test('an optional parameter is never the next word', () => {
    assert.deepEqual(names('-b a -m 5 -p c -w 8'), ['/d/a', '/d/5', '/d/c', '/d/8']);
  });

  test('! stands for =, and only the first of them counts', () => {
    assert.deepEqual(settings('-da!b=c -db=c!d -dc='), ['a=b=c', 'b=c!d', 'c=']);
    assert.deepEqual(request('-rone -rtwo!a=b -r three=').runs, [
      { name: 'one', argument: undefined },
      { name: 'two', argument: 'a=b' },
      { name: 'three', argument: '' },
    ]);
  });

  test('a variable may start like a longer flag', () => {
    assert.deepEqual(settings('-direction=1 -ddefault-x!2 -display-x=3'), ['irection=1', 'default-x=2', 'isplay-x=3']);
  });

  test('-w adds up, and alone it clears', () => {
    assert.deepEqual(settings('-w1 -w8 -w1'), ['directory-flags=9']);
    assert.deepEqual(settings('-w9 -w -w32'), ['directory-flags=32']);
    assert.deepEqual(settings('-wait'), []);
  });

  test('a slip in a flag names the flag that was meant', () => {
    assert.throws(() => settings('-add -sendonyl'), /-sendonyl is not a flag\. Did you mean -sendonly\?/);
    assert.throws(() => settings('-noinnit'), /Did you mean -noinit\?/);
    assert.deepEqual(settings('-sepsilon'), []);
  });

  test('-p takes a number or a file, and alone it toggles', () => {
    assert.deepEqual(settings('-p0 -p./work.ses'), ['preserve-session=0', 'session-file-name=/d/work.ses']);
    assert.deepEqual(settings('-pwork'), ['session-file-name=work']);
    assert.deepEqual(
      ['-p', '-p -p', '-p -p1'].map((text) => request(text).togglesSession),
      [true, false, false],
    );
  });

  test('the synonyms', () => {
    for (const text of ['-server:a', '-dde:a', '-server: a', '-server a']) assert.equal(parse(text).serverName, 'a');
    for (const text of ['-noserver', '-nodde']) assert.equal(parse(text).noServer, true);
  });

  test('geometry', () => {
    assert.deepEqual(request('-geometry 80x25+10-0').placement, { columns: 80, lines: 25, left: 10, bottom: 0 });
    assert.deepEqual(request('-geometry -5+6').placement, { right: 5, top: 6 });
    assert.deepEqual(request('-geometry132').placement, { columns: 132 });
    assert.deepEqual(request('-vx-20 -vy 30 -vc90 -vl40').placement, { left: -20, top: 30, columns: 90, lines: 40 });
  });

  test('EPSILON comes in front, and its window flags stay out of a running window', () => {
    const defaults = ' -w1  "-dx=a b" -teach -pold';
    assert.deepEqual(settings('-w8 -dx=c', { defaults }), [
      'x=a b',
      'session-file-name=old',
      'x=c',
      'directory-flags=9',
    ]);
    assert.deepEqual(settings('-w8', { defaults, forRunningWindow: true }), ['x=a b', 'directory-flags=8']);
    assert.equal(request('a', { defaults, forRunningWindow: true }).teach, false);
    assert.equal(request('-teach', { defaults, forRunningWindow: true }).teach, true);
  });

  test('each flag without a meaning gives one notice', () => {
    const words = '-b -bx -smine -s mine -quickup -ka64 -m -m250000 -m4k -vcolor -vmono -vf8 -vt';
    assert.equal(parse(words).notices.length, 13);
    assert.deepEqual(names(words), []);
    assert.match(parse('-smine').notices[0], /^-s is ignored\. Lugaru's state files/);
  });

  test('-l finds the source, and explains bytecode', () => {
    const directory = scratchDirectory();
    for (const name of ['here.e', 'here.b', 'compiled.b']) writeFileSync(path.join(directory, name), '');
    const line = parse('-lhere.b -l elsewhere -lcompiled -lold.sta', { directory });
    assert.deepEqual(line.request.loads, [`${directory}/here.e`, 'elsewhere.e', 'compiled.e']);
    assert.match(line.notices.join('\n'), /^Lugaru's bytecode compiled.b .*\n-lold.sta is ignored.*$/);
  });

  test('wrong words are refused', () => {
    const wrong =
      '-z -adder -teacher - --wait -v -k -f -d -dname -d=1 -r -l -dir -server: -ksx -p1a -wx -mq -vxa -vc0 -geometry=x +1x +5';
    for (const word of wrong.split(' ')) assert.throws(() => parse(word), UsageError, word);
  });
});

describe('the epsilon command with no window', { skip: process.platform === 'win32' }, () => {
  const directory = scratchDirectory();
  const run = (text: string, env = {}) =>
    runLauncher(text.split(' '), directory, { XDG_RUNTIME_DIR: directory, ...env });

  test('a wrong flag exits with 2, and --help with 0', async () => {
    const [wrong, help] = await Promise.all([run('-zap a'), run('--help')]);
    assert.deepEqual([wrong.code, help.code], [2, 0]);
    assert.match(wrong.stderr, /^epsilon: -zap is not a flag/);
    assert.match(help.stdout, /^Usage: epsilon[^]*-server:NAME, -dde:NAME +Name[^]*EPSILON_CODE/);
  });

  test('-sendonly starts nothing', async () => {
    const code = path.join(directory, 'code');
    writeFileSync(code, '#!/bin/sh\necho "$@" >> started\nexit 7\n', { mode: 0o755 });
    assert.match((await run('-add -sendonly a', { EPSILON_CODE: code })).stderr, /^epsilon: No VS Code window takes/);
    const failed = await run('-add -nologo -p0 a', { EPSILON_CODE: code });
    assert.equal(failed.code, 1);
    assert.match(failed.stderr, /^epsilon: \S+ failed \(exit code 7\)\./);
    assert.equal(readFileSync(path.join(directory, 'started'), 'utf8'), '--new-window\n');
  });

  test('a missing VS Code is named', async () => {
    const { code, stderr } = await run('-vt a');
    assert.equal(code, 1);
    assert.match(stderr, /^epsilon: -vt is ignored.*\nepsilon: Starting.*\nepsilon: no-such-code was not found.*\n$/);
  });
});
