import type { Expression, ObjectExpression } from '../../types/index.ts';
import type { DateValue, DecidedBy, List, RegExpValue, Verdict } from '../../types/values.ts';

/** A predicate, or a getter of an expression. One signature for both, so that editors know the row and the fields. */
export type ExpressionFunction<T> = (row: T, index: number, array: T[]) => Expression<T> | Verdict;

/** Every other expression. A second signature beside `ExpressionFunction` would leave a getter's result untyped. */
export type ExpressionValue<T> = DecidedBy<T, ObjectExpression<T> | List<Expression<T>> | Leaf>;

/**
 * Intersect a parameter's type with this to check a getter's result. Left alone, TypeScript takes any getter for a
 * predicate that ignores its row, and never looks for unknown keys in an object that a function returns.
 */
export type GetterCheck<T, Given> = Given extends () => infer Result
  ? Given extends () => Expression<T>
    ? Refuse<UnknownInRow<T, Result, []>>
    : { 'not a valid expression': Result }
  : unknown;

type Leaf = string | number | bigint | boolean | DateValue | RegExpValue | null | undefined;

type Opaque = Leaf | ((...values: never) => unknown);

type Refuse<Keys> = [Keys] extends [never] ? unknown : { 'unknown field or operator': Keys };

/** Recursive types never end, so the search stops at this depth. */
type TooDeep = { length: 6 };

/** As `UnknownIn`, for a whole expression. It gets through `$and`, `$or` and `$not` without looking into `T`. */
type UnknownInRow<T, Given, Depth extends 0[]> = Depth extends TooDeep
  ? never
  : // Compared as functions, so that the answer comes even while `T` is a type parameter.
    (() => ObjectExpression<T>) extends () => Given
    ? never
    : UnknownInMember<T, Given, [...Depth, 0]>;

type UnknownInMember<T, Given, Depth extends 0[]> = Given extends Opaque
  ? never
  : Given extends readonly unknown[]
    ? UnknownInRow<T, Given[number], Depth>
    : {
        [Key in keyof Given]-?: Key extends '$and' | '$or' | '$not'
          ? UnknownInRow<T, Given[Key], Depth>
          : UnknownAt<ObjectExpression<T>, Key, Given[Key], Depth>;
      }[keyof Given];

/** The keys in `Given`, at any level, that no member of the union `Allowed` has. */
type UnknownIn<Allowed, Given, Depth extends 0[]> = Depth extends TooDeep
  ? never
  : Given extends Opaque
    ? never
    : Given extends readonly (infer Item)[]
      ? UnknownIn<At<Allowed, number>, Item, [...Depth, 0]>
      : { [Key in keyof Given]-?: UnknownAt<Allowed, Key, Given[Key], Depth> }[keyof Given];

type UnknownAt<Allowed, Key, Value, Depth extends 0[]> = string extends Key
  ? never
  : [At<Allowed, Key>] extends [never]
    ? Exclude<Key, symbol>
    : [At<Allowed, Key>] extends [Value]
      ? never
      : UnknownIn<At<Allowed, Key>, Value, [...Depth, 0]>;

/** What the members of a union allow at a key. One without keys, such as `object` or `unknown`, allows anything. */
type At<Allowed, Key> = Allowed extends Opaque
  ? never
  : [keyof Allowed] extends [never]
    ? unknown
    : Key extends keyof Allowed
      ? Allowed[Key]
      : never;
