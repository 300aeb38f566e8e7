import type { Case } from '../../../support/cases';

// prettier-ignore
export const cases: Case[] = [
  ['‸', 'C-X (', '‸', { modes: /Def/, says: /Remembering/ }],
  ['‸a\nb\nc', 'C-X ( - C-A C-N C-X )', '-a\n‸b\nc', { says: /Keyboard macro defined/ }],
  ['‸a\nb\nc\n', 'C-X ( - C-A C-N C-X ) C-U 2 C-X e', '-a\n-b\n-c\n‸'],
  ['‸', 'C-X ( a C-X ) C-F-4 e', 'aae‸'],
  ['‸', 'C-X ( a C-X ) C-U C-X ( b C-X ) C-X e', 'aabab‸'],
  ['‸', 'C-X ( a C-X ) C-X ( C-X e b C-X ) C-X e', 'aabab‸'],
  ['‸a x b x c', 'C-X ( C-S x <Enter> ! C-X ) C-U 9 C-X e', 'a x! b x!‸ c', { says: /Not found: x/ }],
  ['‸a x b x c', 'C-X ( C-S x C-X ) C-X e !', 'a x b x!‸ c'],
  ['‸a b c', 'C-X ( A-x forward-word <Enter> . C-X ) C-X e', 'a. b.‸ c'],
  ['‸ab', 'C-X ( x C-W y C-X ) C-X e', 'xyxy‸ab'],
  ['‸a (b) c', 'C-X ( A-C-F x C-X ) C-X e', 'a (b)x‸ c', { says: /No bracketed group/ }],
  ['‸', 'C-X ( ab C-X ) C-U 3 C-X e F-9', 'ab‸'],
  ['‸', 'C-X ( a C-X ) A-x name-kbd-macro <Enter> mine <Enter> C-X ( b C-X ) C-U 2 A-x mine <Enter>', 'abaa‸'],
  ['‸', 'C-X ( a C-X ) C-X A-n bound <Enter> C-C C-Z C-C C-Z', 'aa‸'],
  ['‸', 'A-x record-kbd-macro <Enter> a A-x record-kbd-macro <Enter> C-X e', 'aa‸'],
  ['‸', 'C-X ( a S-F-4 1 S-F-4 b C-X ) C-X e 22 S-F-4', 'a1ba22b‸'],
  ['‸', 'C-X ( " C-A A-f C-X ) C-A C-K A-x insert-macro <Enter> <Enter>', '(define-macro "last-kbd-macro" "\\"C-AA-f")\n‸'],
  ['‸', 'C-X e', '‸', { says: /No keyboard macro/, only: 'memory' }],
  ['‸', 'C-X )', '‸', { says: /No macro is being recorded/ }],
  ['‸a\nb\nc\n', 'C-X ( # C-F y F-9 C-A C-N C-X ) C-U 2 C-X e', '#a\n#b\n#c\n‸'],
  ['‸', 'C-X ( 2 <Enter> C-X ) <Enter> C-X g C-X e', '2\n‸\n'],
];
