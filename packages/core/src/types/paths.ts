import type { DeclaredPath } from './declared.ts';
import type { FullBudget, Spend, WideRowBudget } from './path-budget.ts';
import type { Child } from './path-value.ts';
import type { AnyFunction, ElementOf, IfSome, IsUntyped, Items, ObjectsIn, Patterns } from './values.ts';

/**
 * The keys and dotted paths of `T`, through arrays of objects, optional fields and unions.
 * Where a type is too deep, too wide or has no fixed keys, any rest of the path is accepted.
 *
 * @example NestedKeyOf<{ name: string; items: { price: number }[] }> // 'name' | 'items' | 'items.price'
 */
export type NestedKeyOf<T> = RowPaths<T, false>;

/** `NestedKeyOf`, and the paths that index an array. */
export type FieldPath<T> = RowPaths<T, true>;

/** A path with a `*` segment. */
export type StarPath = `*${string}` | `${string}.*${string}`;

/** The declared keys of each member of `T` that hold data, as opposed to methods. */
export type DataKeys<T> = T extends unknown
  ? keyof { [Key in keyof T as Key extends symbol | Patterns<Key> ? never : IfData<T[Key], Key>]: 0 }
  : never;

type IfData<V, Key> = unknown extends V
  ? Key
  : [V] extends [null | undefined]
    ? Key
    : [V] extends [AnyFunction | null | undefined]
      ? never
      : Key;

type Names<T> = `${DataKeys<T> & (string | number)}`;

// The keys of `T` that hold objects.
type Branches<T, Name extends string = Names<T>> = Name extends unknown
  ? [ObjectsIn<Child<T, Name>>] extends [never]
    ? never
    : Name
  : never;

type RowPaths<T, Indexed> = (Paths<T, FullBudget, Indexed, WideRowBudget> | DeclaredPath<T>) & string;

// `Indexed` adds the paths that index an array. `Overdraft` is the budget to go on with if `V` costs too much.
type Paths<V, Budget, Indexed, Overdraft = false> =
  IsOpen<V> extends true
    ? string
    : | (Indexed extends true ? IndexPaths<V> : never)
      | ObjectPaths<ObjectsIn<V>, Or<Spend<Budget, Branches<ObjectsIn<V>>>, Overdraft>, Indexed>;

type Or<Budget, Fallback> = Budget extends false ? Fallback : Budget;

// Whether any key may follow, because the type is unknown or is a record.
type IsOpen<V> = [V] extends [never]
  ? true
  : [Items<V>] extends [never]
    ? false
    : IsUntyped<Items<V>> extends true
      ? true
      : IfSome<HasAnyKey<ObjectsIn<V>>, true, true, false>;
type HasAnyKey<T> = T extends unknown ? (string extends keyof T ? true : false) : never;

type ObjectPaths<T, Budget, Indexed> = [T] extends [never]
  ? never
  : Budget extends false
    ? string
    : PathsUnder<T, Names<T>, Budget, Indexed> | KeyPatterns<T>;

type PathsUnder<T, Name extends string, Budget, Indexed> = Name extends unknown
  ? Spellings<Name> | `${Escaped<Name>}.${FieldPaths<Child<T, Name>, Budget, Indexed>}`
  : never;

/** Any path is accepted below a DOM object, whose keys are too many to list and slow even to count. */
type FieldPaths<V, Budget, Indexed> = [Extract<ObjectsIn<V>, { addEventListener: AnyFunction }>] extends [never]
  ? Paths<V, Budget, Indexed>
  : string;

/** The keys of a record such as `Record<number, V>`. */
type KeyPatterns<T> = T extends unknown ? UnderPattern<T, `${Patterns<keyof T> & (string | number)}`> : never;
type UnderPattern<T, Key extends string> = Key | ([ObjectsIn<T[keyof T]>] extends [never] ? never : `${Key}.${string}`);

/** The paths that start with an index. They are templates, which are slow to match, so only the next key is checked. */
type IndexPaths<V> = IfSome<
  V,
  readonly unknown[],
  | `${number}`
  | IfSome<ElementOf<V>, readonly unknown[], `${number}.${string}`, `${number}.${ShallowPaths<ObjectsIn<V>>}`>,
  never
>;
type ShallowPaths<T> = Spellings<Names<T>> | `${Escaped<Names<T> & HoldingMore<T>>}.${string}`;
type HoldingMore<T, Name extends string = Names<T>> =
  Branches<T> | (Name extends unknown ? IfSome<Child<T, Name>, readonly unknown[], Name, never> : never);

// The ways to write a key in a path: escaped, and as it is unless it starts with `$`.
type Spellings<Name extends string> = Escaped<Name> | (Name extends `$${string}` ? never : Name);
type Escaped<Name extends string> = Name extends `$${string}` ? `\\${EscapedDots<Name>}` : EscapedDots<Name>;
type EscapedDots<Name extends string> = Name extends `${infer Head}.${infer Rest}`
  ? `${Head}\\.${EscapedDots<Rest>}`
  : Name;
