import { joinPath } from '../expression/path.ts';
import type { Fields } from '../base/values.ts';

export const allOf = (parts: Fields[]): Fields => (parts.length > 1 ? { $and: parts } : (parts[0] ?? {}));

export const anyOf = (parts: Fields[]): Fields => (parts.length === 1 ? parts[0]! : { $or: parts });

export const nothing = (): Fields => anyOf([]);

export const notAnArray = (): Fields => ({ $not: { $type: 'array' } });

/** Keys that are taken literally. Without any, they lead to the value at hand. */
export type Keys = readonly string[];

export const atPath = (keys: Keys, condition: Fields): Fields =>
  keys.length ? { [joinPath(keys)]: condition } : condition;

/** A condition at a dotted path in which nothing but the dots is special. */
export const atField = (field: string, condition: Fields): Fields => atPath(field.split('.'), condition);

const isIndex = (key = ''): boolean => /^\d+$/.test(key);

/**
 * The condition that one value at a path, or one element there, passes all the operators of a test that has a `$type`.
 * Side by side they could each pick another element, so there is a case for each place that the last array may have.
 */
export function oneValueAt(keys: Keys, test: Fields): Fields {
  const below = (start: number): Fields => {
    const rest = keys.slice(start);
    // An index picks one element, so the array before it leaves no choice.
    const holders = rest.flatMap((key, end) => (isIndex(key) || !(start + end) ? [] : [rest.slice(0, end)]));
    return allOf([...holders.map((holder) => atPath(holder, notAnArray())), atPath(rest, test)]);
  };
  const inArrayAt = (end: number): Fields => atPath(keys.slice(0, end), { $elemMatch: below(end) });
  return anyOf([
    below(0),
    ...(keys.length ? keys.flatMap((_, at) => (isIndex(keys[at + 1]) ? [] : [inArrayAt(at + 1)])) : [inArrayAt(0)]),
  ]);
}

/** Text as it stands in a `$like` pattern. */
export const escapeLike = (text: string): string => text.replace(/[%_\\]/g, '\\$&');
