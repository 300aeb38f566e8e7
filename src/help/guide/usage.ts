// What an argument does to the everyday commands, and examples of them. A test runs every example.

/**
 * In the texts, ‸ is point and § the other end of the highlight. The steps are words: `{name}` stands for that
 * command's keys, `<Enter>` for that key, and any other is typed.
 */
export type Example = [before: string, steps: string, after: string];

export interface Usage {
  /** Left out if the command's own help tells all. */
  argument?: string;
  examples: Example[];
}

const moves = (units: string) => `It moves that many ${units}. A negative argument goes the other way.`;
const kills = (units: string) => `It kills that many ${units}. A negative argument goes the other way.`;
const changesWords = 'It changes that many words.';
const usage = (argument: string | undefined, ...examples: Example[]): Usage => ({ argument, examples });
const shown = (...examples: Example[]): Usage => ({ examples });

// prettier-ignore
export const usages = new Map<string, Usage>(Object.entries({
  'forward-character': usage(moves('characters'),
    ['‸apple', '{forward-character}', 'a‸pple'],
    ['apple‸', '{argument} -3 {forward-character}', 'ap‸ple']),
  'backward-character': usage(moves('characters'),
    ['apple‸', '{backward-character}', 'appl‸e'],
    ['‸apple', '{argument} -3 {backward-character}', 'app‸le']),
  'down-line': usage(moves('lines'),
    ['on‸e\ntwo', '{down-line}', 'one\ntw‸o'],
    ['one\ntwo\nth‸ree', '{argument} -2 {down-line}', 'on‸e\ntwo\nthree']),
  'up-line': usage(moves('lines'),
    ['one\ntw‸o', '{up-line}', 'on‸e\ntwo'],
    ['on‸e\ntwo\nthree', '{argument} -2 {up-line}', 'one\ntwo\nth‸ree']),
  'beginning-of-line': shown(['  one t‸wo', '{beginning-of-line}', '‸  one two']),
  'end-of-line': shown(['o‸ne two', '{end-of-line}', 'one two‸']),
  'to-indentation': shown(['  one t‸wo', '{to-indentation}', '  ‸one two']),
  'goto-beginning': shown(['one\ntw‸o', '{goto-beginning}', '‸one\ntwo']),
  'goto-end': shown(['o‸ne\ntwo', '{goto-end}', 'one\ntwo‸']),
  'goto-line': shown(['‸one\ntwo\nthree', '{argument} 3 {goto-line}', 'one\ntwo\n‸three']),
  'forward-word': usage(moves('words'),
    ['‸one two', '{forward-word}', 'one‸ two'],
    ['one two three‸', '{argument} -2 {forward-word}', 'one ‸two three']),
  'backward-word': usage(moves('words'),
    ['one two‸', '{backward-word}', 'one ‸two'],
    ['‸one two three', '{argument} -2 {backward-word}', 'one two‸ three']),
  'forward-sentence': usage(moves('sentences'),
    ['‸Go on. Stop.', '{forward-sentence}', 'Go on.‸ Stop.'],
    ['Go. On. Stop.‸', '{argument} -2 {forward-sentence}', 'Go. ‸On. Stop.']),
  'backward-sentence': usage(moves('sentences'), ['Go. Stop he‸re.', '{backward-sentence}', 'Go. ‸Stop here.'],
    ['‸Go. On. Stop.', '{argument} -2 {backward-sentence}', 'Go. On.‸ Stop.']),
  'forward-paragraph': usage(moves('paragraphs'), ['‸one\ntwo\n\nthree', '{forward-paragraph}', 'one\ntwo\n‸\nthree'],
    ['one\ntw‸o', '{argument} -1 {forward-paragraph}', '‸one\ntwo']),
  'backward-paragraph': usage(moves('paragraphs'), ['one\ntw‸o', '{backward-paragraph}', '‸one\ntwo'],
    ['o‸ne\n\ntwo', '{argument} -1 {backward-paragraph}', 'one\n‸\ntwo']),
  'forward-level': usage(moves('groups'),
    ['f‸(a, (b)) + 1', '{forward-level}', 'f(a, (b))‸ + 1'],
    ['(a) (b)‸', '{argument} -2 {forward-level}', '‸(a) (b)']),
  'backward-level': usage(moves('groups'), ['f(a, (b))‸ + 1', '{backward-level}', 'f‸(a, (b)) + 1'],
    ['‸(a) (b)', '{argument} -2 {backward-level}', '(a) (b)‸']),
  'normal-character': usage('It inserts that many copies.', ['‸', '{argument} 5 *', '*****‸']),
  'enter-key': usage('It inserts that many line ends.', ['one‸two', '{argument} 2 {enter-key}', 'one\n\n‸two']),
  'open-line': usage('It inserts that many line ends.',
    ['one‸two', '{open-line}', 'one‸\ntwo'],
    ['one‸two', '{argument} 2 {open-line}', 'one‸\n\ntwo']),
  'delete-character': shown(
    ['a‸pple', '{delete-character}', 'a‸ple'],
    ['‸apple', '{argument} 3 {delete-character}', '‸le']),
  'backward-delete-character': shown(['apple‸', '{backward-delete-character}', 'appl‸']),
  'delete-horizontal-space': shown(['one  ‸  two', '{delete-horizontal-space}', 'one‸two']),
  'delete-blank-lines': shown(['one‸\n\n\ntwo', '{delete-blank-lines}', 'one‸\ntwo']),
  'pull-word': shown(['quince qu‸', '{pull-word}', 'quince quince‸']),
  'set-mark': shown(['‸one two', '{set-mark} {forward-word}', '§one‸ two']),
  'exchange-point-and-mark': shown(['§one‸ two', '{exchange-point-and-mark}', '‸one§ two']),
  'mark-whole-buffer': shown(['one\nt‸wo', '{mark-whole-buffer}', '‸one\ntwo§']),
  'mark-rectangle': shown(
    ['a‸bcd\nefgh', '{mark-rectangle} {down-line} {forward-character} {kill-region}', 'acd\ne‸gh']),
  'kill-line': usage('It kills from point through that many line ends. A negative argument kills backward.',
    ['one ‸two\nthree', '{kill-line}', 'one ‸\nthree'],
    ['one‸\ntwo', '{kill-line}', 'one‸two'],
    ['‸one\ntwo\nthree', '{argument} 2 {kill-line}', '‸three'],
    ['one\ntwo\n‸three', '{argument} -1 {kill-line}', 'one\n‸three']),
  'kill-current-line': shown(['one\ntw‸o\nthree', '{kill-current-line}', 'one\n‸three']),
  'kill-word': usage(kills('words'),
    ['‸one two', '{kill-word}', '‸ two'],
    ['one two three‸', '{argument} -2 {kill-word}', 'one ‸']),
  'backward-kill-word': usage(kills('words'),
    ['one two‸', '{backward-kill-word}', 'one ‸'],
    ['‸one two three', '{argument} -2 {backward-kill-word}', '‸ three']),
  'kill-sentence': usage(kills('sentences'),
    ['Go‸ on. Stop.', '{kill-sentence}', 'Go‸ Stop.'],
    ['Go. On. Stop.‸', '{argument} -2 {kill-sentence}', 'Go. ‸']),
  'kill-level': usage(kills('groups'),
    ['f‸(a, (b)) + 1', '{kill-level}', 'f‸ + 1'],
    ['f(a)(b)‸', '{argument} -2 {kill-level}', 'f‸']),
  'kill-region': shown(['§one ‸two', '{kill-region}', '‸two']),
  'copy-region': shown(['§one ‸two', '{copy-region} {yank}', 'one one ‸two']),
  yank: shown(['‸one two', '{kill-word} {end-of-line} {yank}', ' twoone‸']),
  'yank-pop': shown(['‸one\ntwo', '{kill-line} {down-line} {kill-line} {yank} {yank-pop}', '\none‸']),
  'capitalize-word': usage(changesWords,
    ['‸one two', '{capitalize-word}', 'One‸ two'],
    ['‸one two', '{argument} 2 {capitalize-word}', 'One Two‸']),
  'lowercase-word': usage(changesWords, ['‸ONE TWO', '{lowercase-word}', 'one‸ TWO']),
  'uppercase-word': usage(changesWords,
    ['‸one two', '{uppercase-word}', 'ONE‸ two'],
    ['one two‸', '{argument} -1 {uppercase-word}', 'one TWO‸']),
  'transpose-characters': shown(['teh‸', '{transpose-characters}', 'the‸']),
  'transpose-words': shown(['one‸ two', '{transpose-words}', 'two‸ one']),
  'transpose-lines': shown(['one\n‸two\n', '{transpose-lines}', 'two\n‸one\n']),
  'sort-region': shown(['§pear\napple\n‸', '{sort-region}', 'apple\npear\n‸']),
  uniq: shown(['‸one\none\ntwo\n', '{uniq}', '‸one\ntwo\n']),
  undo: usage('It takes back that many steps.', ['‸one two', '{kill-word} {undo}', '‸one two'],
    ['‸one', '{uppercase-word} {open-line} {argument} 2 {undo}', '‸one']),
  redo: usage('It does that many steps again.', ['‸one two', '{kill-word} {undo} {redo}', '‸ two'],
    ['‸one', '{uppercase-word} {open-line} {undo} {undo} {argument} 2 {redo}', 'ONE‸\n']),
  argument: shown(['‸', '{argument} *', '****‸'], ['‸', '{argument} 6 *', '******‸']),
  'start-kbd-macro': shown(
    ['‸one\ntwo', '{start-kbd-macro} * {beginning-of-line} {down-line} {end-kbd-macro}', '*one\n‸two']),
  'last-kbd-macro': shown(['‸', '{start-kbd-macro} ab {end-kbd-macro} {argument} 2 {last-kbd-macro}', 'ababab‸']),
  'incremental-search': shown(['‸one two one', '{incremental-search} tw <Enter>', 'one tw‸o one']),
  'reverse-incremental-search': shown(['one two one‸', '{reverse-incremental-search} tw <Enter>', 'one ‸two one']),
  'regex-search': shown(['‸room 101 here', '{regex-search} [0-9]+ <Enter>', 'room 101‸ here']),
  'query-replace': shown(['‸cat cat', '{query-replace} cat <Enter> dog <Enter> n y', 'cat dog‸']),
  'replace-string': shown(
    ['‸cat Cat', '{replace-string} cat <Enter> dog <Enter>', 'dog Dog‸'],
    ['‸cats cat', '{argument} {replace-string} cat <Enter> dog <Enter>', 'cats dog‸']),
  'regex-replace': shown(['‸a=1', '{regex-replace} (.)=(.) <Enter> #2=#1 <Enter> !', '1=a‸']),
  'set-bookmark': shown(['one ‸two three', '{set-bookmark} {end-of-line} {jump-to-last-bookmark}', 'one ‸two three']),
  'fill-paragraph': shown(['‸one two three four', '{argument} 12 {fill-paragraph}', '‸one two\nthree four']),
  'indent-rigidly': shown(['§one\ntwo\n‸', '{argument} 2 {indent-rigidly}', '§  one\n  two\n‸']),
  'center-line': shown(['‸title', '{argument} 11 {center-line}', '   ‸title']),
}));
