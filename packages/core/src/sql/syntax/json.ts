import type { Builder } from './builder.ts';
import { onlyIf, type Sql } from './fragments.ts';

type JsonType = 'string' | 'number' | 'boolean' | 'array' | 'object';

export const hasJsonType = (json: Sql, type: JsonType): Sql => `jsonb_typeof(${json}) = '${type}'`;

/** The value where the JSON has the type, and NULL elsewhere. */
export const ifJsonType = (json: Sql, type: JsonType, value: Sql): Sql => onlyIf(hasJsonType(json, type), value);

/** A query of one column, `value`: the elements of an array, or the values of an object. */
export function selectChildren(json: Sql): Sql {
  const array = ifJsonType(json, 'array', json);
  const object = ifJsonType(json, 'object', json);
  return `SELECT jsonb_array_elements(${array}) AS value UNION ALL SELECT value FROM jsonb_each(${object})`;
}

/** A query of one column, `value`: first the JSON itself, then its elements and those of any nested arrays. */
export function selectSelfAndElements(json: Sql, builder: Builder): Sql {
  const found = builder.alias();
  const elements = `SELECT jsonb_array_elements(value) FROM ${found} WHERE ${hasJsonType('value', 'array')}`;
  return `WITH RECURSIVE ${found}(value) AS (SELECT ${json} UNION ALL ${elements}) SELECT value FROM ${found}`;
}
