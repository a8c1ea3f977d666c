import { callsUserCode } from '../compile/async-predicate.ts';
import { prepareQuery, type PreparedQuery } from '../compile/prepare.ts';
import { readSettings } from '../expression/settings.ts';
import { intersection, sizeOf, type Bitmap } from '../indexing/bitmap.ts';
import { matchingRows } from '../indexing/matching-rows.ts';
import type { Store } from '../indexing/store.ts';
import { findRows } from '../search/find-rows.ts';
import type { ResolvedConfig } from './config.ts';
import { countValues, facetColumn } from './facet-column.ts';
import { facetEntries } from './facet-entries.ts';
import { firstByScore, firstInOrder } from './page-items.ts';
import { pageOf } from './page.ts';
import { planFor } from './plan.ts';
import { rangeColumn, sumUp } from './range-column.ts';
import type { ListingResult } from './types.ts';

/** The rows under the configured `where`, and a way to work out something about them no more often than needed. */
function baseOf(
  store: Store<unknown>,
  query: PreparedQuery,
): { rows: Bitmap; total: <V>(name: string, sum: (rows: Bitmap) => V) => V } {
  // The clock moves, and a function may depend on more than the row.
  if (query.readsClock || query.settings.customComparator || callsUserCode(query.condition)) {
    const rows = matchingRows(store, query);
    return { rows, total: (_, sum) => sum(rows) };
  }
  const key = [query.condition, query.settings];
  const rows = (): Bitmap => store.built(['where', key], () => matchingRows(store, query));
  return { rows: rows(), total: (name, sum) => store.built([name, key], () => sum(rows())) };
}

/** The result for one state, from the rows of a store. */
export function queryStore<T>(
  store: Store<T>,
  config: ResolvedConfig,
  state: unknown,
): ListingResult<T, string, string> {
  const plan = planFor(config, state, (field) => rangeColumn(store, field, readSettings(config.options)).hasDates);
  const settings = readSettings({ ...config.options, orderBy: plan.orderBy });
  const baseQuery = prepareQuery(config.where, config.options);
  // One reading of the clock serves both conditions.
  const options = baseQuery.readsClock ? { ...config.options, now: baseQuery.now() } : config.options;
  const ownQuery = plan.where === undefined ? undefined : prepareQuery(plan.where, options);

  const base = baseOf(store, baseQuery);
  const found = plan.search
    ? findRows(store, plan.search, { fields: config.searchFields, fuzzy: config.fuzzy, maxDepth: settings.maxDepth })
    : undefined;
  let common = found ? intersection(base.rows, found.rows) : base.rows;
  // The state's own functions see only rows that the configured condition lets through.
  if (ownQuery) common = matchingRows(store, ownQuery, Infinity, common);

  const constraints = new Map<object, Bitmap>();
  for (const part of [...plan.facets, ...plan.ranges]) {
    if (part.expression) constraints.set(part, matchingRows(store, prepareQuery(part.expression, options)));
  }
  const without = (ignored?: object): Bitmap =>
    [...constraints].reduce((rows, [part, allowed]) => (part === ignored ? rows : intersection(rows, allowed)), common);
  const matches = without();
  const ignoring = (part: object): Bitmap => (constraints.has(part) ? without(part) : matches);

  const facets = plan.facets.map((facet) => {
    const { field, match, selected, limit } = facet;
    const count = (rows: Bitmap): Uint32Array => countValues(facetColumn(store, field, settings), rows);
    const chosen = match === 'any' ? ignoring(facet) : matches;
    const totals = base.total(`facet ${field}`, count);
    const counts = chosen === base.rows ? totals : count(chosen);
    return [
      field,
      facetEntries({ values: facetColumn(store, field, settings).distinct, counts, totals }, selected, limit, settings),
    ];
  });
  const ranges = plan.ranges.map((range) => {
    const sum = (rows: Bitmap): ReturnType<typeof sumUp> => sumUp(rangeColumn(store, range.field, settings), rows);
    return [range.field, { result: sum(ignoring(range)), total: { ...base.total(`range ${range.field}`, sum) } }];
  });

  const total = sizeOf(matches);
  const page = pageOf(plan, total);
  const end = page.current * page.limit;
  const rows =
    found && plan.isRanked
      ? firstByScore(store, matches, found.scoreOf, settings, end)
      : firstInOrder(store, matches, settings, end);
  return {
    items: rows.slice(end - page.limit),
    total,
    page,
    facets: Object.fromEntries(facets),
    ranges: Object.fromEntries(ranges),
  };
}
