import { jsonPart, type FieldValues } from './field-values.ts';
import type { Sql } from '../syntax/fragments.ts';

/**
 * The `ORDER BY` terms of one sort key. A row with several values sorts by the one that comes first.
 * Putting NaN last costs a number column the use of its index, so that is done only where there is one.
 */
export function orderTerms({ kind, sql, sources }: FieldValues, descending: boolean, hasNaN: boolean): Sql[] {
  const direction = `${descending ? 'DESC' : 'ASC'} NULLS LAST`;
  const withoutNaN = kind === 'number' && (hasNaN || sources.length) ? `nullif(${sql}::float8, 'NaN')` : sql;
  const asNumber = `coalesce(${jsonPart(sql, 'number', `${sql}::float8`)}, ${jsonPart(sql, 'boolean', `${sql}::boolean::int`)})`;
  // In a document, numbers come before text.
  const parts = kind === 'jsonb' ? [asNumber, jsonPart(sql, 'string', `${sql} #>> '{}'`)] : [withoutNaN];
  if (descending) parts.reverse();
  const order = parts.map((part) => `${part} ${direction}`);
  return sources.length
    ? parts.map(
        (part) => `(SELECT ${part} FROM ${sources.join(', ')} ORDER BY ${order.join(', ')} LIMIT 1) ${direction}`,
      )
    : order;
}
