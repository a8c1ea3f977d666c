import { declaredGroupSlot, declaredSlot } from '../declared/slots.ts';
import { unsupported } from '../errors.ts';
import {
  isNullGroup,
  joinOf,
  type ColumnField,
  type Field,
  type GroupField,
  type RelationField,
} from '../schema/fields.ts';
import { and, constant, exists, FALSE, negate, or, TRUE, type Sql } from '../syntax/fragments.ts';
import { columnSlot } from './column-slots.ts';
import { findField, isDigits } from './paths.ts';
import {
  deepCases,
  testAtPath,
  type ArrayValue,
  type Context,
  type ObjectValue,
  type ReadDegrees,
  type Slot,
} from './slot.ts';

/** The row of a table that a statement knows as `table`. */
export const rowSlot = (row: GroupField, table: Sql, context: Context): Slot => groupSlot(row, table, FALSE, context);

function fieldSlot(field: Field, table: Sql, context: Context): Slot {
  switch (field.kind) {
    case 'column':
      return declaredSlot(columnSlot(field, table, context), field.path, context);
    case 'group':
      return declaredGroupSlot(groupSlot(field, table, isNullGroup(field, table), context), field.path, context);
    case 'relation':
      return relationSlot(field, table, context);
  }
}

function groupSlot(group: GroupField, table: Sql, isNull: Sql, context: Context): Slot {
  const unlessNull = (ofObject: Sql, ofNull: Sql): Sql => or([and([negate(isNull), ofObject]), and([isNull, ofNull])]);
  return {
    test: (cases) => unlessNull(cases.value(groupValue(group, table, context)), cases.null),
    testBelow(path, casesAtEnd, inArray) {
      const { field, rest } = findField(group, path);
      const ofField = testAtPath(fieldSlot(field, table, context), rest, casesAtEnd, inArray);
      const cases = casesAtEnd(inArray);
      // The fields of a null group are missing, though their columns read as null. Most tests treat the two alike.
      return cases.missing === cases.null ? ofField : unlessNull(ofField, cases.missing);
    },
  };
}

function groupValue(group: GroupField, table: Sql, context: Context): ObjectValue {
  const { fields } = group;
  return {
    kind: 'object',
    hasKeyCount: (count) => constant(count === fields.size),
    field(key) {
      const field = fields.get(key);
      return field && fieldSlot(field, table, context);
    },
    coordinates(read) {
      const lat = coordinateOf(group, table, ['lat', 'latitude'], read);
      const lng = coordinateOf(group, table, ['lng', 'lon', 'longitude'], read);
      return lat && lng ? { lat, lng } : undefined;
    },
    someDescendant(cases, levels) {
      const fieldCases = deepCases(cases, levels - 1);
      return or([...fields.values()].map((field) => fieldSlot(field, table, context).test(fieldCases)));
    },
  };
}

const isScalarColumn = (field: Field | undefined): field is ColumnField => field?.kind === 'column' && !field.isArray;

/** The first number among the columns at some keys, or `undefined` if the group has no such column. */
function coordinateOf(
  { fields }: GroupField,
  table: Sql,
  keys: readonly string[],
  read: ReadDegrees | undefined,
): Sql | undefined {
  const candidates = keys
    .map((key) => fields.get(key))
    .filter(isScalarColumn)
    .flatMap(({ column, type }) => {
      const sql = `${table}.${column}`;
      if (type === 'number') return `${sql}::float8`;
      return read?.({ kind: type, sql: type === 'text' ? `${sql}::text` : sql }) ?? [];
    });
  return candidates.length > 1 ? `coalesce(${candidates.join(', ')})` : candidates[0];
}

function refuseIndex(): never {
  unsupported('A place in a relation', 'Related rows have no order: use $elemMatch');
}

function relationSlot(relation: RelationField, outerTable: Sql, context: Context): Slot {
  const { alias, from, where } = joinOf(relation, outerTable, context);
  const rows: ArrayValue = {
    kind: 'array',
    length: `(SELECT count(*) FROM ${from} WHERE ${where})`,
    some: (test) => exists(from, and([where, test(rowSlot(relation.table.row, alias, context))])),
    at: refuseIndex,
  };
  return {
    test: (cases) => cases.value(rows),
    testBelow(path, casesAtEnd) {
      if (isDigits(path[0])) refuseIndex();
      return rows.some((row) => row.testBelow(path, casesAtEnd, TRUE));
    },
  };
}
