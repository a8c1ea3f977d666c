import { instantOf, UTC } from '../base/dates.ts';
import type { Column } from './column.ts';
import { codeCount, valueOfCode } from './dictionary.ts';
import { groupBy, lowerBound, sortedDistinct, type Groups } from './sorted.ts';

/** A column's dates in the order of time. Text without an offset is placed as if it were UTC. */
export interface Timeline {
  readonly instants: Float64Array;
  readonly codesByInstant: Groups;
  readonly rowsByInstant: Groups;
}

const timelines = /* @__PURE__ */ new WeakMap<Column, Timeline>();

export function timelineOf(column: Column): Timeline {
  if (!timelines.has(column)) timelines.set(column, buildTimeline(column));
  return timelines.get(column)!;
}

function buildTimeline({ dictionary, rowsByCode }: Column): Timeline {
  const times = new Float64Array(codeCount(dictionary)).map((_, code) => {
    const value = valueOfCode(dictionary, code);
    return instantOf(typeof value === 'number' ? new Date(value) : value, UTC);
  });
  const instants = sortedDistinct(times.filter((time) => !Number.isNaN(time)));
  // What is no date goes to one more group, which no range reaches.
  const places = Uint32Array.from(times, (time) => (Number.isNaN(time) ? instants.length : lowerBound(instants, time)));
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
