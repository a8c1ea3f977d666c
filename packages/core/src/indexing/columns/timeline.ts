import { instantOf, UTC } from '../../base/dates.ts';
import type { Column } from './column.ts';
import { codeCount, valueOfCode } from './dictionary.ts';
import { groupBy, lowerBound, sortedDistinct, type Groups } from '../sorted.ts';
import { FEW_ROWS, inSlices, type Steps } from '../steps.ts';

/** A column's dates in the order of time. Text without an offset is placed as if it were UTC. */
export interface Timeline {
  readonly instants: Float64Array;
  readonly codesByInstant: Groups;
  readonly rowsByInstant: Groups;
}

export function* buildTimeline({ dictionary, rowsByCode }: Column): Steps<Timeline> {
  const times = new Float64Array(codeCount(dictionary));
  yield* inSlices(times.length, (from, to) => {
    for (let code = from; code < to; code++) {
      const value = valueOfCode(dictionary, code);
      times[code] = instantOf(typeof value === 'number' ? new Date(value) : value, UTC);
    }
  });
  const instants = sortedDistinct(times.filter((time) => !Number.isNaN(time)));
  if (times.length > FEW_ROWS) yield;
  // What is no date goes to one more group, which no range reaches.
  const places = new Uint32Array(times.length).map((_, code) =>
    Number.isNaN(times[code]) ? instants.length : lowerBound(instants, times[code]!),
  );
  if (times.length > FEW_ROWS) yield;
  const rowPlaces = new Uint32Array(rowsByCode.items.length);
  places.forEach((place, code) => rowPlaces.fill(place, rowsByCode.starts[code], rowsByCode.starts[code + 1]));
  return {
    instants,
    codesByInstant: groupBy(
      places.map((_, code) => code),
      places,
      instants.length + 1,
    ),
    rowsByInstant: groupBy(rowsByCode.items, rowPlaces, instants.length + 1),
  };
}
