import type { Expression } from '../../types/index.ts';
import type { FilterData, FilteredStateActions } from '../types.ts';
import { lengthOf } from './scan.ts';

/** What the setters have put in place of a hook's arguments. Whatever is absent follows the argument. */
export interface Overrides<T> {
  /** Boxed, so that setting the same array again, as a Svelte store does after an edit in place, counts as a change. */
  data?: { value: FilterData<T> };
  /** Boxed, because `undefined` is an expression too. */
  expression?: { value: Expression<T> };
}

/** A call of a setter: from the overrides and the data argument to the next overrides. */
export type OverrideCommand<T> = (overrides: Overrides<T>, given: FilterData<T>) => Overrides<T>;

/** The value of an override, or the hook's argument if there is none. */
export function valueOr<V>(overridden: { value: V } | undefined, given: V): V {
  return overridden ? overridden.value : given;
}

/** The data as a hook returns it: an array as it is, and an index or any other iterable as its rows. */
export function asArray<T>(data: FilterData<T>): T[] {
  return Array.isArray(data) ? data : Array.from(data ?? []);
}

/** What to scan: an index itself, for its speed, and otherwise the rows, as an iterator can be read only once. */
export function scannable<T>(data: FilterData<T>, rows: T[]): FilterData<T> {
  const isIndex = !Array.isArray(data) && lengthOf(data) !== undefined;
  return isIndex ? data : rows;
}

/** Applies setter calls in the order in which they were made. */
export function override<T>(
  previous: Overrides<T> | undefined,
  given: FilterData<T>,
  commands: readonly OverrideCommand<T>[],
): Overrides<T> {
  return commands.reduce((overrides, command) => command(overrides, given), previous ?? {});
}

/** The functions that a hook with its own state returns. */
export function overrideActions<T>(dispatch: (command: OverrideCommand<T>) => void): FilteredStateActions<T> {
  return {
    setData(data) {
      dispatch((overrides, given) => {
        const current = valueOr(overrides.data, given);
        const value = typeof data === 'function' ? data(asArray(current)) : data;
        return { ...overrides, data: { value } };
      });
    },
    setExpression: (value) => dispatch((overrides) => ({ ...overrides, expression: { value } })),
    reset: () => dispatch(() => ({})),
  };
}
