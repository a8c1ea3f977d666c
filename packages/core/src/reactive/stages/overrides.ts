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

/** The data as a hook hands it back: an array as it is, and an index or any other iterable as its rows. */
export function asArray<T>(data: FilterData<T>): T[] {
  return Array.isArray(data) ? data : Array.from(data ?? []);
}

/** What to scan: an index itself, for its speed, and otherwise the rows, as an iterator can be read only once. */
export function scannable<T>(data: FilterData<T>, rows: T[]): FilterData<T> {
  return Array.isArray(data) || lengthOf(data) === undefined ? rows : data;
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
export function overrideActions<T>(send: (command: OverrideCommand<T>) => void): FilteredStateActions<T> {
  return {
    setData: (data) =>
      send((overrides, given) => ({
        ...overrides,
        data: {
          value: typeof data === 'function' ? data(asArray(overrides.data ? overrides.data.value : given)) : data,
        },
      })),
    setExpression: (value) => send((overrides) => ({ ...overrides, expression: { value } })),
    reset: () => send(() => ({})),
  };
}
