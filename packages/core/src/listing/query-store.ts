import { prepareQuery } from '../compile/prepare.ts';
import { readSettings, type Settings } from '../expression/settings.ts';
import { intersection, sizeOf, type Bitmap } from '../indexing/bitmap.ts';
import { firstRows, matchingRows } from '../indexing/matching-rows.ts';
import type { Store } from '../indexing/store.ts';
import { keepSearchColumns } from '../search/columns.ts';
import { findRows } from '../search/find-rows.ts';
import { baseRows, type BaseRows } from './base-rows.ts';
import type { ResolvedConfig } from './config.ts';
import { facetColumn, type FacetColumn } from './facet-column.ts';
import { facetEntries } from './facet-entries.ts';
import { firstByScore } from './page-items.ts';
import { pageOf } from './page.ts';
import { planFor, type FacetPlan, type Plan, type RangePlan, type RowFacts } from './plan.ts';
import { aggregateValues, rangeColumn } from './range-column.ts';
import { valueMeant } from './twin-value.ts';
import type { FacetEntry, ListingResult, RangeFigures, RangeSummary } from './types.ts';

/** The rows that match a state. */
interface Matches {
  readonly rows: Bitmap;
  /** The rows that would match without the selection of one facet, or the bounds of one range. */
  ignoring(ignored: FacetPlan | RangePlan): Bitmap;
}

/** What the facets and ranges of a result are computed from. */
interface Context {
  readonly store: Store<unknown>;
  readonly settings: Settings;
  readonly base: BaseRows;
  readonly matches: Matches;
}

/** The result for one state, from the rows of a store. */
export function queryStore(store: Store<unknown>, config: ResolvedConfig, state: unknown): ListingResult {
  const baseQuery = prepareQuery(config.where, config.options);
  const base = baseRows(store, baseQuery);
  const plan = planFor(config, state, rowFacts(store, base, baseQuery.settings));
  const settings = readSettings({ ...config.options, orderBy: plan.orderBy });
  // One reading of the clock serves the config's `where` and the state's.
  const options = baseQuery.readsClock ? { ...config.options, now: baseQuery.now() } : config.options;
  const stateQuery = plan.where === undefined ? undefined : prepareQuery(plan.where, options);

  const { searchFields, fuzzy } = config;
  const searchOptions = { fields: searchFields, fuzzy, maxDepth: settings.maxDepth, declaration: config.fields };
  const found = plan.search ? findRows(store, plan.search, searchOptions) : undefined;
  if (!found) keepSearchColumns(store, searchOptions);
  let candidates = found ? intersection(base.rows, found.rows) : base.rows;
  // Functions in the state's `where` see only rows that the config's `where` lets through.
  if (stateQuery) candidates = matchingRows(store, stateQuery, Infinity, candidates);
  const matches = applyFacetsAndRanges(store, candidates, plan, options);

  const context = { store, settings, base, matches };
  const facets = Object.fromEntries(plan.facets.map((facet) => [facet.field, countFacet(facet, context)]));
  const ranges = Object.fromEntries(plan.ranges.map((range) => [range.field, summarizeRange(range, context)]));

  const total = sizeOf(matches.rows);
  const page = pageOf(plan, total);
  const pageEnd = page.current * page.limit;
  const upToPageEnd =
    found && plan.isRanked
      ? firstByScore(store, { rows: matches.rows, scoreOf: found.scoreOf }, settings, pageEnd)
      : firstRows(store, matches.rows, settings, pageEnd);
  return { items: upToPageEnd.slice(pageEnd - page.limit), total, page, facets, ranges };
}

function facetTotals(store: Store<unknown>, base: BaseRows, column: FacetColumn): ArrayLike<number> {
  if (base.rows === store.all) return column.countAll();
  return base.total(column, (rows) => column.count(rows));
}

function rowFacts(store: Store<unknown>, base: BaseRows, settings: Settings): RowFacts {
  return {
    mayHoldDates: (field) => rangeColumn(store, field, settings).hasDates,
    facetValue: (field, value) =>
      valueMeant(value, (known) => {
        const column = facetColumn(store, field, settings);
        const code = column.codeOf(known);
        return code !== undefined && facetTotals(store, base, column)[code]! > 0;
      }),
  };
}

function applyFacetsAndRanges(store: Store<unknown>, candidates: Bitmap, plan: Plan, options: unknown): Matches {
  const allowedBy = new Map<FacetPlan | RangePlan, Bitmap>();
  for (const part of [...plan.facets, ...plan.ranges]) {
    if (part.expression) allowedBy.set(part, matchingRows(store, prepareQuery(part.expression, options)));
  }
  const intersectAllBut = (ignored: FacetPlan | RangePlan | undefined): Bitmap => {
    let rows = candidates;
    for (const [part, allowed] of allowedBy) {
      if (part !== ignored) rows = intersection(rows, allowed);
    }
    return rows;
  };
  const rows = intersectAllBut(undefined);
  return { rows, ignoring: (ignored) => (allowedBy.has(ignored) ? intersectAllBut(ignored) : rows) };
}

function countFacet(facet: FacetPlan, { store, settings, base, matches }: Context): FacetEntry[] {
  const { field, match } = facet;
  const column = facetColumn(store, field, settings);
  const counted = match === 'any' ? matches.ignoring(facet) : matches.rows;
  const totals = facetTotals(store, base, column);
  const counts = counted === base.rows ? totals : column.count(counted);
  return facetEntries({ values: column.distinct, order: column.order(), counts, totals }, facet, settings);
}

function summarizeRange(range: RangePlan, { store, settings, base, matches }: Context): RangeSummary {
  const aggregate = (rows: Bitmap): RangeFigures => aggregateValues(rangeColumn(store, range.field, settings), rows);
  const total = base.total(`range ${range.field}`, aggregate);
  const counted = matches.ignoring(range);
  const result = counted === base.rows ? total : aggregate(counted);
  // Copies, since the caller may edit them and the store keeps the original.
  return { result: { ...result }, total: { ...total } };
}
