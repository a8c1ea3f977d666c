import type { CustomAliases } from './custom.ts';
import type { Condition, UntypedFields, WithFields } from './fields.ts';
import type { Logic, ValueOperators } from './operators.ts';
import type { PathOption } from './options.ts';
import type { DataKeys } from './paths.ts';
import type { FieldSearch, SearchOperator } from './text.ts';
import type {
  DateValue,
  DecidedBy,
  IsUntyped,
  Items,
  List,
  ObjectsIn,
  RegExpValue,
  UnlessEmpty,
  Verdict,
} from './values.ts';

/**
 * Says which rows of type `T` to keep: conditions by field, text or a value to find anywhere in the row, a function,
 * or an array of alternatives. `null` and `undefined` keep every row.
 *
 * @example const adults: Expression<User> = { age: { $gte: 18 }, 'address.city': 'Ber%' };
 */
export type Expression<T = unknown> = RowCondition<T, Verdict>;

/**
 * `Expression<T>` where `T` is inferred from another parameter, such as the rows. With `NoInfer` in its place,
 * editors would offer no keys, and underline the whole argument for one wrong operand.
 */
export type ExpressionFor<T> = DecidedBy<T, Expression<T>>;

/** What `filterLazyAsync` takes: an expression whose functions may be async. */
export type AsyncExpression<T = unknown> = RowCondition<T, Verdict | PromiseLike<unknown>>;

/** The object form of an expression: every key must hold. */
export type ObjectExpression<T = unknown> = RowObject<T, Verdict>;

/** Combines whole expressions. */
export type LogicalExpression<T = unknown> = RowLogic<T, Verdict>;

/** Another name for `LogicalExpression`. */
export type LogicalOperators<T = unknown> = LogicalExpression<T>;

/** A function that decides whether to keep a row. */
export type Predicate<T> = (row: T, index?: number, array?: T[]) => boolean;

/** A function that decides asynchronously whether to keep a row. */
export type AsyncPredicate<T> = (row: T, index?: number, array?: T[]) => Promise<boolean>;

/** An expression whose functions return a `Result`. */
export type RowCondition<T, Result> =
  RowObject<T, Result> | RowTest<T, Result> | List<RowCondition<T, Result>> | Sought;

// A value to find anywhere in a row, or `null` or `undefined` for no condition.
type Sought = string | number | bigint | boolean | DateValue | RegExpValue | null | undefined;

type RowTest<T, Result> = (row: T, index: number, array: T[]) => Result;

type RowObject<T, Result> =
  // Also a member by itself, so that `{}` and `{ $and: [a, b] }` compile while `T` is still a type parameter.
  | RowLogic<T, Result>
  | (IsUntyped<T> extends true
      ? RowOperators<T, Result> | UntypedFields<Result> | object
      : [ObjectsIn<T> | Extract<T, readonly unknown[]>] extends [never]
        ? RowOperators<T, Result>
        : WithFields<T, RowOperators<T, Result>, Result> | (IsUntypedRecord<Items<T>> extends true ? object : never));

type IsUntypedRecord<T> = [DataKeys<T>] extends [never] ? (unknown extends T[keyof T] ? true : false) : false;

// The variance is stated because TypeScript takes seconds to work it out.
interface RowLogic<in T, out Result> extends Logic<RowCondition<T, Result>> {}

type RowOperators<T, Result> = RowLogic<T, Result> &
  ValueOperators<T, Result> &
  WholeRowOperators<T, Result> &
  UnlessEmpty<Aliases<Result>>;

interface WholeRowOperators<T, Result> extends SearchOperator<RowSearch<T>> {
  /** This function returns true. It gets the row as its argument and as `this`. */
  $where?: ((this: T, row: T) => Result) | undefined;
}

interface RowSearch<T> extends FieldSearch {
  /** The paths to look in. By default, every value down to `maxDepth`. */
  fields?: readonly PathOption<T>[] | undefined;
}

type Aliases<Result> = { [Name in keyof CustomAliases]?: Condition<CustomAliases[Name], Result> };
