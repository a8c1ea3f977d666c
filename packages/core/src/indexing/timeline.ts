import type { Leaf } from '../expression/condition.ts';
import type { TestContext } from '../expression/operator.ts';
import { instantOf, isDateLike, UTC } from '../operators/dates.ts';
import { windowFrom } from '../operators/datetime.ts';
import { codeCount, valueOfCode, type Dictionary } from './dictionary.ts';
import { groupBy, placeOf, sortedDistinct, type Groups } from './sorted.ts';

/** The codes of a dictionary's dates in the order of time. Text without an offset is placed as if it were UTC. */
export interface Timeline {
  readonly instants: Float64Array;
  readonly codesByInstant: Groups;
}

const timelines = /* @__PURE__ */ new WeakMap<Dictionary, Timeline>();

export function timelineOf(dictionary: Dictionary): Timeline {
  let timeline = timelines.get(dictionary);
  if (!timeline) timelines.set(dictionary, (timeline = buildTimeline(dictionary)));
  return timeline;
}

function buildTimeline(dictionary: Dictionary): Timeline {
  const codes: number[] = [];
  const times: number[] = [];
  for (let code = 0; code < codeCount(dictionary); code++) {
    const value = valueOfCode(dictionary, code);
    const time = instantOf(typeof value === 'number' ? new Date(value) : value, UTC);
    if (Number.isNaN(time)) continue;
    codes.push(code);
    times.push(time);
  }
  const instants = sortedDistinct(times);
  return {
    instants,
    codesByInstant: groupBy(
      codes,
      times.map((time) => placeOf(instants, time)),
      instants.length,
    ),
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
