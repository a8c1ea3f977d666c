import { isList, isMap, listIn } from '../base/collections.ts';
import { plainValue } from '../base/value-objects.ts';
import { isDate, isMadeByObject, isObject, type Fields } from '../base/values.ts';
import { STEPS_BEFORE_REMEMBERING } from './revisits.ts';
import { elementsOf } from './walk.ts';

/**
 * Makes the function that says whether some value in a row passes, down to `maxDepth` levels of objects. A value object
 * is tested as its plain value. During a test, `keys` holds the keys that lead to the value.
 */
export function deepTest(
  test: (value: unknown) => boolean,
  maxDepth: number,
  keys?: string[],
): (row: unknown) => boolean {
  let steps = 0;
  /** For each object that was searched, how many levels were left below it. */
  let searched: Map<object, number> | undefined;

  function isRevisit(value: object, levels: number): boolean {
    steps += 1;
    if (steps < STEPS_BEFORE_REMEMBERING) return false;
    searched ??= new Map();
    if ((searched.get(value) ?? -1) >= levels) return true;
    searched.set(value, levels);
    return false;
  }

  function search(value: unknown, levels: number): boolean {
    if (!isObject(value)) return test(value);
    const isInstance = !isMadeByObject(value);
    if (isInstance && isDate(value)) return test(value);
    const list = isInstance && listIn(value);
    if (list) {
      return !isRevisit(value, levels) && elementsOf(list).some((part) => !isList(part) && search(part, levels));
    }
    const plain = plainValue(value);
    if (plain !== value) return test(plain);
    if (levels === 0 || isRevisit(value, levels)) return false;
    return searchFields(isInstance && isMap(value) ? fieldsOfMap(value) : value, levels - 1);
  }

  function searchFields(fields: Fields, levels: number): boolean {
    for (const key in fields) {
      // Engines make this spelling of the own-key check free inside `for...in`.
      if (!Object.prototype.hasOwnProperty.call(fields, key)) continue;
      keys?.push(key);
      const value = fields[key];
      const isFound = typeof value === 'object' ? search(value, levels) : test(value);
      keys?.pop();
      if (isFound) return true;
    }
    return false;
  }

  return (row) => {
    steps = 0;
    searched = undefined;
    return search(row, maxDepth);
  };
}

/** The entries that a path can name. */
export function fieldsOfMap(map: ReadonlyMap<unknown, unknown>): Fields {
  return Object.fromEntries([...map].filter(([key]) => typeof key === 'string' || typeof key === 'number'));
}
