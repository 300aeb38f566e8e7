// The variables that give C mode's indenter its style.
import { patternVariable } from '../../core/find';
import { numberVariable, type Variable } from '../../core/names/declarations';

const columns = (name: string, help: string, initial = 0): Variable<number> =>
  numberVariable({ name, help, initial, range: [-256, 256] });

export const cIndent = numberVariable({
  name: 'c-indent',
  help: 'The columns in one step of indentation in C mode. With 0 it is `soft-tab-size`, or else `tab-size`.',
  initial: 0,
  perBuffer: true,
  range: [0, 256],
});

export const javaIndent = columns('java-indent', 'If positive, it stands for the default of `c-indent` in Java.');

export const javascriptIndent = columns(
  'javascript-indent',
  'If positive, it stands for the default of `c-indent` in JavaScript.',
);

export const closeback = numberVariable({
  name: 'closeback',
  help: `If nonzero, C mode puts a block's braces under its statement; if zero, under the block's body.
    With 2, a line that starts with a closing parenthesis goes under the start of the line that opens it.`,
  initial: 1,
});

export const topindent = numberVariable({
  name: 'topindent',
  help: "If zero, C mode puts a function's outermost statements under its braces.",
  initial: 1,
});

export const cBraceOffset = columns(
  'c-brace-offset',
  "The columns that C mode adds before a brace that starts a line, other than a function's. Its block moves with it.",
);

export const cTopBraces = columns('c-top-braces', "The columns by which C mode indents a function's own braces.");

export const cParamDecl = columns(
  'c-param-decl',
  "The columns by which C mode indents old-style declarations of a function's parameters.",
);

export const cCaseOffset = columns(
  'c-case-offset',
  "How many columns right of a block's statements C mode puts the first case label. Negative means left.",
);

export const cLabelIndent = columns('c-label-indent', 'The column where C mode puts the label of a goto.');

export const cAccessSpecOffset = columns(
  'c-access-spec-offset',
  'How many columns right of its class C mode puts a line such as "public:". If negative, how many left of the members.',
);

export const cAlignBreakWithCase = numberVariable({
  name: 'c-align-break-with-case',
  help: 'If nonzero, C mode puts the break that ends a case under its label.',
  initial: 0,
});

export const cIndentAfterExternC = numberVariable({
  name: 'c-indent-after-extern-c',
  help: 'If zero, C mode does not indent the inside of an extern "C" block.',
  initial: 1,
});

export const cIndentAfterNamespace = numberVariable({
  name: 'c-indent-after-namespace',
  help: 'If zero, C mode does not indent the inside of a namespace.',
  initial: 1,
});

export const cBlockMacroOpen = patternVariable({
  name: 'c-block-macro-open',
  help: 'A regular expression for the macros after which C mode indents, as after a brace. See `c-block-macro-close`.',
});

export const cBlockMacroClose = patternVariable({
  name: 'c-block-macro-close',
  help: 'A regular expression for the macros that end what `c-block-macro-open` begins.',
});

export const indentPreprocessorContin = numberVariable({
  name: 'indent-preprocessor-contin',
  help: 'If nonzero, C mode indents the lines that continue a preprocessor line. If zero, it leaves them alone.',
  initial: 0,
});

export const cAlignContinLines = numberVariable({
  name: 'c-align-contin-lines',
  help: `Once set, the last column at which C mode lines a continued line up after an open parenthesis. With 0 it never does.
    See \`c-contin-offset\`.`,
  initial: 48,
  actsOnceSet: true,
});

export const cContinOffset: Variable<number> = {
  ...columns(
    'c-contin-offset',
    `The columns that C mode adds to a continued line that it does not line up. Once this or \`c-align-contin-lines\` is set, they
      are added to two steps, or to one if that is 0. Until then such a line gets one step.`,
  ),
  actsOnceSet: true,
};

const onceSet = (name: string, initial: number, what: string): Variable<number> => ({
  ...columns(name, `Once set, the columns ${what}.`, initial),
  actsOnceSet: true,
});

export const cAlignExtraSpace = onceSet(
  'c-align-extra-space',
  2,
  "that C mode adds to a continued condition that would line up with the statement's body",
);

export const cTopContin = onceSet('c-top-contin', 3, 'by which C mode indents a continued line outside any function');

export const cTopStruct = onceSet(
  'c-top-struct',
  8,
  'by which C mode indents the continued heading of an outermost struct, union or class',
);

export const cAlignOpenParen = numberVariable({
  name: 'c-align-open-paren',
  help: 'If nonzero, C mode puts a lone opening parenthesis under its statement. If zero, it is a continued line.',
  initial: 1,
});

// prettier-ignore
export const cStyleVariables = [
  cIndent, javaIndent, javascriptIndent, closeback, topindent, cBraceOffset, cTopBraces, cParamDecl, cCaseOffset, cLabelIndent,
  cAccessSpecOffset, cAlignBreakWithCase, cIndentAfterExternC, cIndentAfterNamespace, cBlockMacroOpen, cBlockMacroClose,
  indentPreprocessorContin, cAlignContinLines, cContinOffset, cAlignExtraSpace, cTopContin, cTopStruct, cAlignOpenParen,
];
