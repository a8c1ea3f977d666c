import type { Change } from '../indexing/edits/change.ts';
import { startOf, type ArrayOf, type Numbers, type RowValues } from './row-values.ts';

export const valuesOfRows = ({ values, starts }: RowValues<Numbers>, from: number, count: number): Numbers =>
  values.subarray(startOf(starts, from), startOf(starts, from + count));

const arrayLike = <Values extends Numbers>(values: Values, length: number): Values =>
  new (values.constructor as ArrayOf<Values>)(length);

/** Room to grow, so that appending a row does not copy all the others each time. */
const GROWTH = 1.125;

function carryOneEach<Values extends Numbers>(old: Values, added: Values, change: Change): Values {
  let values = old;
  if (change.newCount > old.length) {
    values = arrayLike(old, Math.ceil(change.newCount * GROWTH));
    values.set(old);
  }
  // In this order, no run is overwritten before it has moved.
  const toTheLeft = change.runs.filter(({ from, to }) => to < from);
  const toTheRight = change.runs.filter(({ from, to }) => to > from).reverse();
  for (const { from, to, length } of [...toTheLeft, ...toTheRight]) values.copyWithin(to, from, from + length);
  for (const [at, position] of change.added.entries()) values[position] = added[at]!;
  return values;
}

/** The values after a change, given those of the rows that it added. It may write to `old`. */
export function carryRowValues<Values extends Numbers>(
  old: RowValues<Values>,
  added: RowValues<Values>,
  change: Change,
): RowValues<Values> {
  if (!old.starts && !added.starts) {
    return { values: carryOneEach(old.values, added.values, change), starts: undefined };
  }

  const stretches = [
    ...change.runs.map((run) => ({ source: old, ...run })),
    ...change.added.map((to, from) => ({ source: added, from, to, length: 1 })),
  ].sort((left, right) => left.to - right.to);
  const size = stretches.reduce((sum, { source, from, length }) => sum + valuesOfRows(source, from, length).length, 0);
  const values = arrayLike(old.values, size);
  const starts = new Uint32Array(change.newCount + 1);
  for (const { source, from, to, length } of stretches) {
    values.set(valuesOfRows(source, from, length), starts[to]);
    const oldStarts = source.starts;
    const shift = starts[to]! - startOf(oldStarts, from);
    for (let row = 1; row <= length; row++) starts[to + row] = startOf(oldStarts, from + row) + shift;
  }
  return { values, starts };
}
