import { splitPath } from '../../expression/path.ts';
import { facetKey, toFacetValue } from '../../listing/facet-value.ts';
import { sortFacetValues, type FacetCounts } from '../../listing/facet-entries.ts';
import { rangeFigures } from '../../listing/range-column.ts';
import type { FacetValue, RangeSummary } from '../../listing/types.ts';
import { figureOf, valuesAt } from './field-values.ts';
import type { Sql } from '../syntax/fragments.ts';
import { decodeValue, encodeValue } from './items.ts';
import type { TableField } from '../schema/resolve.ts';
import type { Context } from '../values/slot.ts';

/** A query of one JSON column, and what to make of its rows. */
export interface Statement<Result> {
  readonly sql: Sql;
  readonly read: (rows: unknown[][]) => Result;
}

/** The rows under the configured `where`, and the condition of those among them that count. */
export interface Population {
  readonly base: Sql;
  readonly counted: Sql;
}

export const selectJson = (...values: Sql[]): Sql => `SELECT json_build_array(${values.join(', ')})::text AS json`;

export function facetStatement(
  { table, row }: TableField,
  field: string,
  { base, counted }: Population,
  context: Context,
): Statement<FacetCounts> {
  const { kind, sql, sources } = valuesAt(row, table, splitPath(field), context);
  // A `Date` has no microseconds, so two that differ only there are one value.
  const value = kind === 'timestamp' ? `date_trunc('milliseconds', ${sql})` : sql;
  const alias = context.alias();
  const distinct = `LATERAL (SELECT ${sources.length ? `DISTINCT ${value} FROM ${sources.join(', ')}` : value}) AS ${alias}(value)`;
  const columns = [encodeValue(`${alias}.value`, kind), `count(*) FILTER (WHERE ${counted})`, 'count(*)'];
  return {
    sql: `${selectJson(...columns)} FROM ${table}, ${distinct} WHERE ${base} GROUP BY ${alias}.value`,
    read(rows) {
      const found = new Map<FacetValue, unknown[]>();
      for (const [json, ...counts] of rows) {
        const listed = toFacetValue(decodeValue(json, kind));
        if (listed !== undefined) found.set(facetKey(listed), counts);
      }
      const values = sortFacetValues(found.keys(), context.settings);
      const column = (at: number): number[] => values.map((one) => found.get(one)![at] as number);
      return { values, counts: column(0), totals: column(1) };
    },
  };
}

export function rangeStatement(
  { table, row }: TableField,
  field: string,
  { base, counted }: Population,
  context: Context,
): Statement<RangeSummary> {
  const values = valuesAt(row, table, splitPath(field), context);
  const alias = context.alias();
  // OFFSET 0 keeps the planner from working out the condition once for each figure.
  const figures = `SELECT ${figureOf(values, context)}, ${counted} FROM ${[table, ...values.sources].join(', ')} WHERE ${base} OFFSET 0`;
  const aggregates = ['min', 'max', 'sum', 'count'].map((name) => `${name}(value)`);
  return {
    sql: `${selectJson(...aggregates.map((one) => `${one} FILTER (WHERE counted)`), ...aggregates)} FROM (${figures}) AS ${alias}(value, counted)`,
    read([numbers]) {
      const from = (at: number): ReturnType<typeof rangeFigures> =>
        rangeFigures(...(numbers!.slice(at, at + 4) as [number, number, number, number]));
      return { result: from(0), total: from(4) };
    },
  };
}
