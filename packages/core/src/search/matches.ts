import { deepTest } from '../compile/deep.ts';
import { walkerFor } from '../compile/walk.ts';
import { joinPath } from '../expression/path.ts';
import { fitsNumbers } from '../indexing/columns/folded-text.ts';
import { searchableText } from '../operators/search-terms.ts';
import type { Finder } from './finder.ts';
import { rangesIn } from './ranges.ts';
import { rootsOf, type FindOptions, type Root } from './roots.ts';
import type { SearchMatch } from './types.ts';

/** The path of a value that lies at `keys` below a root. */
function pathText({ field }: Root, keys: readonly string[]): string {
  if (field === undefined) return joinPath(keys);
  return keys.length === 0 ? field : `${field}.${joinPath(keys)}`;
}

/** Makes the function that lists the values of a row in which some term occurs. It looks where `$search` does. */
export function matchLister(finders: readonly Finder[], options: FindOptions): (row: unknown) => SearchMatch[] {
  const distinctRoots = new Map(rootsOf(options).map((root) => [root.field, root]));
  const readsNumbers = finders.some(fitsNumbers);
  let matches: SearchMatch[];

  const collectors = Array.from(distinctRoots.values(), (root) => {
    const keys: string[] = [];
    const collect = (value: unknown): boolean => {
      const text = readsNumbers || typeof value !== 'number' ? (searchableText(value) ?? '') : '';
      const ranges = rangesIn(text, finders);
      if (ranges.length > 0) matches.push({ field: pathText(root, keys), value: text, ranges });
      return false;
    };
    return walkerFor(root.path, root.reader, deepTest(collect, options.maxDepth, keys));
  });

  return (row) => {
    matches = [];
    for (const collectIn of collectors) collectIn(row);
    return matches;
  };
}
