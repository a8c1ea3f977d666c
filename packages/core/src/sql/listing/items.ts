import { FALSE, type Sql } from '../syntax/fragments.ts';
import { millisecondsOf } from './field-values.ts';
import type { Field, SqlScalarType } from '../schema/resolve.ts';
import type { Context } from '../values/slot.ts';
import { isNullGroup, joinOf } from '../values/table-slots.ts';

/** Values travel as JSON, since drivers differ in what they make of `numeric`, `bigint` and `date`. */
export const encodeValue = (sql: Sql, kind: SqlScalarType | 'jsonb'): Sql =>
  `to_json(${kind === 'timestamp' ? millisecondsOf(sql) : sql})`;

export function decodeValue(json: unknown, kind: SqlScalarType | 'jsonb'): unknown {
  if (json === null) return json;
  // NaN and the infinities arrive as text.
  return kind === 'number' ? Number(json) : kind === 'timestamp' ? new Date(json as number) : json;
}

/** The JSON of a field. An object is the array of its fields' values. */
export function encodeField(field: Field, table: Sql, context: Context): Sql {
  if (field.kind === 'group') {
    const values = [...field.fields.values()].map((inner) => {
      const isNull = inner.kind === 'group' ? isNullGroup(inner, table) : FALSE;
      const json = encodeField(inner, table, context);
      return isNull === FALSE ? json : `CASE WHEN NOT ${isNull} THEN ${json} END`;
    });
    return `to_json(ARRAY[${values.join(', ')}]::json[])`;
  }
  if (field.kind === 'table') {
    const { alias, from, tie } = joinOf(field, table, context);
    const order = field.key ? ` ORDER BY ${alias}.${field.key}` : '';
    return `(SELECT coalesce(json_agg(${encodeField(field.row, alias, context)}${order}), '[]') FROM ${from} WHERE ${tie})`;
  }
  const column = `${table}.${field.column}`;
  // Whatever type stands as text, a `bigint` for one, must arrive as text.
  if (field.type === 'text') return `to_json(${column}::text${field.isArray ? '[]' : ''})`;
  if (field.type !== 'timestamp' || !field.isArray) return encodeValue(column, field.type);
  return `CASE WHEN ${column} IS NOT NULL THEN to_json(ARRAY(SELECT ${millisecondsOf('element')} FROM unnest(${column}) AS element)) END`;
}

export function decodeField(field: Field, json: unknown): unknown {
  if (json === null) return json;
  const list = json as unknown[];
  if (field.kind === 'group')
    return Object.fromEntries([...field.fields].map(([key, inner], at) => [key, decodeField(inner, list[at])]));
  if (field.kind === 'table') return list.map((row) => decodeField(field.row, row));
  return field.isArray ? list.map((element) => decodeValue(element, field.type)) : decodeValue(json, field.type);
}
