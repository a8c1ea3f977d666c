import { splitPath } from '../../expression/path.ts';
import { readClock, readSettings, type Settings } from '../../expression/settings.ts';
import type { ResolvedConfig } from '../../listing/config.ts';
import { facetEntries, type FacetCounts } from '../../listing/facet-entries.ts';
import { facetKey } from '../../listing/facet-value.ts';
import { pageOf } from '../../listing/page.ts';
import { planFor, type Plan, type RowFacts } from '../../listing/plan.ts';
import { valueMeant } from '../../listing/twin-value.ts';
import type { FacetEntry, FacetValue, ListingResult, RangeSummary } from '../../listing/types.ts';
import type { SqlClient } from '../client.ts';
import type { Table, ValueType } from '../schema/fields.ts';
import { createBuilder, type Builder } from '../syntax/builder.ts';
import { and, TRUE, type Sql } from '../syntax/fragments.ts';
import { conditionSql } from '../to-sql.ts';
import type { Context } from '../values/slot.ts';
import { facetStatement } from './facets.ts';
import { fieldValues } from './field-values.ts';
import { countStatement, itemsStatement, type Matches } from './items.ts';
import { orderOf } from './order.ts';
import { rangeStatement } from './ranges.ts';
import { runStatement, type RowSets, type Statement } from './statement.ts';
import { mayMeanTwin, type ValuesHeld } from './twins.ts';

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
  /** By field, the values of each facet in which a selected one may stand for its twin. */
  readonly questions: ReadonlyMap<string, Statement<FacetCounts>>;
}

/** Translates all of a state at once, so that one which is refused sends no statement. */
export function translateState(
  table: Table,
  config: ResolvedConfig,
  state: unknown,
  held: ValuesHeld = new Map(),
): TranslatedState {
  const configSettings = readSettings(config.options);
  // The clock is read once, so that all statements agree on the time.
  const now = readClock(configSettings);
  const builder = createBuilder();
  const context: Context = { ...builder, settings: configSettings, now: () => now, row: table.row };
  const kindOf = (field: string): ValueType => fieldValues(table, splitPath(field), context).kind;
  const sqlOf = (expression: unknown): Sql => conditionSql(expression, { ...config.options, now }, table, builder);

  const base = sqlOf(config.where);
  const questions = new Map<string, Statement<FacetCounts>>();
  const facts: RowFacts = {
    mayHoldDates: (field) => kindOf(field) !== 'number',
    facetValue(field, value) {
      if (!questions.has(field) && mayMeanTwin(value, kindOf(field))) {
        questions.set(field, facetStatement(table, field, { base, counted: TRUE }, context));
      }
      return valueMeant(value, (known) => held.get(field)?.has(facetKey(known)) ?? false);
    },
  };
  const plan = planFor(config, state, facts);
  const settings = readSettings({ ...config.options, orderBy: plan.orderBy });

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
  const orders = settings.order.map((key) => orderOf(table, key, context));
  const matches = { table, where: and([base, allApplied.counted]), orders };
  return { plan, settings, builder, matches, facets, ranges, questions };
}

/** Answers a state. Where only the rows can tell what a selected value means, they are asked first. */
export async function queryTable(
  client: SqlClient,
  table: Table,
  config: ResolvedConfig,
  state: unknown,
): Promise<ListingResult<unknown, string, string>> {
  const translated = translateState(table, config, state);
  if (translated.questions.size === 0) return fetchResult(client, translated);
  const held = new Map<string, Set<FacetValue>>();
  for (const [field, statement] of translated.questions) {
    const { values } = await runStatement(client, statement, translated.builder);
    held.set(field, new Set(values));
  }
  return fetchResult(client, translateState(table, config, state, held));
}

/** Sends the statements one at a time: a single connection, such as that of a transaction, can do no more. */
async function fetchResult(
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
