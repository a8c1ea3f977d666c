// The conversions of `fields/convert.ts`, in SQL. None can fail a query: what cannot be converted is NULL.
import type { DeclaredField, ValueType as DeclaredType } from '../../expression/declaration.ts';
import type { Path } from '../../expression/path.ts';
import { onlyIf, type Sql } from '../syntax/fragments.ts';
import { ifJsonType } from '../syntax/json.ts';
import { withValue } from '../syntax/with-value.ts';
import { isoTextOf } from '../values/dates.ts';
import { numericInText } from '../values/numbers.ts';
import type { Context, Scalar, StoredValue } from '../values/slot.ts';
import { spellNumber, stringOf, trimmed } from '../values/strings.ts';
import { toDates } from './dates.ts';

/** The field that a path names, if it converts values. */
export function convertingFieldAt(path: Path, { settings }: Context): DeclaredField | undefined {
  const field = settings.fields?.fieldAt(path);
  return field?.type === 'jsonb' ? undefined : field;
}

export const isBlank = (text: Sql, context: Context): Sql => `${trimmed(text, context)} = ''`;

/** A value once for each type that it may have. At most one of them is not NULL. */
export function scalarsIn({ kind, sql }: StoredValue): Scalar[] {
  if (kind !== 'jsonb') return [{ kind, sql }];
  return [
    { kind: 'text', sql: ifJsonType(sql, 'string', `${sql} #>> '{}'`) },
    { kind: 'number', sql: ifJsonType(sql, 'number', `(${sql})::numeric`) },
    { kind: 'boolean', sql: ifJsonType(sql, 'boolean', `(${sql})::boolean`) },
  ];
}

function toText(value: Scalar, context: Context): Sql {
  const { kind, sql } = value;
  if (kind === 'text') return onlyIf(`NOT ${isBlank(sql, context)}`, sql);
  if (kind === 'number') return `coalesce(${spellNumber(value)}, nullif(${sql}::text, 'NaN'))`;
  return kind === 'timestamp' ? isoTextOf(sql) : (stringOf(value) ?? `${sql}::text`);
}

/** Whole numbers keep all their digits, and others are rounded as JavaScript rounds them. */
function textToNumber(given: Sql, context: Context): Sql {
  const round = (text: Sql, number: Sql): Sql =>
    `CASE WHEN abs(${number}) > ${Number.MAX_VALUE} THEN NULL WHEN ${text} ~ '^[+-]?[0-9]+$' THEN ${number} ` +
    `WHEN abs(${number}) < ${Number.MIN_VALUE} THEN 0 ELSE ${number}::float8::text::numeric END`;
  return withValue(trimmed(given, context), context, (text) =>
    withValue(numericInText(text, context), context, (number) => round(text, number)),
  );
}

function toBoolean(value: Scalar, context: Context): Sql {
  const word = `lower(${trimmed(toText(value, context), context)})`;
  const isTrue = (text: Sql): Sql => `${text} IN ('true', 't', 'yes', 'y', 'on', '1')`;
  const isFalse = (text: Sql): Sql => `${text} IN ('false', 'f', 'no', 'n', 'off', '0')`;
  return withValue(word, context, (text) => onlyIf(`${isTrue(text)} OR ${isFalse(text)}`, isTrue(text)));
}

/** What a value may become, of which at most one is not NULL. One that has the type is returned as it is. */
export function convert(value: Scalar, type: DeclaredType, context: Context): Scalar[] {
  const { kind, sql } = value;
  switch (type) {
    case 'text':
      return [{ kind: 'text', sql: toText(value, context) }];
    case 'number':
      if (kind === 'number') return [value];
      return kind === 'text' ? [{ kind: 'number', sql: textToNumber(sql, context) }] : [];
    case 'boolean':
      return [kind === 'boolean' ? value : { kind: 'boolean', sql: toBoolean(value, context) }];
    case 'date':
    case 'timestamp':
      return toDates(value, context);
    default:
      return [];
  }
}
