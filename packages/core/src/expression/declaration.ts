// What the engine knows of declared fields. The code is in `fields/` and travels with the declaration, so that a program
// without one does not bundle it.
import { isObject } from '../base/values.ts';
import type { Condition, Leaf } from './condition.ts';
import type { Lookup } from './lookup.ts';
import type { Operator, Test } from './operator.ts';
import type { Path } from './path.ts';
import type { Scope } from './scope.ts';
import type { Settings } from './settings.ts';
import type { CompareSortValues, SortValue } from './sort-keys.ts';

/** The key under which the result of `defineFields` holds its declaration. */
export const DECLARATION: unique symbol = Symbol.for('cribble.fields');

/** What one value of a field is. At and below a `'jsonb'` field, nothing is converted. */
export type ValueType = 'text' | 'number' | 'boolean' | 'date' | 'timestamp' | 'point' | 'jsonb';

export const isDateType = (type: ValueType | undefined): boolean => type === 'date' || type === 'timestamp';

export interface ListedValue {
  readonly value: unknown;
  readonly label: string | undefined;
}

/** One entry of a declaration, after validation. */
export interface DeclaredField {
  /** Its path as it was written. */
  readonly name: string;
  readonly path: Path;
  readonly type: ValueType;
  readonly isList: boolean;
  readonly label: string | undefined;
  /** In their order, and converted to the type. */
  readonly values: readonly ListedValue[] | undefined;
  readonly searchWeight: number | undefined;
  /** The facet's config, if it is one. */
  readonly facet: object | undefined;
  readonly isRange: boolean;
  /** Makes the value of a computed field. */
  readonly get: ((row: unknown) => unknown) | undefined;
  /** One value as the type has it. What is blank or cannot be converted is `undefined`, and `null` stays. */
  readonly convert: (value: unknown) => unknown;
  /** Whether a value that is not blank can stand in `$gt` and its kin. */
  readonly isBound: (value: unknown) => boolean;
}

/** Gets one value at the end of a path, `undefined` where it is missing, and stops the walk by returning true. */
export type Visit = (value: unknown, inArray?: boolean) => boolean;

/** How the values at one path are read where a declaration has a say in them. */
export interface Reader {
  /** Equal by structure for readers that read and order alike, so that an index can share what it has built. */
  readonly key: unknown;
  /** The field at exactly this path. Without one, the path leads to objects that hold declared fields. */
  readonly field: DeclaredField | undefined;
  /** As `walker` for the reader's path, but `visit` gets converted values. */
  walker(visit: Visit): (row: unknown) => boolean;
  /** Where the row itself holds the value: makes tests of converted values take those that are not converted yet. */
  readonly converting?: (tests: ValueTests, lookup: Lookup | undefined) => ValueTests;
  /** Replaces the rising order of values. */
  readonly ordering?: (
    natural: CompareSortValues,
    toSortValue: (value: unknown) => SortValue,
    settings: Settings,
  ) => CompareSortValues;
}

/** A leaf's test of what its path ends at. Numbers and strings have quicker ones. */
export interface ValueTests {
  readonly testNumber: Test;
  readonly testString: Test;
  readonly testAny: Test;
}

export interface Declaration {
  readonly fields: readonly DeclaredField[];
  /** The field that a path names. Positions in arrays are ignored. */
  fieldAt(path: Path): DeclaredField | undefined;
  /** `undefined` where no declared field is at the path or below it. */
  readerFor(path: Path): Reader | undefined;
  /** The declaration as an element of the array at a path sees it. */
  inside(path: Path): Declaration | undefined;
  /** Takes the place of an operator's validation, and returns the operand to go on with. `undefined` is no condition. */
  readOperand(operator: Operator, operand: unknown, scope: Scope): unknown;
  /** Takes the place of `leaf`, and converts the operand for the field at each of the scope's paths. */
  leaf(scope: Scope, operator: string, operand: unknown, parts: Pick<Leaf, 'deep' | 'inner'>): Condition;
}

/** The declaration in a `fields` option, or `undefined` if the option is something else. */
export function declarationIn(fields: unknown): Declaration | undefined {
  return isObject(fields) ? (fields as { [DECLARATION]?: Declaration })[DECLARATION] : undefined;
}
