import type { CustomAliases } from './custom';
import type { Condition, UntypedFields, WithFields } from './fields';
import type { Logic, ValueOperators } from './operators';
import type { PathOption } from './options';
import type { FieldSearch, SearchOperator } from './text';
import type { DateValue, IsUntyped, Items, List, ObjectsIn, RegExpValue, Verdict } from './values';

/**
 * Says which rows of type `T` to keep: conditions by field, text or a value to find anywhere in the row, a function,
 * or an array of alternatives. `null` and `undefined` keep every row.
 *
 * @example const adults: Expression<User> = { age: { $gte: 18 }, 'address.city': 'Ber%' };
 */
export type Expression<T = unknown> = ObjectExpression<T> | RowTest<T> | List<Expression<T>> | Sought;

type Sought = string | number | bigint | boolean | DateValue | RegExpValue | null | undefined;

/** The object form of an expression: every key must hold. */
export type ObjectExpression<T = unknown> =
  // On its own too, so that `{}` and `{ $and: [a, b] }` compile while `T` is still a type parameter.
  | LogicalExpression<T>
  | (IsUntyped<T> extends true
      ? RowOperators<T> | UntypedFields | object
      : [ObjectsIn<T> | Extract<T, readonly unknown[]>] extends [never]
        ? RowOperators<T>
        : WithFields<T, RowOperators<T>> | (IsUntypedRecord<Items<T>> extends true ? object : never));

type IsUntypedRecord<T> = string extends keyof T ? (unknown extends T[keyof T] ? true : false) : false;

/** Combines whole expressions. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an alias could not refer to `Expression`
export interface LogicalExpression<T = unknown> extends Logic<Expression<T>> {}

/** Another name for `LogicalExpression`. */
export type LogicalOperators<T = unknown> = LogicalExpression<T>;

type RowOperators<T> = LogicalExpression<T> & ValueOperators<T> & WholeRowOperators<T> & Aliases;

interface WholeRowOperators<T> extends SearchOperator<RowSearch<T>> {
  /** This function of the row, which is also its `this`, returns true. */
  $where?: ((this: T, row: T) => Verdict) | undefined;
}

interface RowSearch<T> extends FieldSearch {
  /** The paths to look in. By default, every value down to `maxDepth`. */
  fields?: readonly PathOption<T>[] | undefined;
}

type Aliases = { [Name in keyof CustomAliases]?: Condition<CustomAliases[Name]> };

type RowTest<T> = (row: T, index: number, array: T[]) => Verdict;

/** A function that decides whether to keep a row. */
export type Predicate<T> = (row: T, index?: number, array?: T[]) => boolean;

/** A function that decides whether to keep a row, and takes its time. */
export type AsyncPredicate<T> = (row: T, index?: number, array?: T[]) => Promise<boolean>;

/** What `filterLazyAsync` takes: any expression, or an async function of the row. */
export type AsyncExpression<T = unknown> =
  | ObjectExpression<T>
  | ((row: T, index: number, array: T[]) => Verdict | PromiseLike<unknown>)
  | List<Expression<T>>
  | Sought;
