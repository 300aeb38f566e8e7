import type { Case } from '../../../support/cases';

const memory = { only: 'memory' } as const;
const bySubwords = 'C-U 0 F-8 subword-mode <Enter> 1 <Enter>';
const onEachLine = 'A-x insert-in-rectangle <Enter>';
const fromList = 'A-x yank-from-list <Enter>';

export const cases: Case[] = [
  ['‸one two', `A-d C-F A-d ${fromList} <Down> <Enter>`, ' one‸'],
  ['‸a b c', `A-d C-F A-d C-F A-d ${fromList} 2`, '  b‸', memory],
  ['‸a b c', `A-d C-F A-d C-F A-d ${fromList} 2 A-y`, '  a‸', memory],
  ['‸a b', `A-d C-F A-d ${fromList} C-G C-Y`, ' b‸', memory],
  ['‸', fromList, '‸', { says: /Nothing has been killed/, ...memory }],

  ['‸getHTTPServer2 x_y', `${bySubwords} ${'A-f | '.repeat(5)}`, 'get|HTTP|Server2| x|_y|‸', memory],
  ['getHTTPServer MAX_SIZE‸', `${bySubwords} ${'A-b | C-B '.repeat(5)}`, '‸|get|HTTP|Server |MAX_|SIZE', memory],
  ['‸élanÉte\u0301Z', `${bySubwords} A-d A-d`, '‸Z', memory],
  ['fooBar‸', `${bySubwords} A-<Backspace>`, 'foo‸', memory],
  ['foo‸Bar', `${bySubwords} A-t`, 'Bar‸foo', memory],
  ['‸fooBar', 'A-f', 'fooBar‸', memory],

  ['a§b\n\ncd‸', `${onEachLine} // <Enter>`, 'a//b\n //\nc//‸d'],
  ['§ab\n‸cd', `${onEachLine} x <Enter> F-9`, 'ab\n‸cd', memory],
  ['§ab\n‸cd', `<Ins> ${onEachLine} x <Enter>`, 'xb\nx‸d', memory],
  ['ab§\n日‸本', `${onEachLine} | <Enter>`, 'ab|\n日|‸本', memory],
  ['‸', onEachLine, '‸', { says: /No mark/, ...memory }],
];
