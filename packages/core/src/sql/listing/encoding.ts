// Values travel as JSON, since drivers differ in what they make of `numeric`, `bigint` and `date`.
import {
  isNullGroup,
  joinOf,
  type ColumnField,
  type Field,
  type GroupField,
  type RelationField,
  type ValueType,
} from '../schema/fields.ts';
import type { Builder } from '../syntax/builder.ts';
import { FALSE, onlyIf, type Sql } from '../syntax/fragments.ts';
import { millisecondsOf } from '../values/dates.ts';

export const encodeValue = (sql: Sql, type: ValueType): Sql =>
  `to_json(${type === 'timestamp' ? millisecondsOf(sql) : sql})`;

export function decodeValue(json: unknown, type: ValueType): unknown {
  if (json === null) return null;
  // NaN and the infinities arrive as text.
  if (type === 'number') return Number(json);
  if (type === 'timestamp') return new Date(json as number);
  return json;
}

/** A row, or a group in it, as the array of its fields' values. */
export function encodeRow({ fields }: GroupField, table: Sql, builder: Builder): Sql {
  const values = [...fields.values()].map((field) => encodeField(field, table, builder));
  return `to_json(ARRAY[${values.join(', ')}]::json[])`;
}

function encodeField(field: Field, table: Sql, builder: Builder): Sql {
  if (field.kind === 'column') return encodeColumn(field, table);
  if (field.kind === 'relation') return encodeRelation(field, table, builder);
  const isNull = isNullGroup(field, table);
  const json = encodeRow(field, table, builder);
  return isNull === FALSE ? json : onlyIf(`NOT ${isNull}`, json);
}

function encodeColumn({ column, type, isArray }: ColumnField, table: Sql): Sql {
  const sql = `${table}.${column}`;
  // A column of another type that the schema calls text, such as a `bigint`, must arrive as text.
  if (type === 'text') return `to_json(${sql}::${isArray ? 'text[]' : 'text'})`;
  if (type === 'timestamp' && isArray) {
    const milliseconds = `ARRAY(SELECT ${millisecondsOf('element')} FROM unnest(${sql}) AS element)`;
    return onlyIf(`${sql} IS NOT NULL`, `to_json(${milliseconds})`);
  }
  return encodeValue(sql, type);
}

function encodeRelation(relation: RelationField, outerTable: Sql, builder: Builder): Sql {
  const { row, key } = relation.table;
  const { alias, from, where } = joinOf(relation, outerTable, builder);
  const order = key ? ` ORDER BY ${alias}.${key}` : '';
  return `(SELECT coalesce(json_agg(${encodeRow(row, alias, builder)}${order}), '[]') FROM ${from} WHERE ${where})`;
}

export function decodeRow({ fields }: GroupField, json: unknown): unknown {
  const values = json as unknown[];
  return Object.fromEntries([...fields].map(([key, field], index) => [key, decodeField(field, values[index])]));
}

function decodeField(field: Field, json: unknown): unknown {
  if (json === null) return null;
  if (field.kind === 'group') return decodeRow(field, json);
  if (field.kind === 'relation') return (json as unknown[]).map((row) => decodeRow(field.table.row, row));
  if (field.isArray) return (json as unknown[]).map((element) => decodeValue(element, field.type));
  return decodeValue(json, field.type);
}
