import { deepTest } from '../compile/deep.ts';
import { checkData } from '../run/data.ts';
import { indexOf } from '../run/indexed.ts';
import { walkerFor } from '../compile/walk.ts';
import { declarationIn } from '../expression/declaration.ts';
import { readSettings } from '../expression/settings.ts';
import { isArray } from '../base/values.ts';
import { storeOf } from '../indexing/create-index.ts';
import { fitsNumbers } from '../indexing/folded-text.ts';
import { createStore, type Store } from '../indexing/store.ts';
import { foldForSearch, searchableText } from '../operators/search-terms.ts';
import { bestPositions } from './best-positions.ts';
import { declaredSearchFields, readSearchFields } from './fields.ts';
import { checkSearch, findRows, rootsOf, type FindOptions } from './find-rows.ts';
import { findersOf, type Finder } from './finder.ts';
import { matchLister } from './matches.ts';
import { readOptions } from './options.ts';
import type { SearchOptions, SearchResult } from './types.ts';

/** For each field, or for the whole row, the test of whether a term occurs there. */
function testsFor(finder: Finder, options: FindOptions): ((row: unknown) => boolean)[] {
  const readsNumbers = fitsNumbers(finder);
  const occursInValue = (value: unknown): boolean => {
    if (typeof value === 'number' && !readsNumbers) return false;
    return finder.find(foldForSearch(searchableText(value) ?? '')) !== undefined;
  };
  const occursBelow = deepTest(occursInValue, options.maxDepth);
  return rootsOf(options).map(({ path, reader }) => walkerFor(path, reader, occursBelow));
}

/**
 * The store to rank in. Plain rows may be edited between searches, so they get a new one each time. To keep that
 * cheap, it holds only the rows that have every term.
 */
function storeToSearch<T>(data: Iterable<T>, finders: readonly Finder[], options: FindOptions): Store<T> {
  if (indexOf(data)) return storeOf(data);
  const testsByTerm = finders.map((finder) => testsFor(finder, options));
  const hasEveryTerm = (row: T): boolean => testsByTerm.every((tests) => tests.some((test) => test(row)));
  const rows = isArray(data) ? (data as readonly T[]) : [...data];
  return createStore(rows.filter(hasEveryTerm));
}

/**
 * The rows that `$search` selects, best first. Pass an index to search the same rows again and again.
 *
 * @example search(cities, 'sao paolo', { fields: ['name'], fuzzy: true, limit: 5 })
 */
export function search<T>(data: Iterable<T>, text: string, options?: NoInfer<SearchOptions<T>>): SearchResult<T>[] {
  const given = readOptions(text, options);
  const { maxDepth, limit } = readSettings({ limit: given.limit });
  const fuzzy = given.fuzzy ?? false;
  const declaration = declarationIn(given.fields);
  const fields = declaration ? declaredSearchFields(declaration) : readSearchFields(given.fields, 'fields');
  const findOptions: FindOptions = { fields, fuzzy, maxDepth, declaration };
  checkSearch(text, findOptions);
  checkData(data);

  const finders = findersOf(text, fuzzy);
  const store = storeToSearch(data, finders, findOptions);
  const found = findRows(store, text, findOptions);
  const matchesIn = matchLister(finders, findOptions);
  return bestPositions(found, limit).map((position) => {
    const item = store.rows[position] as T;
    return { item, score: found.scoreOf(position), matches: finders.length > 0 ? matchesIn(item) : [] };
  });
}
