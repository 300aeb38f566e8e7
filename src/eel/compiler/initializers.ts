import { cellsOf, isAggregate, isUnion, type Type } from '../types';
import { SourceError } from './diagnostics';
import type { Declared, Expression, Initializer } from './syntax';

export interface InitialCell {
  offset: number;
  type: Type;
  value: Expression;
}

function fillsArray(type: Type, item: Initializer): item is Expression & { kind: 'string' } {
  return type.kind === 'array' && type.of.kind === 'integer' && item.kind === 'string';
}

/** Matches an initializer with the cells it fills. An array without a size gets it here. */
export function layOut({ at, type, initializer }: Declared): { type: Type; cells: InitialCell[] } {
  const cells: InitialCell[] = [];

  /** Takes what `type` needs from the end of `items`. Returns how many parts it filled. */
  function fill(type: Type, offset: number, items: Initializer[]): number {
    const item = items[items.length - 1];
    if (item.kind === 'list') {
      items.pop();
      const inner = item.items.toReversed();
      const isWhole = inner.length > 0 && (!isAggregate(type) || fillsArray(type, item.items[0]));
      const count = isWhole ? fill(type, offset, inner) : fillParts(type, offset, inner);
      if (inner.length > 0 && type.kind !== 'unknown')
        throw new SourceError(`${at.text} has too many initializers.`, inner[inner.length - 1].at);
      return count;
    }
    if (type.kind === 'array' && fillsArray(type, item)) {
      items.pop();
      if (item.value.length > (type.length ?? Infinity))
        throw new SourceError(`This string is too long for ${at.text}.`, item.at);
      for (let index = 0; index < item.value.length; index++)
        cells.push({
          offset: offset + index,
          type: type.of,
          value: { kind: 'number', at, value: item.value.charCodeAt(index) },
        });
      return item.value.length + 1;
    }
    if (isAggregate(type) && cellsOf(type) > 0) return fillParts(type, offset, items);
    items.pop();
    if (!isAggregate(type)) cells.push({ offset, type, value: item });
    return 1;
  }

  function fillParts(type: Type, offset: number, items: Initializer[]): number {
    let count = 0;
    if (type.kind === 'array') {
      for (; items.length > 0 && count !== type.length; count++)
        fill(type.of, offset + count * cellsOf(type.of), items);
    } else if (type.kind === 'struct') {
      const members = [...(type.members?.values() ?? [])].slice(0, isUnion(type) ? 1 : undefined);
      for (const member of members) if (items.length > 0) fill(member.type, offset + member.offset, items);
    }
    return count;
  }

  if (!initializer) return { type, cells };
  if (isAggregate(type) && initializer.kind !== 'list' && !fillsArray(type, initializer))
    throw new SourceError(`The initializer of ${at.text} needs braces.`, initializer.at);
  const count = fill(type, 0, [initializer]);
  return { type: type.kind === 'array' ? { ...type, length: type.length ?? count } : type, cells };
}
