import { elementsOf, valuesReader } from '../compile/walk.ts';
import { joinPath, splitPath } from '../expression/path.ts';
import { isArray, isDate, isObject } from '../base/values.ts';
import { fitsNumbers } from '../indexing/folded-text.ts';
import { searchableText } from '../operators/search-terms.ts';
import type { FindOptions } from './find-rows.ts';
import type { Finder } from './finder.ts';
import { rangesIn } from './ranges.ts';
import type { SearchMatch } from './types.ts';

/** Makes the function that lists the values of a row in which some term occurs. It looks where `deepTest` does. */
export function matchLister(
  finders: readonly Finder[],
  { fields, maxDepth }: FindOptions,
): (row: unknown) => SearchMatch[] {
  const readers = [...new Set(fields.map(({ field }) => field))].map((field) => ({
    prefix: [field],
    read: valuesReader(splitPath(field)),
  }));
  if (!readers.length) readers.push({ prefix: [], read: (row) => [row] });
  const readsNumbers = finders.some(fitsNumbers);

  return (row) => {
    const matches: SearchMatch[] = [];
    const look = (value: unknown, prefix: readonly string[], keys: readonly string[]): void => {
      if (isArray(value)) {
        for (const element of elementsOf(value)) if (!isArray(element)) look(element, prefix, keys);
      } else if (isObject(value)) {
        if (keys.length < maxDepth && !isDate(value))
          for (const key of Object.keys(value)) look(value[key], prefix, [...keys, key]);
      } else if (readsNumbers || typeof value !== 'number') {
        const text = searchableText(value) ?? '';
        const ranges = rangesIn(text, finders);
        if (ranges.length)
          matches.push({ field: [...prefix, ...keys.map((key) => joinPath([key]))].join('.'), value: text, ranges });
      }
    };
    for (const { prefix, read } of readers) for (const value of read(row)) look(value, prefix, []);
    return matches;
  };
}
