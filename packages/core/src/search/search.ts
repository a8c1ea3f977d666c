import { deepTest } from '../compile/deep.ts';
import { checkData } from '../run/data.ts';
import { indexOf } from '../run/indexed.ts';
import { walker } from '../compile/walk.ts';
import { splitPath } from '../expression/path.ts';
import { readSettings } from '../expression/settings.ts';
import { isArray } from '../base/values.ts';
import { eachPosition } from '../indexing/bitmap.ts';
import { storeOf } from '../indexing/create-index.ts';
import { fitsNumbers } from '../indexing/folded-text.ts';
import { createStore } from '../indexing/store.ts';
import { foldForSearch, searchableText } from '../operators/search-terms.ts';
import { readSearchFields } from './fields.ts';
import { checkSearch, findRows, type FindOptions, type Found } from './find-rows.ts';
import { findersOf, type Finder } from './finder.ts';
import { matchLister } from './matches.ts';
import { readOptions } from './options.ts';
import type { SearchOptions, SearchResult } from './types.ts';

/** Rows without an index may have been edited, so nothing is kept. One pass leaves only the matches to be indexed. */
function rowsWithEvery<T>(data: Iterable<T>, finders: readonly Finder[], { fields, maxDepth }: FindOptions): T[] {
  const tests = finders.map((finder) => {
    const readsNumbers = fitsNumbers(finder);
    const occurs = deepTest(
      (value) =>
        (readsNumbers || typeof value !== 'number') && !!finder.find(foldForSearch(searchableText(value) ?? '')),
      maxDepth,
    ) as (value: unknown) => boolean;
    return fields.length ? fields.map(({ field }) => walker(splitPath(field), occurs)) : [occurs];
  });
  const rows = isArray(data) ? (data as readonly T[]) : [...data];
  return rows.filter((row) => tests.every((inFields) => inFields.some((holds) => holds(row))));
}

/** The positions of the `count` best rows, the earlier first among equals. Most rows cost one comparison. */
function bestPositions({ rows, scoreOf }: Found, count: number): number[] {
  let kept: number[] = [];
  let cutoff = -1;
  const trim = (): number[] => (kept = kept.sort((left, right) => scoreOf(right) - scoreOf(left)).slice(0, count));
  eachPosition(rows, (position) => {
    if (scoreOf(position) > cutoff && kept.push(position) > 2 * count) cutoff = scoreOf(trim().at(-1)!);
  });
  return trim();
}

/**
 * The rows that `$search` selects, best first. Pass an index to search the same rows again and again.
 *
 * @example search(cities, 'sao paolo', { fields: ['name'], fuzzy: true, limit: 5 })
 */
export function search<T>(data: Iterable<T>, text: string, options?: NoInfer<SearchOptions<T>>): SearchResult<T>[] {
  const { fields, fuzzy = false, limit: most } = readOptions(text, options);
  const { maxDepth, limit } = readSettings({ limit: most });
  const how: FindOptions = { fields: readSearchFields(fields, 'fields'), fuzzy, maxDepth };
  checkSearch(text, how);
  checkData(data);
  const finders = findersOf(text, fuzzy);
  const store = indexOf(data) ? storeOf(data) : createStore(rowsWithEvery(data, finders, how));
  const found = findRows(store, text, how);
  const matchesIn = matchLister(finders, how);
  return bestPositions(found, limit).map((position) => {
    const item = store.rows[position] as T;
    return { item, score: found.scoreOf(position), matches: finders.length ? matchesIn(item) : [] };
  });
}
