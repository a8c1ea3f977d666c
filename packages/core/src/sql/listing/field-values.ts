import type { Path } from '../../expression/path.ts';
import { FALSE, unsupported, type Sql } from '../syntax/fragments.ts';
import { isJson, walkJson, withElements, type Gatherer } from '../values/json-walk.ts';
import { byPrecision, instantAt, momentOf, zoneSql } from '../values/dates.ts';
import type { GroupField, SqlScalarType } from '../schema/resolve.ts';
import type { Context } from '../values/slot.ts';
import { fieldAt, indexIn, joinOf, refusePath, typed } from '../values/table-slots.ts';

/** The values that a path leads to in a row, arrays opened: what facets count, ranges sum up and orders compare. */
export interface FieldValues {
  readonly kind: SqlScalarType | 'jsonb';
  /** One value, to be read once for each row of `sources`. */
  readonly sql: Sql;
  /** `FROM` items that may refer to the row and to each other. A single value has none. */
  readonly sources: readonly Sql[];
}

const listing: Gatherer = {
  atEnd: (json) => `CASE WHEN ${json} IS NOT NULL THEN jsonb_build_array(${json}) END`,
  nothing: `'[]'::jsonb`,
  merge: (values) => `CASE WHEN count(${values}) > 0 THEN jsonb_agg(${values}) END`,
};

export function valuesAt(row: GroupField, table: Sql, path: Path, context: Context): FieldValues {
  const [field, rest] = fieldAt(row, path);
  if (field.kind !== 'column' && !rest.length)
    unsupported('A facet, range or order on an object', 'Name one of its fields');
  if (field.kind === 'group') return valuesAt(field, table, rest, context);
  if (field.kind === 'table') {
    const { alias, from, tie } = joinOf(field, table, context);
    const values = valuesAt(field.row, alias, rest, context);
    return { ...values, sources: [`LATERAL (SELECT * FROM ${from} WHERE ${tie}) AS ${alias}`, ...values.sources] };
  }
  const column = `${table}.${field.column}`;
  const alias = context.alias();
  if (field.type === 'jsonb') {
    const found = `coalesce(${walkJson(column, rest, listing, FALSE, context)}, 'null')`;
    const plain = `SELECT nullif(value, 'null') FROM (${withElements(found, context)}) AS found WHERE jsonb_typeof(value) NOT IN ('array', 'object')`;
    return { kind: 'jsonb', sql: `${alias}.value`, sources: [`LATERAL (${plain}) AS ${alias}(value)`] };
  }
  const kind = field.type;
  const index = rest.length === 1 && field.isArray ? indexIn(rest[0]) : undefined;
  if (index !== undefined)
    return { kind, sql: typed(`${column}[${context.parameter(index + 1, 'int')}]`, kind), sources: [] };
  if (rest.length) refusePath(rest);
  if (!field.isArray) return { kind, sql: typed(column, kind), sources: [] };
  return {
    kind,
    sql: typed(`${alias}.value`, kind),
    sources: [`unnest(coalesce(${column}, '{NULL}')) AS ${alias}(value)`],
  };
}

/** A `timestamptz` as the whole epoch milliseconds that a `Date` holds. */
export const millisecondsOf = (instant: Sql): Sql => `floor(extract(epoch FROM ${instant}) * 1000)::float8`;

export const jsonPart = (json: Sql, type: string, part: Sql): Sql => `CASE WHEN ${isJson(json, type)} THEN ${part} END`;

/** A value as a range sums it up: a finite number, or a date as epoch milliseconds, else NULL. */
export function figureOf({ kind, sql }: Pick<FieldValues, 'kind' | 'sql'>, context: Context): Sql {
  if (kind === 'jsonb') {
    const ofString = figureOf({ kind: 'text', sql: `(${sql} #>> '{}')` }, context);
    return `coalesce(${jsonPart(sql, 'number', `${sql}::float8`)}, ${jsonPart(sql, 'string', ofString)})`;
  }
  if (kind === 'number') return `CASE WHEN abs(${sql}::float8) < 'Infinity' THEN ${sql}::float8 END`;
  const moment = momentOf({ kind, sql }, context);
  return moment
    ? millisecondsOf(
        byPrecision(
          moment,
          (date) => instantAt(`${date}::timestamp`, zoneSql(context)),
          (instant) => instant,
        ),
      )
    : 'NULL::float8';
}

/** Whether a value is the NaN of a floating-point column. */
export const isNotANumber = ({ kind, sql, sources }: FieldValues): Sql =>
  kind === 'number' && !sources.length ? `${sql} = 'NaN'::float8` : FALSE;
