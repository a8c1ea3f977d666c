import { identityOf, keyOf } from '../../base/key.ts';
import { toMapPoint } from '../../base/points.ts';
import { isArray, isPlainObject } from '../../base/values.ts';
import { declarationIn } from '../../expression/declaration.ts';
import { FilterError } from '../../expression/errors.ts';
import { MAX_NESTING } from '../../expression/limits.ts';
import { snapshot } from '../../expression/snapshot.ts';

/** An expression or options as they were at one moment, out of reach of later edits. */
export interface Captured {
  value?: unknown;
  /** Equal for equal structures that hold the same functions and class instances. */
  key: string;
  /** Set if the value could not even be copied. */
  error?: FilterError;
}

/** A copy with the keys of each object sorted, since their order means nothing. */
function inKeyOrder(value: unknown): unknown {
  if (isArray(value)) return value.map(inKeyOrder);
  if (!isPlainObject(value)) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, inKeyOrder(value[name])]));
}

/** A declaration counts by what it declares, so that it can be written inline, and a map's point by where it is too. */
function structureOf(value: unknown, identify: (instance: object) => string = identityOf): string {
  return keyOf(inKeyOrder(value), (instance) => {
    const fields = declarationIn(instance)?.fields;
    if (!fields) return identify(instance) + keyOf(toMapPoint(instance) ?? '');
    // These two follow from the rest, and are new in each declaration.
    const written = fields.map((field) => ({ ...field, convert: undefined, isBound: undefined }));
    return structureOf(written, identify);
  });
}

/** A copy counts lists and operands as levels, which the parser does not. This leaves room for any valid expression. */
const MAX_COPY_DEPTH = 4 * MAX_NESTING;

export function copyOf<V>(value: V): V {
  return snapshot(value, { maxDepth: MAX_COPY_DEPTH });
}

/** Returns a `FilterError`, for the hook to report. Anything else comes from the app's own code, and is rethrown. */
export function filterErrorOrThrow(error: unknown): FilterError {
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
    const error = filterErrorOrThrow(thrown);
    next = { error, key: error.message };
  }
  return keepIfEqual(previous, next);
}

/** Keeps the identity of `previous` if `next` is equal to it. */
export function keepIfEqual(previous: Captured | undefined, next: Captured): Captured {
  return previous?.key === next.key ? previous : next;
}

/** Equal for values that differ in nothing but the identity of functions and class instances. */
export function shapeOf(value: unknown): string {
  return structureOf(value, () => '');
}

/** Whether two values differ in nothing but the identity of functions and class instances, which cannot be compared. */
export function sameShape(a: Captured, b: Captured): boolean {
  if (a.key === b.key) return true;
  if (a.error || b.error) return false;
  return shapeOf(a.value) === shapeOf(b.value);
}
