// Extensions watch for an insertion that ends in a character such as `>`, take it for typing, and add a closing tag.
// They leave a replacement alone, so an insertion of ours is sent as one.
import type { ChunkedText } from './chunked-text';
import { type Edit, isHighSurrogate, isLowSurrogate } from './edit';

const endsInPunctuation = /[!-/:-@[-`{-~]$/;

/** Edits with the same effect on `base`, of which none looks like the typing of punctuation. They are in order. */
export function unlikeTyping(edits: Edit[], base: ChunkedText): Edit[] {
  let taken = 0;
  return edits.flatMap((edit, index) => {
    const isSuspect = edit.from === edit.to && endsInPunctuation.test(edit.text.slice(-1));
    const sent = isSuspect ? disguised(edit, base, taken, edits.at(index + 1)?.from ?? base.length) : [edit];
    taken = sent[0].to;
    return sent;
  });
}

/** Takes in a neighbour that lies between `first` and `last`, on the same line if it can. */
function disguised(edit: Edit, base: ChunkedText, first: number, last: number): Edit[] {
  const { from: at, text } = edit;
  const from = at > first ? at - (isLowSurrogate(base.codeAt(at - 1)) ? 2 : 1) : at;
  const to = at < last ? at + (isHighSurrogate(base.codeAt(at)) ? 2 : 1) : at;
  const [before, after] = [base.slice(Math.max(first, from), at), base.slice(at, Math.min(to, last))];
  if (before !== '' && (before !== '\n' || after === ''))
    return [{ from: at - before.length, to: at, text: before + text }];
  if (after !== '') return [{ from: at, to: at + after.length, text: text + after }];
  // An empty document has no neighbour. Of two insertions, the watchers go by the first.
  const cut = text.search(/[\w\s]/) + 1;
  return cut === 0 ? [edit] : [text.slice(0, cut), text.slice(cut)].map((piece) => ({ ...edit, text: piece }));
}
