import { splitPath } from '../../expression/path.ts';
import { sortFacetValues, type FacetCounts } from '../../listing/facet-entries.ts';
import { facetKey, toFacetValue } from '../../listing/facet-value.ts';
import type { FacetValue } from '../../listing/types.ts';
import { convertingFieldAt } from '../declared/conversions.ts';
import type { Table } from '../schema/fields.ts';
import type { Context } from '../values/slot.ts';
import { decodeValue, encodeValue } from './encoding.ts';
import { fieldValues } from './field-values.ts';
import { selectJson, type RowSets, type Statement } from './statement.ts';

type FacetRow = [json: unknown, count: number, total: number];

/** Counts the rows of each value at a field. A row that holds a value twice counts once. */
export function facetStatement(
  table: Table,
  field: string,
  { base, counted }: RowSets,
  context: Context,
): Statement<FacetCounts> {
  const { kind, sql, sources } = fieldValues(table, splitPath(field), context);
  // A `Date` has no microseconds, so two that differ only there are one value.
  let value = kind === 'timestamp' ? `date_trunc('milliseconds', ${sql})` : sql;
  // A declared number that is NaN is missing.
  if (kind === 'number' && convertingFieldAt(splitPath(field), context)) value = `nullif(${sql}::float8, 'NaN')`;
  const valuesOfRow = sources.length > 0 ? `SELECT DISTINCT ${value} FROM ${sources.join(', ')}` : `SELECT ${value}`;
  const alias = context.alias();
  const select = selectJson([encodeValue(`${alias}.value`, kind), `count(*) FILTER (WHERE ${counted})`, 'count(*)']);
  const from = `${table.name}, LATERAL (${valuesOfRow}) AS ${alias}(value)`;
  return {
    sql: `${select} FROM ${from} WHERE ${base} GROUP BY ${alias}.value`,
    decode(rows) {
      const byValue = new Map<FacetValue, { count: number; total: number }>();
      for (const [json, count, total] of rows as FacetRow[]) {
        const listed = toFacetValue(decodeValue(json, kind));
        if (listed !== undefined) byValue.set(facetKey(listed), { count, total });
      }
      const values = sortFacetValues(byValue.keys(), field, context.settings);
      return {
        values,
        counts: values.map((listed) => byValue.get(listed)!.count),
        totals: values.map((listed) => byValue.get(listed)!.total),
      };
    },
  };
}
