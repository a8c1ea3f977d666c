import type { Settings } from '../expression/settings.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isNumeric } from '../base/values.ts';
import type { Bitmap } from '../indexing/bitmap.ts';
import type { Store } from '../indexing/store.ts';
import { instantOf } from '../base/dates.ts';
import { eachStretch, readRowValues, type RowValues } from './row-values.ts';
import type { RangeFigures } from './types.ts';

/** Each row's finite numbers at a field, and its dates as epoch milliseconds. */
export function rangeColumn(
  store: Store<unknown>,
  field: string,
  { timeZone }: Settings,
): RowValues<Float64Array> & { hasDates: boolean } {
  return store.built(['range', field, timeZone], () => {
    const zone = zoneNamed(timeZone);
    let hasDates = false;
    const { values, starts } = readRowValues(store.rows, field, (value) => {
      const number = isNumeric(value) ? Number(value) : instantOf(value, zone);
      if (!Number.isFinite(number)) return undefined;
      hasDates ||= !isNumeric(value);
      return number;
    });
    return { values: new Float64Array(values), starts, hasDates };
  });
}

export const rangeFigures = (min: number, max: number, sum: number, count: number): RangeFigures =>
  count ? { min, max, avg: sum / count, sum, count } : { min: null, max: null, avg: null, sum: 0, count: 0 };

/** The figures of the chosen rows' values. */
export function sumUp({ values, starts }: RowValues<Float64Array>, chosen: Bitmap): RangeFigures {
  // In an object's fields, a running number is updated in place; in a closure's variable, each would be allocated.
  const running = { min: Infinity, max: -Infinity, sum: 0, count: 0 };
  eachStretch(starts, chosen, (from, to) => {
    for (let at = from; at < to; at++) {
      const value = values[at]!;
      if (value < running.min) running.min = value;
      if (value > running.max) running.max = value;
      running.sum += value;
    }
    running.count += to - from;
  });
  return rangeFigures(running.min, running.max, running.sum, running.count);
}
