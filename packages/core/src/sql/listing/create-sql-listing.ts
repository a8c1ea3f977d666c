import { readClock, readSettings } from '../../expression/settings.ts';
import { splitPath } from '../../expression/path.ts';
import { ARRAY, checkOption, FUNCTION, OBJECT, problemAtKeys, type Validator } from '../../expression/validators.ts';
import { readConfig, type ResolvedConfig } from '../../listing/config.ts';
import { facetEntries } from '../../listing/facet-entries.ts';
import { pageOf } from '../../listing/page.ts';
import { planFor } from '../../listing/plan.ts';
import type {
  FacetEntry,
  FacetField,
  ListingConfig,
  ListingResult,
  ListingState,
  RangeField,
  RangeSummary,
} from '../../listing/types.ts';
import { isNotANumber, valuesAt } from './field-values.ts';
import { all, any, createBuilder, unsupported, type Sql } from '../syntax/fragments.ts';
import { decodeField, encodeField } from './items.ts';
import { orderTerms } from './order.ts';
import { NAME, readSchema, type SqlSchema, type TableField } from '../schema/resolve.ts';
import { facetStatement, rangeStatement, selectJson, type Population, type Statement } from './statements.ts';
import { conditionSql } from '../to-sql.ts';

/** A client or pool of `pg`, a PGlite database, or anything else with this method. */
export interface SqlClient {
  query(text: string, values: unknown[]): PromiseLike<{ rows: unknown[] }>;
}

/** A table and a config, ready to answer states. `query` can be given to `useListing` as its source. */
export interface SqlListing<T = unknown, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> {
  query: (state?: ListingState<T, Facet, Range>) => Promise<ListingResult<T, Facet, Range>>;
}

const CLIENT: Validator = (client) => OBJECT(client) ?? problemAtKeys(client, ['query'], () => FUNCTION);
const QUERY_RESULT: Validator = (result) => OBJECT(result) ?? problemAtKeys(result, ['rows'], () => ARRAY);

type Answer = (client: SqlClient) => Promise<ListingResult<unknown, string, string>>;

/** Translates a state, so that every `FilterError` comes before the first statement is sent. */
function prepareAnswer(schema: TableField, setup: ResolvedConfig, state: unknown): Answer {
  const { table, row, key } = schema;
  const configured = readSettings(setup.options);
  const now = readClock(configured);
  const context = { ...createBuilder(), settings: configured, now: () => now };
  const plan = planFor(setup, state, (field) => valuesAt(row, table, splitPath(field), context).kind !== 'number');
  const settings = readSettings({ ...setup.options, orderBy: plan.orderBy });
  const sqlOf = (expression: unknown): Sql =>
    conditionSql(expression, { ...setup.options, now }, schema, table, context);

  const base = sqlOf(setup.where);
  const common = [
    sqlOf({ $search: { text: plan.search, fields: setup.searchFields.map(({ field }) => field) } }),
    sqlOf(plan.where),
  ];
  const constraints = new Map([...plan.facets, ...plan.ranges].map((part) => [part as object, sqlOf(part.expression)]));
  const without = (ignored?: object): Population => ({
    base,
    counted: all([...common, ...[...constraints].filter(([part]) => part !== ignored).map(([, sql]) => sql)]),
  });
  const matching = `FROM ${table} WHERE ${all([base, without().counted])}`;
  const facets = plan.facets.map((facet) => ({
    ...facet,
    statement: facetStatement(schema, facet.field, without(facet.match === 'any' ? facet : undefined), context),
  }));
  const ranges = plan.ranges.map((range) => ({
    ...range,
    statement: rangeStatement(schema, range.field, without(range), context),
  }));
  const sortKeys = settings.order.map(({ path, descending }) => ({
    values: valuesAt(row, table, path, context),
    descending,
  }));

  return async (client) => {
    // One at a time: a single connection, such as that of a transaction, can do no more.
    const run = async <Result>({ sql, read }: Statement<Result>): Promise<Result> => {
      const { text, values } = context.finish(sql);
      const answer = await client.query(text, values);
      checkOption('client.query()', answer, QUERY_RESULT);
      return read(answer.rows.map((found) => JSON.parse((found as { json: string }).json) as unknown[]));
    };
    const [total, hasNaN] = await run({
      sql: `${selectJson('count(*)', `bool_or(${any(sortKeys.map(({ values }) => isNotANumber(values)))})`)} ${matching}`,
      read: ([counts]) => counts as [number, boolean],
    });
    const page = pageOf(plan, total);
    const order = [
      ...sortKeys.flatMap(({ values, descending }) => orderTerms(values, descending, hasNaN)),
      `${table}.${key}`,
    ];
    const [limit, offset] = [page.limit, (page.current - 1) * page.limit].map((count) =>
      context.parameter(count, 'bigint'),
    );
    const items = await run({
      sql: `${selectJson(encodeField(row, table, context))} ${matching} ORDER BY ${order.join(', ')} LIMIT ${limit} OFFSET ${offset}`,
      read: (rows) => rows.map(([json]) => decodeField(row, json)),
    });

    const entries: [string, FacetEntry[]][] = [];
    for (const { field, selected, limit, statement } of facets)
      entries.push([field, facetEntries(await run(statement), selected, limit, settings)]);
    const summaries: [string, RangeSummary][] = [];
    for (const { field, statement } of ranges) summaries.push([field, await run(statement)]);
    return { items, total, page, facets: Object.fromEntries(entries), ranges: Object.fromEntries(summaries) };
  };
}

/**
 * A listing whose rows stay in PostgreSQL. It gives the result of `createListing`, except that text sorts by the
 * column's collation with ties by the schema's `key`, searches are not ranked, and `fuzzy` is refused.
 *
 * @example
 * const listing = createSqlListing<City>(pool, schema, { searchFields: ['name'], facets: { country: {} } });
 * const { items, facets } = await listing.query({ search: 'san' });
 */
export function createSqlListing<
  T = Record<string, unknown>,
  Facet extends FacetField<T> = FacetField<T>,
  Range extends RangeField<T> = RangeField<T>,
>(client: SqlClient, schema: SqlSchema, config?: ListingConfig<T, Facet, Range>): SqlListing<T, Facet, Range> {
  checkOption('client', client, CLIENT);
  const table = readSchema(schema);
  checkOption('schema.key', schema.key, NAME);
  const setup = readConfig(config);
  if (setup.fuzzy) unsupported('fuzzy', 'Turn it off');
  // A config that the schema cannot serve is refused now, and not at the first search.
  prepareAnswer(table, setup, { search: 'a' });
  return {
    query: async (state) => (await prepareAnswer(table, setup, state)(client)) as ListingResult<T, Facet, Range>,
  };
}
