import { declarationIn } from '../expression/declaration.ts';
import { readSettings } from '../expression/settings.ts';
import { storeOf } from '../indexing/store-of.ts';
import { indexOf } from '../run/indexed.ts';
import { bestPositions } from './best-positions.ts';
import { declaredSearchFields, readSearchFields } from './fields.ts';
import { checkSearch, findRows } from './find-rows.ts';
import { findersOf } from './finder.ts';
import { matchLister } from './matches.ts';
import { readOptions } from './options.ts';
import type { FindOptions } from './roots.ts';
import type { SearchOptions, SearchResult } from './types.ts';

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

  const finders = findersOf(text, fuzzy);
  // Plain rows may be edited between searches, so they get a new store each time.
  const store = storeOf(data);
  const found = findRows(store, text, findOptions, { isUsedOnce: !indexOf(data) });
  const matchesIn = matchLister(finders, findOptions);
  return bestPositions(found, limit).map((position) => {
    const item = store.rows.at(position);
    return { item, score: found.scoreOf(position), matches: finders.length > 0 ? matchesIn(item) : [] };
  });
}
