import { elementsOf, valuesReader } from '../compile/walk.ts';
import { joinPath, splitPath } from '../expression/path.ts';
import { isArray, isDate, isObject } from '../base/values.ts';
import { fitsNumbers } from '../indexing/folded-text.ts';
import { searchableText } from '../operators/search-terms.ts';
import type { FindOptions } from './find-rows.ts';
import type { Finder } from './finder.ts';
import { rangesIn } from './ranges.ts';
import type { SearchMatch } from './types.ts';

/** One of the places in a row that a search starts from. */
interface Root {
  /** `undefined` for the whole row. */
  readonly field: string | undefined;
  readonly read: (row: unknown) => unknown[];
}

function rootsOf({ fields }: FindOptions): Root[] {
  if (fields.length === 0) return [{ field: undefined, read: (row) => [row] }];
  const distinct = new Set(fields.map(({ field }) => field));
  return [...distinct].map((field) => ({ field, read: valuesReader(splitPath(field)) }));
}

/** The path of a value that lies at `keys` below a root. */
function pathText({ field }: Root, keys: readonly string[]): string {
  if (field === undefined) return joinPath(keys);
  return keys.length === 0 ? field : `${field}.${joinPath(keys)}`;
}

/** Makes the function that lists the values of a row in which some term occurs. It looks where `$search` does. */
export function matchLister(finders: readonly Finder[], options: FindOptions): (row: unknown) => SearchMatch[] {
  const roots = rootsOf(options);
  const readsNumbers = finders.some(fitsNumbers);

  return (row) => {
    const matches: SearchMatch[] = [];
    const collect = (value: unknown, root: Root, keys: readonly string[]): void => {
      if (isArray(value)) {
        for (const element of elementsOf(value)) {
          if (!isArray(element)) collect(element, root, keys);
        }
      } else if (isObject(value)) {
        if (keys.length >= options.maxDepth || isDate(value)) return;
        for (const key of Object.keys(value)) collect(value[key], root, [...keys, key]);
      } else if (readsNumbers || typeof value !== 'number') {
        const text = searchableText(value) ?? '';
        const ranges = rangesIn(text, finders);
        if (ranges.length > 0) matches.push({ field: pathText(root, keys), value: text, ranges });
      }
    };
    for (const root of roots) {
      for (const value of root.read(row)) collect(value, root, []);
    }
    return matches;
  };
}
