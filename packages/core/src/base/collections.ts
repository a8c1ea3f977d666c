import { isArray, isObject } from './values.ts';

/** The tag also holds for a collection from another realm, and for a framework's reactive one. */
export const tagOf = (value: object): unknown => (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag];

export const isSet = (value: unknown): value is ReadonlySet<unknown> => isObject(value) && tagOf(value) === 'Set';

export const isMap = (value: unknown): value is ReadonlyMap<unknown, unknown> =>
  isObject(value) && tagOf(value) === 'Map';

export const isList = (value: unknown): value is readonly unknown[] | ReadonlySet<unknown> =>
  isArray(value) || isSet(value);

/** The entries of an array or a `Set`, and `undefined` for anything else. */
export function listIn(value: unknown): readonly unknown[] | undefined {
  if (isArray(value)) return value;
  return isSet(value) ? [...value] : undefined;
}
