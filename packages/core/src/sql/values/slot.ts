import type { TestContext } from '../../expression/operator.ts';
import type { Path } from '../../expression/path.ts';
import { FALSE, type Builder, type Sql } from '../syntax/fragments.ts';
import type { SqlScalarType } from '../schema/resolve.ts';

/** What a translation needs besides its condition. */
export interface Context extends TestContext, Builder {}

export interface Scalar {
  readonly kind: SqlScalarType;
  readonly sql: Sql;
}

export interface List {
  readonly kind: 'list';
  readonly length: Sql;
  /** Some element satisfies the test. With `nested`, so may one of an array within. */
  some(test: (element: Slot) => Sql, nested?: boolean): Sql;
  at(index: number): Slot;
}

export interface Structure {
  readonly kind: 'object';
  hasKeyCount(count: number): Sql;
  field(key: string): Slot | undefined;
  /** Its coordinates as `float8`, if it can be a point. */
  point(): readonly [lat: Sql, lng: Sql] | undefined;
  /** Some value in it, down to so many levels of objects, satisfies the cases. */
  search(cases: Cases, levels: number): Sql;
}

/** A value whose type is known and which is not null. */
export type Value = Scalar | List | Structure;

/** What makes a condition hold, for each thing that a path can lead to. */
export interface Cases {
  readonly missing: Sql;
  readonly null: Sql;
  value(value: Value): Sql;
}

/** The cases at the end of a path, given the condition that the path went through an array. */
export type CasesAtEnd = (inArray: Sql) => Cases;

/** A place in a row: a column, a related table, an element, or a part of a JSON document. */
export interface Slot {
  when(cases: Cases): Sql;
  /** Some value that a path of one or more segments leads to satisfies the cases. */
  reach(path: Path, casesAtEnd: CasesAtEnd, inArray: Sql): Sql;
}

export const reach = (slot: Slot, path: Path, casesAtEnd: CasesAtEnd, inArray: Sql): Sql =>
  path.length ? slot.reach(path, casesAtEnd, inArray) : slot.when(casesAtEnd(inArray));

/** Cases that look through arrays and into objects, as a search of the whole row does. */
export function searching(cases: Cases, levels: number): Cases {
  const deep: Cases = {
    ...cases,
    value: (value) =>
      value.kind === 'list'
        ? value.some((element) => element.when(leavingLists(deep)), true)
        : value.kind === 'object'
          ? levels
            ? value.search(cases, levels)
            : FALSE
          : cases.value(value),
  };
  return deep;
}

/** `some` with `nested` opens the arrays within an array, so they need no second look. */
const leavingLists = (cases: Cases): Cases => ({
  ...cases,
  value: (value) => (value.kind === 'list' ? FALSE : cases.value(value)),
});
