import { keyOf } from '../../base/key.ts';
import { FilterError } from '../../expression/errors.ts';
import { MAX_NESTING } from '../../expression/limits.ts';
import { snapshot } from '../../expression/snapshot.ts';
import { isArray, isPlainObject } from '../../base/values.ts';

/** An expression or options as they were at one moment, out of reach of later edits. */
export interface Captured {
  value?: unknown;
  /** Equal for equal structures that hold the same functions and class instances. */
  key: string;
  /** Set if the value could not even be copied. */
  error?: FilterError;
}

/** The order in which an object's keys were written means nothing. */
function inKeyOrder(value: unknown): unknown {
  if (isArray(value)) return value.map(inKeyOrder);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((name) => [name, inKeyOrder(value[name])]),
  );
}

function structureOf(value: unknown, identify?: () => string): string {
  return keyOf(inKeyOrder(value), identify);
}

/** A copy counts a list and an operand as levels where the parser does not, so it gets room for all that is valid. */
export function copyOf<V>(value: V): V {
  return snapshot(value, { maxDepth: 4 * MAX_NESTING });
}

/** Hands back a `FilterError` to be reported. Anything else is a fault in the caller's own code, and is thrown on. */
export function reportable(error: unknown): FilterError {
  if (error instanceof FilterError) return error;
  throw error;
}

/** Copies a value, reading all of it so that a framework tracks all of it. Keeps `previous` if nothing differs. */
export function capture(previous: Captured | undefined, read: () => unknown): Captured {
  let next: Captured;
  try {
    const value = copyOf(read());
    next = { value, key: structureOf(value) };
  } catch (thrown) {
    const error = reportable(thrown);
    next = { error, key: error.message };
  }
  return previous?.key === next.key ? previous : next;
}

/** Equal for values that differ in nothing but the identity of functions and class instances. */
export function shapeOf(value: unknown): string {
  return structureOf(value, () => '');
}

/** Whether two values differ in nothing but the identity of functions and class instances, which cannot be compared. */
export function sameShape(a: Captured, b: Captured): boolean {
  return a.key === b.key || (!a.error && !b.error && shapeOf(a.value) === shapeOf(b.value));
}
