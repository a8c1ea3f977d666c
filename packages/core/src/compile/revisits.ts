// Rows may point back at their parents, so the ways to an object can multiply with each step. Past a number of steps
// that ordinary rows do not reach, what has been visited is remembered.
import { isObject } from '../base/values.ts';

export const STEPS_BEFORE_REMEMBERING = 200;

/** What the tests inside one `$elemMatch` have done during its current call. */
export interface Nesting {
  steps: number;
  /** By test and then by list. */
  verdicts: Map<unknown, Map<object, unknown>> | undefined;
}

export const createNesting = (): Nesting => ({ steps: 0, verdicts: undefined });

type ListTest<Verdict> = (list: unknown) => Verdict;

/** The outermost test. Rows may change between its calls, so each starts afresh. */
export function startingAfresh<Verdict>(test: ListTest<Verdict>, nesting: Nesting): ListTest<Verdict> {
  return (list) => {
    nesting.steps = 0;
    nesting.verdicts = undefined;
    return test(list);
  };
}

export function remembering<Verdict>(test: ListTest<Verdict>, nesting: Nesting): ListTest<Verdict> {
  return (list) => {
    nesting.steps += 1;
    if (nesting.steps < STEPS_BEFORE_REMEMBERING || !isObject(list)) return test(list);
    nesting.verdicts ??= new Map();
    const known = nesting.verdicts.get(test) ?? new Map<object, unknown>();
    nesting.verdicts.set(test, known);
    if (!known.has(list)) known.set(list, test(list));
    return known.get(list) as Verdict;
  };
}
