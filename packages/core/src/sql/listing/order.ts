import { FALSE, type Sql } from '../syntax/fragments.ts';
import { ifJsonType } from '../syntax/json.ts';
import type { FieldValues } from './field-values.ts';

export interface SortKey {
  readonly values: FieldValues;
  readonly descending: boolean;
}

/** The condition that a sort key is one number, and that is NaN. */
export function isNaNKey({ values: { kind, sql, sources } }: SortKey): Sql {
  return kind === 'number' && sources.length === 0 ? `${sql} = 'NaN'::float8` : FALSE;
}

/** The `ORDER BY` terms of one sort key. `hasNaN` says whether `isNaNKey` holds for any of the rows. */
export function orderTerms({ values, descending }: SortKey, hasNaN: boolean): Sql[] {
  const direction = `${descending ? 'DESC' : 'ASC'} NULLS LAST`;
  const parts = sortableParts(values, hasNaN);
  if (descending) parts.reverse();
  const terms = parts.map((part) => `${part} ${direction}`);
  if (values.sources.length === 0) return terms;

  // A row with several values sorts by the one that comes first.
  const fromFirstValue = `FROM ${values.sources.join(', ')} ORDER BY ${terms.join(', ')} LIMIT 1`;
  return parts.map((part) => `(SELECT ${part} ${fromFirstValue}) ${direction}`);
}

/** What a value sorts by. JSON has two parts, of which at most one is not NULL: numbers come before text. */
function sortableParts({ kind, sql, sources }: FieldValues, hasNaN: boolean): Sql[] {
  if (kind === 'jsonb') {
    const number = ifJsonType(sql, 'number', `${sql}::float8`);
    const boolean = ifJsonType(sql, 'boolean', `${sql}::boolean::int`);
    return [`coalesce(${number}, ${boolean})`, ifJsonType(sql, 'string', `${sql} #>> '{}'`)];
  }
  // NaN sorts last, with NULL. That keeps a plain column from using its index, so it is done only if there is a NaN.
  const mayBeNaN = kind === 'number' && (hasNaN || sources.length > 0);
  return [mayBeNaN ? `nullif(${sql}::float8, 'NaN')` : sql];
}
