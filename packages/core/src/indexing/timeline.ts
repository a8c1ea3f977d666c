import type { Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { instantOf, isDateLike, UTC } from '../base/dates.ts';
import { windowFrom } from '../operators/datetime.ts';
import type { Column } from './column.ts';
import { codeCount, valueOfCode } from './dictionary.ts';
import { groupBy, placeOf, sortedDistinct, type Groups } from './sorted.ts';

/** A column's dates in the order of time. Text without an offset is placed as if it were UTC. */
export interface Timeline {
  readonly instants: Float64Array;
  readonly codesByInstant: Groups;
  readonly rowsByInstant: Groups;
}

const timelines = /* @__PURE__ */ new WeakMap<Column, Timeline>();

export function timelineOf(column: Column): Timeline {
  let timeline = timelines.get(column);
  if (!timeline) timelines.set(column, (timeline = buildTimeline(column)));
  return timeline;
}

function buildTimeline({ dictionary, rowsByCode }: Column): Timeline {
  const times = new Float64Array(codeCount(dictionary)).map((_, code) => {
    const value = valueOfCode(dictionary, code);
    return instantOf(typeof value === 'number' ? new Date(value) : value, UTC);
  });
  const instants = sortedDistinct(times.filter((time) => !Number.isNaN(time)));
  // What is no date goes to one more group, which no range reaches.
  const places = Uint32Array.from(times, (time) => (Number.isNaN(time) ? instants.length : placeOf(instants, time)));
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

/** Where a leaf's range of dates begins and ends, give or take time zones, if it is such a range. */
export function roughDateRange(
  { operator, operand }: Leaf,
  context: TestContext,
): [from: number, to: number] | undefined {
  let ends: readonly unknown[];
  if (operator === 'msFromNow') ends = windowFrom(context.now(), operand as number);
  else if (operator === '$between') ends = operand as unknown[];
  else if (operator === '$gt' || operator === '$gte') ends = [operand, undefined];
  else if (operator === '$lt' || operator === '$lte') ends = [undefined, operand];
  else return undefined;
  if (!ends.every((end) => end === undefined || isDateLike(end))) return undefined;
  return [ends[0] ? instantOf(ends[0], UTC) : -Infinity, ends[1] ? instantOf(ends[1], UTC) : Infinity];
}
