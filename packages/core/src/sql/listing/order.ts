import { isString } from '../../base/values.ts';
import type { DeclaredField } from '../../expression/declaration.ts';
import type { SortKey } from '../../expression/sort-keys.ts';
import { foldCase } from '../../operators/patterns.ts';
import { convertingFieldAt } from '../declared/conversions.ts';
import { equalsAnySql } from '../operators/equality.ts';
import { foldForComparison } from '../operators/text/case-folding.ts';
import type { Table } from '../schema/fields.ts';
import { and, FALSE, onlyIf, type Sql } from '../syntax/fragments.ts';
import { ifJsonType } from '../syntax/json.ts';
import { withValue } from '../syntax/with-value.ts';
import type { Context, Scalar } from '../values/slot.ts';
import { fieldValues, type FieldValues } from './field-values.ts';
import { numberOf } from './ranges.ts';

/** One sort key, in SQL. */
export interface Order {
  /** The condition that the key is one number, and that is NaN. */
  readonly isNaN: Sql;
  /** Its `ORDER BY` terms. `hasNaN` says whether `isNaN` holds for any of the rows. */
  readonly terms: (hasNaN: boolean) => Sql[];
}

export function orderOf(table: Table, key: SortKey, context: Context): Order {
  const values = fieldValues(table, key.path, context);
  const { kind, sql, sources } = values;
  const declared = convertingFieldAt(key.path, context);
  // NaN sorts with NULL. That keeps a plain column from using its index, so it is done only if there is a NaN.
  const withoutNaN = kind === 'number' ? { ...values, sql: `nullif(${sql}::float8, 'NaN')` } : values;
  const termsOf = (sorted: FieldValues): Sql[] => {
    const parts = declared ? declaredParts(sorted as Scalar, declared, context) : plainParts(sorted, key);
    return orderTerms(parts, sources, key);
  };
  const plainTerms = termsOf(sources.length > 0 ? withoutNaN : values);
  return {
    isNaN: kind === 'number' && sources.length === 0 ? `${sql} = 'NaN'::float8` : FALSE,
    terms: (hasNaN) => (hasNaN ? termsOf(withoutNaN) : plainTerms),
  };
}

/** A value sorts by its parts in turn. One that has no place is NULL in all of them. */
function orderTerms(parts: readonly Sql[], sources: readonly Sql[], { descending, nullsFirst }: SortKey): Sql[] {
  const direction = descending ? 'DESC' : 'ASC';
  const nullsLast = (part: Sql): Sql => `${part} ${direction} NULLS LAST`;
  // A row with several values sorts by the one that comes first.
  const fromFirstValue = `FROM ${sources.join(', ')} ORDER BY ${parts.map(nullsLast).join(', ')} LIMIT 1`;
  const ofRow = sources.length === 0 ? parts : parts.map((part) => `(SELECT ${part} ${fromFirstValue})`);
  if (!nullsFirst) return ofRow.map(nullsLast);
  if (ofRow.length === 1) return [`${ofRow[0]} ${direction} NULLS FIRST`];
  return [`${and(ofRow.map((part) => `${part} IS NULL`))} DESC`, ...ofRow.map(nullsLast)];
}

/** JSON has two parts, of which at most one is not NULL: numbers come before text. */
function plainParts({ kind, sql }: FieldValues, { descending }: SortKey): Sql[] {
  if (kind !== 'jsonb') return [sql];
  const number = ifJsonType(sql, 'number', `${sql}::float8`);
  const boolean = ifJsonType(sql, 'boolean', `${sql}::boolean::int`);
  const parts = [`coalesce(${number}, ${boolean})`, ifJsonType(sql, 'string', `${sql} #>> '{}'`)];
  return descending ? parts.reverse() : parts;
}

function declaredParts(value: Scalar, field: DeclaredField, context: Context): Sql[] {
  const { type, values } = field;
  let natural = value.sql;
  if (type === 'text') natural = `lower(${value.sql})`;
  else if (value.kind === 'text') natural = withValue(value.sql, context, (date) => numberOf(date, 'text', context));
  // Listed numbers that rise anyway have no ordering of their own.
  if (!values?.length || !context.settings.fields?.readerFor(field.path)?.ordering) return [natural];
  const listed = values.map((entry) => entry.value);
  const position = type === 'text' ? textPosition(value.sql, listed, context) : exactPosition(value, listed, context);
  // All that are not listed come after those that are.
  return [onlyIf(`${value.sql} IS NOT NULL`, `coalesce(${position}, ${listed.length + 1})`), natural];
}

/** Where text stands among the listed values, from 1, else NULL. Case counts only between two that are listed. */
function textPosition(text: Sql, listed: readonly unknown[], context: Context): Sql {
  const positionOf = (subject: Sql, entries: readonly string[]): Sql =>
    `array_position(${context.parameter(entries, 'text[]')}, ${subject})`;
  const exact = listed.filter(isString);
  const wanted = exact.map(foldCase);
  const folded = foldForComparison(text, wanted.join(''), foldCase, context);
  return `coalesce(${positionOf(`${text} COLLATE "C"`, exact)}, ${positionOf(folded, wanted)})`;
}

function exactPosition(value: Scalar, listed: readonly unknown[], context: Context): Sql {
  const branches = listed.map((entry, index) => `WHEN ${equalsAnySql(value, [entry], context)} THEN ${index + 1}`);
  return `CASE ${branches.join(' ')} END`;
}
