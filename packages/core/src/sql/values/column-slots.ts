import { refusePath } from '../errors.ts';
import type { ColumnField } from '../schema/fields.ts';
import type { SqlScalarType } from '../schema/types.ts';
import { and, exists, ifElse, or, TRUE, type Sql } from '../syntax/fragments.ts';
import { jsonSlot } from './json-slots.ts';
import { arrayIndexOf } from './paths.ts';
import { testAtPath, type ArrayValue, type Context, type Slot } from './slot.ts';

/** The cast lets `varchar`, `uuid` and enums stand as text. On `text` it does nothing, so an index is still used. */
export const castIfText = (sql: Sql, kind: SqlScalarType): Sql => (kind === 'text' ? `${sql}::text` : sql);

/** A single value. Where `isPresent` fails, as it does past the end of an array, a NULL means missing and not null. */
export function scalarSlot(sql: Sql, kind: SqlScalarType, isPresent: Sql = TRUE): Slot {
  return {
    test(cases) {
      const ofValue = cases.value({ kind, sql: castIfText(sql, kind) });
      // A condition that reads the value is NULL for a NULL, so only the constant needs a guard.
      const guarded = ofValue === TRUE ? `${sql} IS NOT NULL` : ofValue;
      const ofNull = ifElse(isPresent, cases.null, cases.missing);
      return or([guarded, and([`${sql} IS NULL`, ofNull])]);
    },
    testBelow: (path) => refusePath(path),
  };
}

function arraySlot(sql: Sql, kind: SqlScalarType, context: Context): Slot {
  const length = `cardinality(${sql})`;
  const array: ArrayValue = {
    kind: 'array',
    length,
    some(test) {
      const alias = context.alias();
      return exists(`unnest(${sql}) AS ${alias}(value)`, test(scalarSlot(`${alias}.value`, kind)));
    },
    at(index) {
      const subscript = context.parameter(index + 1, 'int');
      return scalarSlot(`${sql}[${subscript}]`, kind, `${length} >= ${subscript}`);
    },
  };
  return {
    test: (cases) => or([and([`${sql} IS NOT NULL`, cases.value(array)]), and([`${sql} IS NULL`, cases.null])]),
    testBelow(path, casesAtEnd, inArray) {
      const index = arrayIndexOf(path[0]);
      if (index === undefined) refusePath(path);
      return testAtPath(array.at(index), path.slice(1), casesAtEnd, inArray);
    },
  };
}

export function columnSlot({ column, type, isArray }: ColumnField, table: Sql, context: Context): Slot {
  const sql = `${table}.${column}`;
  // In a JSON slot SQL's NULL means missing, but a column that is NULL is null.
  if (type === 'jsonb') return jsonSlot(`coalesce(${sql}, 'null')`, context);
  return isArray ? arraySlot(sql, type, context) : scalarSlot(sql, type);
}
