import type { Test } from '../expression/operator.ts';
import { isArray, isDate, isObject } from '../base/values.ts';
import { elementsOf } from './walk.ts';

/** Makes the function that says whether some value in a row passes, down to `maxDepth` levels of objects. */
export function deepTest(test: Test, maxDepth: number): Test {
  const search = (value: unknown, levels: number, seen: Map<unknown, number> | false): boolean => {
    if (!isObject(value) || isDate(value)) return test(value);
    if (seen && (seen.get(value)! >= levels || !seen.set(value, levels))) return false;
    if (isArray(value)) return elementsOf(value).some((element) => !isArray(element) && search(element, levels, seen));
    // Engines make this spelling of the own-key check free inside `for...in`.
    if (levels)
      for (const key in value)
        if ({}.hasOwnProperty.call(value, key) && search(value[key], levels - 1, seen)) return true;
    return false;
  };
  // To three levels, a cyclic row costs too little to be worth remembering where the search has been.
  return (row) => search(row, maxDepth, maxDepth > 3 && new Map());
}
