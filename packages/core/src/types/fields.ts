import type { ConvertedType, DeclaredCondition } from './declared-condition.ts';
import type { DeclaredAt, WithDeclaredBelow } from './declared.ts';
import type { AnyNumber, DateObject, NumberObject, TemporalDate } from './value-objects.ts';
import type { Logic, ValueOperators } from './operators.ts';
import type { ValueAt } from './path-value.ts';
import type { DataKeys, FieldPath, StarPath } from './paths.ts';
import type { FieldSearch, LooseText, SearchOperator } from './text.ts';
import type {
  AnyFunction,
  Anything,
  DateValue,
  IfSome,
  IsUntyped,
  Items,
  List,
  ObjectsIn,
  Opaque,
  Patterns,
  RegExpValue,
  SetOf,
  Unchecked,
  UnlessEmpty,
  Verdict,
} from './values.ts';

/** The operators that fit a field of type `V`. */
export type OperatorExpression<V = unknown> = FieldOperators<V, Verdict>;

type FieldOperators<V, Result> = ValueOperators<V, Result> &
  FieldLogic<V, Result> &
  (unknown extends Items<V> ? SearchOperator<FieldSearch> : IfSome<Items<V>, string, SearchOperator<FieldSearch>>);

// An interface, so that TypeScript follows the recursion only as far as an expression goes.
interface FieldLogic<V, Result> extends Logic<Condition<V, Result>> {}

/** Everything that may be written at a field of type `V`. `Result` is what a function there may return. */
export type Condition<V, Result> = IsUntyped<V> extends true ? UntypedCondition<V, Result> : FieldCondition<V, Result>;

// The condition at a path of `V`. A declared type takes the place of the stored one.
// The `infer` keeps TypeScript from exploring every branch while `V` is a type parameter, which takes minutes.
type ConditionAt<V, Path extends string, Result> =
  ConditionFor<DeclaredAt<V, Path>, V, Path, Result> extends infer Found ? Found : never;

type ConditionFor<Declared, V, Path extends string, Result> = [Declared] extends [never]
  ? Condition<WithDeclaredBelow<V, Path, ValueAt<V, Path>>, Result>
  : Declared extends { type: infer Type extends ConvertedType }
    ? DeclaredCondition<Type, Result>
    : Condition<Path extends keyof ObjectsIn<V> ? ValueAt<V, Path> : unknown, Result>;

type FieldCondition<V, Result> =
  | PlainValue<Items<V>>
  | SetOf<PlainValue<Items<V>> | Extract<Items<V>, null | undefined>>
  | Extract<V, ReadonlySet<unknown>>
  | FieldTest<V, Result>
  | List<FieldCondition<V, Result>>
  | ([ObjectsIn<V> | Extract<V, readonly unknown[]>] extends [never]
      ? FieldOperators<V, Result>
      : WithFields<V, FieldOperators<V, Result>, Result>)
  | Unchecked
  | null
  | undefined;

type UntypedCondition<V, Result> =
  FieldTest<V, Result> | FieldOperators<unknown, Result> | UntypedFields<Result> | Anything;

export interface UntypedFields<Result> {
  [path: string]: UntypedCondition<unknown, Result>;
  // Without this, the signature above would also type the parameters of a function in an array of expressions.
  [index: number]: Anything;
}

type FieldTest<V, Result> = (value: V) => Result;

type PlainValue<Item> = unknown extends Item ? Anything : LooseText<Extract<Item, string>> | ExactValue<Item>;

// The plain values, other than strings, that a field of this type can be matched with.
type ExactValue<Item> = Item extends string
  ? RegExpValue | (string extends Item ? DateValue : never)
  : Item extends Date
    ? DateValue | TemporalDate
    : Item extends DateObject
      ? DateValue | DateObject | string
      : Item extends NumberObject
        ? AnyNumber
        : Item extends number | bigint
          ? Item | (number extends Item ? bigint : bigint extends Item ? number : never)
          : Item extends boolean | symbol | Opaque | { equals: AnyFunction }
            ? Item
            : Item extends AnyFunction | readonly unknown[]
              ? never
              : [DataKeys<Item>] extends [never]
                ? IfSome<Item[keyof Item], AnyFunction, Item, never>
                : never;

/**
 * `Operators` beside a condition for each path of `V`. Paths such as `tags.${number}` need index signatures, and a
 * value typed by an interface never has those. So the union has one member without them and one with them.
 */
export type WithFields<V, Operators, Result> = NamedFields<V, Operators, Result> | AllFields<V, Operators, Result>;

type NamedFields<V, Operators, Result> = Operators &
  UnlessEmpty<SharedKeys<V, Result>> &
  UnlessEmpty<OtherPaths<V, Result>>;
type AllFields<V, Operators, Result> = NamedFields<V, Operators, Result> & FreePaths<V, Result>;

// The data keys that all members of a union have.
type SharedKey<V> = Exclude<DataKeys<ObjectsIn<V>> & keyof ObjectsIn<V> & string, `$${string}`>;
type SharedKeys<V, Result> = Linked<V, ObjectsIn<V>, SharedKey<V>, Result>;

/** Mapping over `keyof Source` ties each key to its declaration, for doc comments, go-to-definition and renaming. */
type Linked<V, Source, Keys extends keyof Source, Result> = {
  -readonly [Key in Keys]?: ConditionAt<V, Key & string, Result>;
};

// The literal paths that `SharedKeys` lacks: dotted ones, and keys that only some members of a union have.
type OtherPaths<V, Result> = {
  [Path in Exclude<Named<FieldPath<V>>, SharedKey<V>>]?: ConditionAt<V, Path, Result>;
};
type Named<Path extends string> = Path extends Patterns<Path> ? never : Path;

// The paths that are no literals: those with an index, a record's key or a `*`.
type FreePaths<V, Result> = { [Path in Patterns<FieldPath<V>>]?: ConditionAt<V, Path & string, Result> } & {
  [Path in StarPath]?: UntypedCondition<unknown, Result>;
};
