import { splitPath, type Path } from '../../expression/path.ts';
import { readClock, readSettings, type Settings } from '../../expression/settings.ts';
import type { ResolvedConfig } from '../../listing/config.ts';
import { facetEntries, type FacetCounts } from '../../listing/facet-entries.ts';
import { pageOf } from '../../listing/page.ts';
import { planFor, type Plan } from '../../listing/plan.ts';
import type { FacetEntry, ListingResult, RangeSummary } from '../../listing/types.ts';
import type { SqlClient } from '../client.ts';
import type { Table } from '../schema/fields.ts';
import { createBuilder, type Builder } from '../syntax/builder.ts';
import { and, type Sql } from '../syntax/fragments.ts';
import { conditionSql } from '../to-sql.ts';
import type { Context } from '../values/slot.ts';
import { facetStatement } from './facets.ts';
import { valuesAt, type FieldValues } from './field-values.ts';
import { countStatement, itemsStatement, type Matches } from './items.ts';
import { rangeStatement } from './ranges.ts';
import { runStatement, type RowSets, type Statement } from './statement.ts';

type PlannedFacet = Plan['facets'][number];
type FacetOrRange = PlannedFacet | Plan['ranges'][number];

/** One state of a listing, in SQL. */
interface TranslatedState {
  readonly plan: Plan;
  readonly settings: Settings;
  /** Holds the parameters of all the statements. */
  readonly builder: Builder;
  readonly matches: Matches;
  readonly facets: readonly (PlannedFacet & { readonly statement: Statement<FacetCounts> })[];
  readonly ranges: readonly { readonly field: string; readonly statement: Statement<RangeSummary> }[];
}

/** Translates all of a state at once, so that one which is refused sends no statement. */
export function translateState(table: Table, config: ResolvedConfig, state: unknown): TranslatedState {
  const configSettings = readSettings(config.options);
  // The clock is read once, so that all statements agree on the time.
  const now = readClock(configSettings);
  const builder = createBuilder();
  const context: Context = { ...builder, settings: configSettings, now: () => now };
  const valuesOf = (path: Path): FieldValues => valuesAt(table.row, table.name, path, context);
  const sqlOf = (expression: unknown): Sql => conditionSql(expression, { ...config.options, now }, table, builder);

  const mayHoldDates = (field: string): boolean => valuesOf(splitPath(field)).kind !== 'number';
  const plan = planFor(config, state, { mayHoldDates, facetValue: (_field, value) => value });
  const settings = readSettings({ ...config.options, orderBy: plan.orderBy });

  const base = sqlOf(config.where);
  const search = sqlOf({ $search: { text: plan.search, fields: config.searchFields.map(({ field }) => field) } });
  const where = sqlOf(plan.where);
  const selections = [...plan.facets, ...plan.ranges].map((owner) => ({ owner, sql: sqlOf(owner.expression) }));
  const rowsIgnoring = (ignored?: FacetOrRange): RowSets => {
    const applied = selections.filter(({ owner }) => owner !== ignored).map(({ sql }) => sql);
    return { base, counted: and([search, where, ...applied]) };
  };
  const allApplied = rowsIgnoring();

  // A range ignores its own selection, and so does a facet in which one more selected value adds rows.
  const facets = plan.facets.map((facet) => {
    const rows = facet.match === 'any' ? rowsIgnoring(facet) : allApplied;
    return { ...facet, statement: facetStatement(table, facet.field, rows, context) };
  });
  const ranges = plan.ranges.map((range) => ({
    field: range.field,
    statement: rangeStatement(table, range.field, rowsIgnoring(range), context),
  }));
  const sortKeys = settings.order.map(({ path, descending }) => ({ values: valuesOf(path), descending }));
  const matches = { table, where: and([base, allApplied.counted]), sortKeys };
  return { plan, settings, builder, matches, facets, ranges };
}

/** Sends the statements one at a time: a single connection, such as that of a transaction, can do no more. */
export async function fetchResult(
  client: SqlClient,
  translated: TranslatedState,
): Promise<ListingResult<unknown, string, string>> {
  const { plan, settings, builder, matches } = translated;
  const run = <Result>(statement: Statement<Result>): Promise<Result> => runStatement(client, statement, builder);

  const { total, hasNaN } = await run(countStatement(matches));
  const page = pageOf(plan, total);
  const items = await run(itemsStatement(matches, page, hasNaN, builder));

  const facets: [string, FacetEntry[]][] = [];
  for (const facet of translated.facets) {
    const counts = await run(facet.statement);
    facets.push([facet.field, facetEntries(counts, facet, settings)]);
  }
  const ranges: [string, RangeSummary][] = [];
  for (const { field, statement } of translated.ranges) {
    const summary = await run(statement);
    ranges.push([field, summary]);
  }
  return { items, total, page, facets: Object.fromEntries(facets), ranges: Object.fromEntries(ranges) };
}
