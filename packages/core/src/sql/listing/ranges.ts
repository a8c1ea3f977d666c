import { splitPath } from '../../expression/path.ts';
import { rangeFigures } from '../../listing/range-column.ts';
import type { RangeSummary } from '../../listing/types.ts';
import { convertingFieldAt } from '../declared/conversions.ts';
import type { Table, ValueType } from '../schema/fields.ts';
import { onlyIf, type Sql } from '../syntax/fragments.ts';
import { ifJsonType } from '../syntax/json.ts';
import { withValue } from '../syntax/with-value.ts';
import { millisecondsOf, readDate, type DateCases } from '../values/dates.ts';
import type { Context } from '../values/slot.ts';
import { instantOfWallTimeSql, zoneSql } from '../values/time-zones.ts';
import { fieldValues } from './field-values.ts';
import { selectJson, type RowSets, type Statement } from './statement.ts';

const AGGREGATES = ['min(value)', 'max(value)', 'sum(value)', 'count(value)'];

type Aggregates = [min: number, max: number, sum: number, count: number];

/** Sums up the values at a field, for the rows that count and for all. */
export function rangeStatement(
  table: Table,
  field: string,
  { base, counted }: RowSets,
  context: Context,
): Statement<RangeSummary> {
  const { kind, sql, sources } = fieldValues(table, splitPath(field), context);
  const alias = context.alias();
  const from = [table.name, ...sources].join(', ');
  const toNumber = (value: Sql): Sql => numberOf(value, kind, context);
  const isConvertedDate = kind === 'text' && convertingFieldAt(splitPath(field), context);
  const number = isConvertedDate ? withValue(sql, context, toNumber) : toNumber(sql);
  // OFFSET 0 keeps the planner from working out the condition once for each aggregate.
  const numbers = `SELECT ${number}, ${counted} FROM ${from} WHERE ${base} OFFSET 0`;
  const ofCounted = AGGREGATES.map((aggregate) => `${aggregate} FILTER (WHERE counted)`);
  return {
    sql: `${selectJson([...ofCounted, ...AGGREGATES])} FROM (${numbers}) AS ${alias}(value, counted)`,
    decode([row]) {
      const result = row!.slice(0, AGGREGATES.length) as Aggregates;
      const total = row!.slice(AGGREGATES.length) as Aggregates;
      return { result: rangeFigures(...result), total: rangeFigures(...total) };
    },
  };
}

/** A finite number as it is, a date as epoch milliseconds, and NULL for any other value. */
export function numberOf(sql: Sql, kind: ValueType, context: Context): Sql {
  if (kind === 'jsonb') {
    const ofString = numberOf(`(${sql} #>> '{}')`, 'text', context);
    return `coalesce(${ifJsonType(sql, 'number', `${sql}::float8`)}, ${ifJsonType(sql, 'string', ofString)})`;
  }
  if (kind === 'number') return onlyIf(`abs(${sql}::float8) < 'Infinity'`, `${sql}::float8`);
  const asInstant: DateCases = {
    day: (date) => instantOfWallTimeSql(`${date}::timestamp`, zoneSql(context)),
    instant: (instant) => instant,
  };
  const instant = readDate({ kind, sql }, asInstant, context);
  return instant ? millisecondsOf(instant) : 'NULL::float8';
}
