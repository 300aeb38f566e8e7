import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { parseNumber } from '../../../src/core/prompt/numbers';
import { codeOfName, finish, Regex, RegexError, Replacement } from '../../../src/regex';

function found(pattern: string, text: string, options = {}, search = {}) {
  const match = new Regex(pattern, options).find(text, search);
  return match && `${text.slice(0, match.from)}«${text.slice(match.from, match.to)}»${text.slice(match.to)}`;
}

function replaced(pattern: string, template: string, text: string) {
  const regex = new Regex(pattern);
  const replacement = new Replacement(template, regex.groupCount);
  let result = '';
  let done = 0;
  finish(
    regex.searchAll(text, { groups: replacement.usesGroups }, (match) => {
      result += text.slice(done, match.from) + replacement.expand(match, text);
      done = match.to;
    }),
  );
  return result + text.slice(done);
}

describe('whole-string matches', () => {
  const rows: [string, string[], string[]][] = [
    ['abc|def', ['abc', 'def'], ['abcef']],
    ['abc+', ['abc', 'abccc'], ['ab', 'abcabc']],
    ['abc*', ['ab', 'abc', 'abccc'], ['a']],
    ['abc?', ['ab', 'abc'], ['abcc']],
    ['x+', ['x', 'xx', 'xxx'], ['x+']],
    ['x+?', ['', 'xxx'], ['x?']],
    ['x%+', ['x+'], ['xx']],
    ['x<+>', ['x+'], ['xx']],
    ['%^abc', ['^abc'], ['abc']],
    ['[adef]', ['a', 'd', 'e', 'f'], ['b']],
    ['[ae-gr]', ['a', 'e', 'f', 'g', 'r'], ['d', '-']],
    ['[^a-m]', ['n', '5', '\n'], ['a', 'm']],
    ['[]x]', [']', 'x'], ['[']],
    ['[^]x]', ['['], [']', 'x']],
    ['[-a]', ['-', 'a'], ['b']],
    ['[a-]', ['-', 'a'], ['b']],
    ['[%+]', ['%', '+'], ['a']],
    ['[<Tab>]', ['<', 'T', '>'], ['\t']],
    ['<Comma|Period|Question>', [',', '.', '?'], ['!']],
    ['<#9|Space|;>', ['\t', ' ', ';'], ['9']],
    ['<#123>', ['{'], ['123']],
    ['<#0x7B><#0o173><#0b1111011>', ['{{{'], []],
    ['<h:0d 0a 45>', ['\r\nE'], ['E']],
    ['<Superscript two>', ['²'], ['2']],
    ['<hyphen-minus>', ['-'], ['h']],
    ['<Space-Tilde>', [' ', 'a', '~'], ['\t', 'é']],
    ['<#48-#57>', ['0', '9'], ['a']],
    ['<>><<><|><!><^><&><[></><-><#>', ['><|!^&[/-#'], []],
    ['%!<Bang>', ['!!'], ['']],
    ['if|else|for|do|while|switch', ['if', 'else', 'for', 'do', 'while', 'switch'], ['ifelse']],
    ['c[ad]+r', ['car', 'cdr', 'caadr', 'caaadar'], ['cr']],
    ['c[ad][ad]?[ad]?[ad]?r', ['car', 'cadadr'], ['caaadar']],
    ['<Newline|Return|Tab|Space>+', ['\n\r\t '], ['']],
    ['<Wspace|Return>+', ['\n\r\t '], ['']],
    ['/%*.*%*/', ['/* hi */'], ['/* a\nb */']],
    ['a\\d', ['a\\d'], ['a1']],
    ['a{2}', ['a{2}'], ['aa']],
    ['.', ['😀'], ['\n']],
    ['<digit>', ['7', '٣'], ['a']],
    ['<alpha>', ['a', 'Ж', '𝒜'], ['_', '1']],
    ['<alphanum>', ['a', '1'], ['_']],
    ['<word>', ['a', '1', '_'], ['-']],
    ['<hspace>', [' ', '\t', '\u00a0'], ['\n']],
    ['<wspace>', [' ', '\n'], ['\r']],
    ['<any>', ['\n', '😀'], ['']],
    ['<ascii>', ['\0', '\x7f'], ['\x80']],
    ['<p:cyrillic>', ['Ж'], ['Z']],
    ['<p:hex-digit>', ['f', 'F', '0'], ['g']],
    ['<p:Lu>', ['A'], ['a']],
    ['<alpha|1-5&!x-z>', ['a', '3'], ['y', '6']],
    ['<^Newline|Tab>', ['a'], ['\n', '\t']],
  ];
  for (const [pattern, matching, others] of rows) {
    test(pattern, () => {
      const regex = new Regex(`<bob>(${pattern})<eob>`);
      assert.deepEqual(
        [...matching, ...others].filter((text) => regex.find(text)),
        matching,
      );
    });
  }
});

