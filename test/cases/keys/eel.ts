import type { Case } from '../../support/cases';

const loadFile = 'A-x load-bytes <Enter> a.e <Enter>';
const command = (name: string, body: string) => ({ 'a.e': `command ${name}()\n{\n${body}\n}` });
const twoSteps = 'stuff("a");\nstuff("b");';

export const cases: Case[] = [
  ['ab‸', 'A-x eval <Enter> size()*21 <Enter>', 'ab‸', { says: /^42 \(0x2a\)$/ }],
  ['‸', 'A-x eval <Enter> bufname <Enter>', '‸', { says: /^"case.txt"$/, only: 'memory' }],
  ['‸', 'C-U A-x eval <Enter> (1<<62)+1 <Enter>', '4611686018427387905‸'],
  ['‸', 'A-x eval <Enter> 1/0 <Enter>', '‸', { says: /Division by zero/, only: 'memory' }],
  ['‸', 'A-x eval <Enter> 1+ <Enter>', '‸', { says: /^Expected an expression, but found the end/, only: 'memory' }],
  ['‸', 'A-x execute-eel <Enter> while(size()<3)insert(65) <Enter> b', 'AAAb‸'],
  ['‸', 'C-U 3 A-x execute-eel <Enter> insert(65) <Enter> b', 'Ab‸', { only: 'memory' }],
  ['‸', 'A-x execute-eel <Enter> command <Space> f(){insert(65);} <Enter> A-x f <Enter>', 'A‸', { only: 'memory' }],
  ['‸', 'A-x execute-eel <Enter> command <Space> f(){1=2;} <Enter>', '‸', { says: /can be assigned/, only: 'memory' }],
  ['‸', `${loadFile} A-x loaded-one <Enter>`, 'ab‸', { files: command('loaded_one', twoSteps) }],
  ['‸', loadFile, '‸', { says: /a\.e was not found/, only: 'memory' }],
  ['int loaded_two;‸', 'A-x compile-eel-buffer <Enter>', 'int loaded_two;‸', { name: 'a.e', says: /^Loaded a\.e\.$/ }],
  [
    '‸f() { odd(); }',
    'A-x compile-eel-buffer <Enter>',
    '‸f() { odd(); }',
    { name: 'a.e', says: /with 1 warning/, only: 'memory' },
  ],
  [
    '‸int a;\nint 5;',
    'A-x compile-buffer <Enter>',
    'int a;\nint ‸5;',
    { name: 'a.e', says: /^a\.e:2:5: error: Expected a name/ },
  ],
  [
    '‸',
    `${loadFile} A-x set-debug <Enter> stepped <Enter> A-x stepped <Enter> <Space> C-G A-x set-debug <Enter> stepped <Enter>`,
    'a‸',
    { files: command('stepped', twoSteps), says: /off for stepped/ },
  ],
  [
    '‸',
    `${loadFile} A-x set-debug <Enter> f <Enter> A-x f <Enter> <Space>`,
    'a‸',
    { files: command('f', twoSteps), says: /^a\.e:4: in f: Space steps/, only: 'memory' },
  ],
  [
    '‸',
    `${loadFile} A-x set-debug <Enter> f <Enter> A-x f <Enter> r c`,
    'abc‸',
    { files: command('f', twoSteps), only: 'memory' },
  ],
  ['‸', 'A-x list-debug <Enter>', '‸', { says: /No function is being single-stepped/ }],
  [
    '‸',
    `${loadFile} A-x set-debug <Enter> f <Enter> A-x list-debug <Enter>`,
    '‸f\n',
    { files: command('f', ''), only: 'memory' },
  ],
  [
    '‸',
    `${loadFile} A-x list-undefined <Enter>`,
    '‸odd, called by f (a.e:1)\n',
    { files: command('f', 'odd(); say("");'), only: 'memory' },
  ],
  ['‸', 'A-x profile <Enter> C-X C-Z', '‸', { says: /No EEL function ran/, only: 'memory' }],
];
