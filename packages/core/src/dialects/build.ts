import { joinPath } from '../expression/path.ts';
import type { Fields } from '../base/values.ts';

export const allOf = (parts: Fields[]): Fields => (parts.length > 1 ? { $and: parts } : (parts[0] ?? {}));

export const anyOf = (parts: Fields[]): Fields => (parts.length === 1 ? parts[0]! : { $or: parts });

/** The condition that holds for no value. */
export const matchNone = (): Fields => anyOf([]);

export const notAnArray = (): Fields => ({ $not: { $type: 'array' } });

/** Keys that are taken literally. Without any, they lead to the value at hand. */
export type Keys = readonly string[];

export const atPath = (keys: Keys, condition: Fields): Fields =>
  keys.length > 0 ? { [joinPath(keys)]: condition } : condition;

/** A condition at a dotted path in which nothing but the dots is special. */
export const atField = (field: string, condition: Fields): Fields => atPath(field.split('.'), condition);

const isIndex = (key = ''): boolean => /^\d+$/.test(key);

/**
 * The condition that one and the same value at a path, or element there, passes all the operators of a test. Written
 * side by side, each could pick another element of an array. So there is one alternative for no array on the path, and
 * one `$elemMatch` for each place at which the last array may be. The test must have a `$type`, which no array passes.
 */
export function oneValueAt(keys: Keys, test: Fields): Fields {
  const withArrayAfter = (length: number): Fields =>
    atPath(keys.slice(0, length), { $elemMatch: withoutArrayAfter(keys, length, test) });

  const alternatives = [withoutArrayAfter(keys, 0, test)];
  if (keys.length === 0) alternatives.push(withArrayAfter(0));
  for (let length = 1; length <= keys.length; length++) {
    if (!isIndex(keys[length])) alternatives.push(withArrayAfter(length));
  }
  return anyOf(alternatives);
}

/** The condition that the keys from `start` on lead to a value that passes, and meet no array on the way. */
function withoutArrayAfter(keys: Keys, start: number, test: Fields): Fields {
  const guards: Fields[] = [];
  // The row itself needs no guard. Nor does an array before an index, which picks one element.
  for (let end = Math.max(start, 1); end < keys.length; end++) {
    if (!isIndex(keys[end])) guards.push(atPath(keys.slice(start, end), notAnArray()));
  }
  return allOf([...guards, atPath(keys.slice(start), test)]);
}

/** Text as it stands in a `$like` pattern. */
export const escapeLike = (text: string): string => text.replace(/[%_\\]/g, '\\$&');
