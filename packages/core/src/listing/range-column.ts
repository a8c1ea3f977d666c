import { instantOf } from '../base/dates.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { plainValue } from '../base/value-objects.ts';
import { isNumeric } from '../base/values.ts';
import type { Settings } from '../expression/settings.ts';
import { eachRun, type Bitmap } from '../indexing/bitmap.ts';
import { finish, type Steps } from '../indexing/steps.ts';
import type { Store } from '../indexing/store.ts';
import { carryRowValues } from './carry-row-values.ts';
import { readerOf } from './field.ts';
import { readRowValues, startOf, type RowValues } from './row-values.ts';
import type { RangeFigures } from './types.ts';

/** Each row's finite numbers at a field, and its dates as epoch milliseconds. */
export interface RangeColumn {
  numbers: RowValues<Float64Array>;
  /** It stays set when the last date goes. */
  hasDates: boolean;
}

function* readRange(rows: readonly unknown[], field: string, settings: Settings): Steps<RangeColumn> {
  const zone = zoneNamed(settings.timeZone);
  let hasDates = false;
  const numbers = yield* readRowValues(rows, { field, settings, Values: Float64Array }, (given) => {
    const value = plainValue(given);
    const number = isNumeric(value) ? Number(value) : instantOf(value, zone);
    if (!Number.isFinite(number)) return undefined;
    if (!isNumeric(value)) hasDates = true;
    return number;
  });
  return { numbers, hasDates };
}

export function rangeColumn(store: Store<unknown>, field: string, settings: Settings): RangeColumn {
  return store.built<RangeColumn>({
    key: ['range', field, readerOf(field, settings)?.key, settings.timeZone],
    build: (rows) => readRange(rows, field, settings),
    carry(column, change, addedRows) {
      const added = finish(readRange(addedRows, field, settings));
      column.numbers = carryRowValues(column.numbers, added.numbers, change);
      column.hasDates ||= added.hasDates;
    },
  });
}

export function rangeFigures(min: number, max: number, sum: number, count: number): RangeFigures {
  if (!count) return { min: null, max: null, avg: null, sum: 0, count: 0 };
  return { min, max, avg: sum / count, sum, count };
}

/** The figures of the values that some rows have. */
export function aggregateValues({ numbers }: RangeColumn, rows: Bitmap): RangeFigures {
  const { values, starts } = numbers;
  // Engines update a number in an object's field in place, but allocate each one that a closure's variable takes.
  const running = { min: Infinity, max: -Infinity, sum: 0, count: 0 };
  eachRun(rows, (fromRow, toRow) => {
    const start = startOf(starts, fromRow);
    const end = startOf(starts, toRow);
    let { min, max, sum } = running;
    for (let index = start; index < end; index++) {
      const value = values[index]!;
      if (value < min) min = value;
      if (value > max) max = value;
      sum += value;
    }
    running.min = min;
    running.max = max;
    running.sum = sum;
    running.count += end - start;
  });
  return rangeFigures(running.min, running.max, running.sum, running.count);
}