describe('which match a search picks', () => {
  const rows: [string, string, object?, object?][] = [
    ['s[a-z]*', 'When to the «sessions» of sweet silent thought'],
    ['^new|waste', "And with old woes new wail my dear times's «waste»;"],
    ['<bob>sometext<eob>', '«sometext»'],
    ['do|double', '«double»'],
    ['/%*.*%*/', '«/* a */ x /* b */»'],
    ['<Min>/%*.*%*/', '«/* a */» x /* b */'],
    ['</word>cat</word>', 'concat cat_x «cat»'],
    ['<[digit>.', 'ab«1»2'],
    ['.<]digit>', 'ab1«2»c'],
    ['b.*c|a.*d', '«a b b c d d»'],
    ['b.*c|a.*d<Min>', '«a b b c d» d'],
    ['<FirstEnd>b.*c|a.*d', 'a «b b c» d d'],
    ['<FirstEnd><Min>b.*c|a.*d', 'a b «b c» d d'],
    ['b.*c|a.*d', 'a b «b c» d d', { firstEnd: true, shortest: true }],
    ['<FirstBegin><Max>b.*c|a.*d', '«a b b c d d»', { firstEnd: true, shortest: true }],
    ['[a-z]+', 'one «two» 3', {}, { direction: -1 }],
    ['σοφός', '«ΣΟΦΌΣ»', { foldCase: true }],
    ['k', '\u212a«K»', { foldCase: true }],
    ['[^a]', 'aA«b»', { foldCase: true }],
    ['a.c(', 'abc( «a.c(»', { literal: true }],
    ['cat', 'cats scat écat «cat».', { literal: true, wholeWords: true }],
    ['(x', 'f(xy f«(x»)', { literal: true, wholeWords: true }],
    ['<bob>b+$', 'a«bb»b', {}, { start: 1, end: 3 }],
    ['<^c:*comment>f', '/*f*/«f»', {}, { colorAt: (at: number) => (at < 5 ? 'c-comment' : 'text') }],
    ['<c:c_comm?nt>f', '/*«f»*/f', {}, { direction: -1, colorAt: (at: number) => (at < 5 ? 'c-comment' : 'text') }],
  ];
  for (const [pattern, expected, options, search] of rows) {
    test(`${pattern} in ${expected}`, () => {
      assert.equal(found(pattern, expected.replace(/[«»]/g, ''), options, search), expected);
    });
  }

  test('! says where point goes', () => {
    const regex = new Regex('foo!bar');
    assert.equal(regex.find('a foobar')?.point, 5);
    assert.equal(regex.find('a foobar', { direction: -1 })?.point, 5);
  });
});

