import type { TestContext } from '../../expression/operator.ts';
import type { Path } from '../../expression/path.ts';
import type { GroupField, ValueType } from '../schema/fields.ts';
import type { SqlScalarType } from '../schema/types.ts';
import type { Builder } from '../syntax/builder.ts';
import { FALSE, type Sql } from '../syntax/fragments.ts';

/** What a translation needs besides its condition. */
export interface Context extends TestContext, Builder {
  /** The row of the schema's own table. */
  readonly row: GroupField;
}

export interface Scalar {
  readonly kind: SqlScalarType;
  readonly sql: Sql;
}

/** A scalar, or JSON whose type only the database knows. */
export interface StoredValue {
  readonly kind: ValueType;
  readonly sql: Sql;
}

/** Reads a coordinate that need not be a number, as a `float8`. */
export type ReadDegrees = (value: StoredValue) => Sql;

/** An array column, a JSON array, or the rows of a relation. */
export interface ArrayValue {
  readonly kind: 'array';
  readonly length: Sql;
  /** The condition that some element passes the test. With `nested`, the elements of nested arrays count too. */
  some(test: (element: Slot) => Sql, options?: { nested: boolean }): Sql;
  at(index: number): Slot;
}

/** Latitude and longitude as `float8`. */
export interface Coordinates {
  readonly lat: Sql;
  readonly lng: Sql;
}

/** A row, a group of its columns, or a JSON object. */
export interface ObjectValue {
  readonly kind: 'object';
  hasKeyCount(count: number): Sql;
  field(key: string): Slot | undefined;
  /** `undefined` if it can never be a point. Without `read`, only numbers are coordinates. */
  coordinates(read?: ReadDegrees): Coordinates | undefined;
  /** The condition that the cases hold for some value in it, down to so many levels of objects. */
  someDescendant(cases: Cases, levels: number): Sql;
  /** The object less some keys. Only JSON has this: the columns of a group convert their own values. */
  without?(keys: readonly string[]): ObjectValue;
}

/** A value whose type is known and which is not null. */
export type Value = Scalar | ArrayValue | ObjectValue;

export const isScalar = (value: Value): value is Scalar => value.kind !== 'array' && value.kind !== 'object';

/** A test, as one condition for each thing that a slot may hold: nothing, null or a value. */
export interface Cases {
  readonly missing: Sql;
  readonly null: Sql;
  value(value: Value): Sql;
  /** For a value that its declared type cannot hold, where that differs from `missing`. */
  readonly unreadable?: Sql;
  /** Whether `value` fails by itself for the blank text of a declared field, so that it needs no guard. */
  readonly rejectsBlank?: boolean;
}

/** Gives the cases for the end of a path. `inArray` is the condition that the path went through an array. */
export type CasesAtEnd = (inArray: Sql) => Cases;

/**
 * A place in a row: a column, a relation, an element, or a part of a JSON document. A slot knows how its value is
 * stored and an operator knows what to ask of it, so that each operator is written once for all of them.
 */
export interface Slot {
  /** The condition that the cases hold for what is in this slot. */
  test(cases: Cases): Sql;
  /** The condition that the cases hold for something at a path below this slot. The path is not empty. */
  testBelow(path: Path, casesAtEnd: CasesAtEnd, inArray: Sql): Sql;
}

/** As `testBelow`, for a path that may be empty. */
export const testAtPath = (slot: Slot, path: Path, casesAtEnd: CasesAtEnd, inArray: Sql): Sql =>
  path.length > 0 ? slot.testBelow(path, casesAtEnd, inArray) : slot.test(casesAtEnd(inArray));

/** Extends cases to the values inside arrays, and inside so many levels of objects. */
export function deepCases(cases: Cases, levels: number): Cases {
  const testElement = (value: Value): Sql => {
    // The elements of a nested array are visited in their own right.
    if (value.kind === 'array') return FALSE;
    if (value.kind === 'object') return levels > 0 ? value.someDescendant(cases, levels) : FALSE;
    return cases.value(value);
  };
  const elementCases: Cases = { ...cases, value: testElement };
  return {
    ...cases,
    value: (value) =>
      value.kind === 'array'
        ? value.some((element) => element.test(elementCases), { nested: true })
        : testElement(value),
  };
}
