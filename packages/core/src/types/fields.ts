import type { Logic, ValueOperators } from './operators';
import type { ValueAt } from './path-value';
import type { DataKeys, FieldPath, StarPath } from './paths';
import type { FieldSearch, LooseText, SearchOperator } from './text';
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
  Unchecked,
  Verdict,
} from './values';

/** The operators that fit a field of type `V`. */
export type OperatorExpression<V = unknown> = ValueOperators<V> &
  FieldLogic<V> &
  (unknown extends Items<V> ? SearchOperator<FieldSearch> : IfSome<Items<V>, string, SearchOperator<FieldSearch>>);

// An interface, so that TypeScript follows the recursion only as far as an expression goes.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
interface FieldLogic<V> extends Logic<Condition<V>> {}

/** Everything that may be written at a field of type `V`. */
export type Condition<V> = IsUntyped<V> extends true ? UntypedCondition<V> : FieldCondition<V>;

type FieldCondition<V> =
  | PlainValue<Items<V>>
  | FieldTest<V>
  | List<FieldCondition<V>>
  | ([ObjectsIn<V> | Extract<V, readonly unknown[]>] extends [never]
      ? OperatorExpression<V>
      : WithFields<V, OperatorExpression<V>>)
  | Unchecked
  | null
  | undefined;

type UntypedCondition<V> = FieldTest<V> | OperatorExpression<unknown> | UntypedFields | Anything;

export interface UntypedFields {
  [path: string]: UntypedCondition<unknown>;
}

type FieldTest<V> = (value: V) => Verdict;

type PlainValue<Item> = unknown extends Item ? Anything : LooseText<Extract<Item, string>> | ExactValue<Item>;

type ExactValue<Item> = Item extends string
  ? RegExpValue | (string extends Item ? DateValue : never)
  : Item extends Date
    ? DateValue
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
 * `Operators` beside a condition for each path of `V`. Paths with a free part need index signatures, which a value
 * typed by an interface never has, so they are a member of their own.
 */
export type WithFields<V, Operators> = NamedFields<V, Operators> | AllFields<V, Operators>;

type NamedFields<V, Operators> = Operators & SharedKeys<V> & OtherPaths<V>;
type AllFields<V, Operators> = NamedFields<V, Operators> & FreePaths<V>;

type SharedKey<V> = Exclude<DataKeys<ObjectsIn<V>> & keyof ObjectsIn<V> & string, `$${string}`>;
type SharedKeys<V> = Linked<V, ObjectsIn<V>, SharedKey<V>>;

/** Mapping over `keyof Source` ties each key to its declaration, for doc comments, go-to-definition and renaming. */
type Linked<V, Source, Keys extends keyof Source> = { -readonly [Key in Keys]?: Condition<ValueAt<V, Key & string>> };

type OtherPaths<V> = {
  [Path in Exclude<Named<FieldPath<V>>, SharedKey<V>>]?: Condition<ValueAt<V, Path>>;
};
type Named<Path extends string> = Path extends Patterns<Path> ? never : Path;

type FreePaths<V> = { [Path in Patterns<FieldPath<V>>]?: Condition<ValueAt<V, Path & string>> } & {
  [Path in StarPath]?: UntypedCondition<unknown>;
};
