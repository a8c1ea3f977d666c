// The building blocks that the other files of this folder use to inspect a value's type.

/** A function with any parameters. */
export type AnyFunction = (...args: never) => unknown;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Built-in objects whose own properties are no fields. */
export type Opaque =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBuffer
  | ArrayBufferView;

/** `V`, or its elements if it is an array. It unwraps three levels at most, because an array type may hold itself. */
export type Items<V> = Unwrap<Unwrap<Unwrap<V>>>;
type Unwrap<V> = V extends Collection<infer Element> ? Element : V;

/** An array or a `Set`. Without `get`, a `Map` would pass for a `ReadonlySet`. */
export type Collection<Element = unknown> = readonly Element[] | (ReadonlySet<Element> & { get?: never });

/** The elements of those members of `V` that are lists. */
export type ElementOf<V> = V extends Collection<infer Element> ? Element : never;

/** The objects in `V` that a path can lead into. */
export type ObjectsIn<V> = Exclude<MapAsRecord<Items<V>>, Primitive | Opaque | AnyFunction | readonly unknown[]>;

/** The entries of a `Map` are its fields. */
export type MapAsRecord<V> =
  V extends ReadonlyMap<infer Key, infer Value>
    ? { [Name in unknown extends Key ? string : Key & (string | number)]?: Value }
    : V;

/** `Then` if some member of `V` is a `Kind`. The default `Else` vanishes from an intersection. */
export type IfSome<V, Kind, Then, Else = unknown> = [Extract<V, Kind>] extends [never] ? Else : Then;

/** Whether a type says nothing that could be checked: `unknown`, `any`, `never`, `object`, `{}`. */
export type IsUntyped<V> = unknown extends V
  ? true
  : [V] extends [never]
    ? true
    : IfSome<IsShapeless<V>, true, true, false>;
type IsShapeless<V> = V extends Primitive | AnyFunction ? false : [keyof V] extends [never] ? true : false;

export type NoKeys = NonNullable<unknown>;

/** `Shape`, or `unknown` if it has no keys. In an intersection, `{}` would make TypeScript accept unrelated values. */
export type UnlessEmpty<Shape> = [keyof Shape] extends [never] ? unknown : Shape;

/**
 * `Type`, in a position from which TypeScript does not infer `T`: the index is worked out only once `T` is known.
 * Unlike `NoInfer`, it then leaves no wrapper around a union.
 */
export type DecidedBy<T, Type> = [Type][[T] extends [unknown] ? 0 : never];

/** The members of `Key` that are no single literal: `string`, `number` and templates such as `tags.${number}`. */
export type Patterns<Key> = Key extends PropertyKey ? (NoKeys extends Record<Key, true> ? Key : never) : never;

/** Any value. `unknown` would absorb the other members of a union, and editors would lose their completions. */
export type Anything = NoKeys | null | undefined;

/** What a function in an expression returns. It is read as true or false, so a promise, always truthy, is refused. */
export type Verdict = Primitive | (object & { then?: never });

// Editors suggest the members of every object type in a union. The next four types declare only symbol keys, which
// keeps `getTime` and `exec` out of the completions, and lets TypeScript report an error at the key that is wrong.

/** A `Date`. */
export interface DateValue {
  [Symbol.toPrimitive]: Date[typeof Symbol.toPrimitive];
}

/** A `RegExp`. */
export interface RegExpValue {
  [Symbol.match]: RegExp[typeof Symbol.match];
}

/** An array, readonly or not. */
export interface List<Entry> {
  [Symbol.iterator](): Iterator<Entry>;
  readonly [Symbol.unscopables]: object;
}

/** A `Set`, readonly or not. */
export type SetOf<Entry> = object & Iterable<Entry>;

declare const unchecked: unique symbol;

/**
 * Marks what was declared without a row type, as in a bare `FilterOptions`, so that it fits every row.
 * A misspelt literal does not pass for it: a type whose keys are all optional accepts only types that share a key.
 */
export interface Unchecked {
  readonly [unchecked]?: never;
}