describe('replacements', () => {
  const rows = [
    ['([a-zA-Z0-9_]+) = ([a-zA-Z0-9_]+)', '#2 := #1', 'variable = value;', 'value := variable;'],
    ['<digit>+', '###0', 'bug 12', 'bug #12'],
    ['(?:a|b)(c)', '#1', 'bc', 'c'],
    [',', '#<Newline>#<#65>', 'a,b', 'a\nAb'],
    ['(<word>+) (<word>+) (.*)', '#U#1#E-x-#L#2 #C#3', 'ab CD ef GH', 'AB-x-cd Ef Gh'],
    ['a', '%$&\\1$1', 'a', '%$&\\1$1'],
    ['(a)|(b)', '[#1|#2]', 'ab', '[a|][|b]'],
    ['(a*)(a*)', '#1-#2', 'aa', 'aa-'],
    ['(a|ab)(c|bcd)', '#1-#2', 'abcd', 'a-bcd'],
    ['^', '> ', 'a\n\nb', '> a\n> \n> b'],
    ['x*', '-', 'axx😀', '-a-😀-'],
  ];
  for (const [pattern, template, before, after] of rows) {
    test(`${pattern} by ${template}`, () => assert.equal(replaced(pattern, template, before), after));
  }

  test('a # that means nothing is refused', () => {
    assert.throws(() => new Replacement('a#2', 1), /the pattern has no group 2, at character 2/);
    assert.throws(() => new Replacement('#include', 0), /#i means nothing/);
    assert.throws(() => new Replacement('a#', 0), /# means nothing/);
    assert.throws(() => new Replacement('#<nonsuch>', 0), /<nonsuch> names no character/);
  });
});

describe('bad patterns', () => {
  const rows: [string, string, boolean][] = [
    ['a(b', 'this ( has no ), at character 2', true],
    ['a(?', 'this ( has no ), at character 2', true],
    ['ab[c-', 'this [ has no ], at character 3', true],
    ['[]', 'this [ has no ], at character 1', true],
    ['a<Ta', 'this < has no >, at character 2', true],
    ['a%', 'this % has no character to quote, at character 2', true],
    ['a)', 'this ) has no (, at character 2', false],
    ['a|*', 'this * has nothing to repeat, at character 3', false],
    ['[z-a]', 'the range z-a runs backward, at character 2', false],
    ['<Tab|nonsuch>', '"nonsuch" names no character or class, at character 6', false],
    ['<constructor>', '"constructor" names no character or class, at character 2', false],
    ['<Tab|>', 'a character or class is missing, at character 6', false],
    ['<p:nonsuch>', '"p:nonsuch" names no Unicode property, at character 2', false],
    ['<#1114112>', '"#1114112" names no character or class, at character 2', false],
    ['<h:41 zz>', '"zz" is no character code in hex, at character 7', false],
    ['('.repeat(300), 'groups are nested over 200 deep, at character 201', false],
    ['a'.repeat(10_001), 'it is over 10000 characters long, at character 10001', false],
  ];
  for (const [pattern, message, incomplete] of rows) {
    test(pattern.slice(0, 20), () => {
      assert.throws(() => new Regex(pattern), RegexError);
      assert.throws(() => new Regex(pattern), { message, incomplete });
    });
  }
});

describe('long work', () => {
  const slicesOf = (pattern: string, text: string) => [...new Regex(pattern).search(text)].length;

  test('a pattern that makes backtracking explode takes slices in proportion to the text', () => {
    const [short, long] = [1e6, 4e6].map((length) => slicesOf('(a+)+b', 'a'.repeat(length)));
    assert.ok(short >= 2, 'the search never paused');
    assert.ok(long <= 4 * (short + 1), `${short} slices grew to ${long}`);
  });

  test('a pattern with more states than are remembered still finds its match', () => {
    let seed = 1;
    const noise = Array.from({ length: 15_000 }, () => ((seed = (seed * 48271) % 2147483647) & 64 ? 'a' : 'b')).join(
      '',
    );
    const match = new Regex(`[ab]*a${'[ab]'.repeat(16)}c`).find(`x${noise}a${'b'.repeat(16)}cx`);
    assert.deepEqual([match?.from, match?.to], [1, noise.length + 19]);
  });
});

test('characters have their Unicode names, also at number prompts', () => {
  const names = ['snowman', 'Grinning Face', 'HANGUL SYLLABLE HAN', 'cjk unified ideograph-4e00', 'Bell', 'TAG TILDE'];
  assert.deepEqual(names.map(codeOfName), [0x2603, 0x1f600, 0xd55c, 0x4e00, 7, 0xe007e]);
  assert.equal(codeOfName('CJK UNIFIED IDEOGRAPH-0041'), undefined);
  assert.equal(parseNumber('<Tab> + <Superscript two>'), 9 + 0xb2);
});
