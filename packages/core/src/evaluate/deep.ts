import { isArray, isObject } from '../expression/values.ts';
import { someElement } from './walk.ts';

/** To this depth a cyclic row costs too little to be worth remembering where the search has been. */
const SHALLOW = 3;

/** Makes the function that says whether some value in a row passes, down to `maxDepth` levels of objects. */
export function deepTest(test: (value: unknown) => boolean, maxDepth: number): (row: unknown) => boolean {
  const search = (value: unknown, levels: number, seen?: Map<unknown, number>): boolean => {
    if (!isObject(value) || value instanceof Date) return test(value);
    if (seen) {
      if (seen.get(value)! >= levels) return false;
      seen.set(value, levels);
    }
    if (isArray(value)) return someElement(value, (element) => !isArray(element) && search(element, levels, seen));
    if (levels > 0)
      for (const key in value) if (Object.hasOwn(value, key) && search(value[key], levels - 1, seen)) return true;
    return false;
  };
  return (row) => search(row, maxDepth, maxDepth > SHALLOW ? new Map() : undefined);
}
