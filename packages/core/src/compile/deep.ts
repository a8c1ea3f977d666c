import { isArray, isDate, isObject } from '../base/values.ts';
import { elementsOf } from './walk.ts';

/** For each object that was searched, how many levels were left below it. */
type Searched = Map<object, number>;

/** Down to this depth, a cyclic row costs too little to be worth remembering where the search has been. */
const CHEAP_DEPTH = 3;

/** Makes the function that says whether some value in a row passes, down to `maxDepth` levels of objects. */
export function deepTest(test: (value: unknown) => boolean, maxDepth: number): (row: unknown) => boolean {
  function search(value: unknown, levels: number, searched: Searched | undefined): boolean {
    if (!isObject(value) || isDate(value)) return test(value);
    if (searched) {
      if ((searched.get(value) ?? -1) >= levels) return false;
      searched.set(value, levels);
    }
    if (isArray(value)) {
      return elementsOf(value).some((element) => !isArray(element) && search(element, levels, searched));
    }
    if (levels === 0) return false;
    for (const key in value) {
      // Engines make this spelling of the own-key check free inside `for...in`.
      if (Object.prototype.hasOwnProperty.call(value, key) && search(value[key], levels - 1, searched)) return true;
    }
    return false;
  }
  return (row) => search(row, maxDepth, maxDepth > CHEAP_DEPTH ? new Map() : undefined);
}
