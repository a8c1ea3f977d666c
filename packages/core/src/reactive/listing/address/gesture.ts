import { shapeOf, type Captured } from '../../stages/capture.ts';
import { fieldsOf, stateIn } from '../inputs.ts';

/** Names the gesture that a change belongs to, if it changes nothing but the search text or nothing but one range. */
export function gestureOf(from: Captured, to: Captured): string | undefined {
  const [before, after] = [stateIn(from), stateIn(to)];
  const differs = (a: unknown, b: unknown): boolean => shapeOf(a) !== shapeOf(b);
  const ignored = { search: '', ranges: {}, page: 1 };
  if (differs({ ...before, ...ignored }, { ...after, ...ignored })) return undefined;

  const oldRanges = fieldsOf(before.ranges);
  const newRanges = fieldsOf(after.ranges);
  const gestures = Object.keys({ ...oldRanges, ...newRanges })
    .filter((field) => differs(oldRanges[field], newRanges[field]))
    .map((field) => `drag ${field}`);
  if (differs(before.search, after.search)) gestures.push('type');
  return gestures.length === 1 ? gestures[0] : undefined;
}
