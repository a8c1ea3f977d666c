/** What a value's type is made of. Everything else in this folder asks these questions. */

export type AnyFunction = (...args: never) => unknown;

export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** Built-in objects that are compared whole: no path leads into them. */
export type Opaque =
  | Date
  | RegExp
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | Promise<unknown>
  | ArrayBuffer
  | ArrayBufferView;

/** A value, or the elements that it stands for if it is an array. Bounded, because an array type may hold itself. */
export type Items<V> = Unwrap<Unwrap<Unwrap<V>>>;
type Unwrap<V> = V extends readonly (infer Element)[] ? Element : V;

/** The elements of those members of `V` that are arrays. */
export type ElementOf<V> = V extends readonly (infer Element)[] ? Element : never;

/** The objects in `V` that a path can lead into. */
export type ObjectsIn<V> = Exclude<Items<V>, Primitive | Opaque | AnyFunction | readonly unknown[]>;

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

/** Drops an object without keys from an intersection, where it would stop TypeScript from rejecting unrelated values. */
export type UnlessEmpty<Shape> = [keyof Shape] extends [never] ? unknown : Shape;

/** `Type`, from which `T` is not inferred. Unlike `NoInfer`, it leaves no wrapper around a union once `T` is known. */
export type DecidedBy<T, Type> = [Type][[T] extends [unknown] ? 0 : never];

/** The keys that stand for many: `string`, `number` and templates such as `tags.${number}`. */
export type Patterns<Key> = Key extends PropertyKey ? (NoKeys extends Record<Key, true> ? Key : never) : never;

/** Like `unknown`, but a union that holds it keeps its other members, and so their completions. */
export type Anything = NoKeys | null | undefined;

/** What a function in an expression returns. It is read as true or false, so a promise would always pass. */
export type Verdict = Primitive | (object & { then?: never });

// Editors list the members of every object type in a union. The next three are known by symbol keys alone, which
// keeps `getTime` and `exec` out of the completions, and lets TypeScript report an error at the key that has it.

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

declare const unchecked: unique symbol;

/**
 * Marks what was declared without a row type, as in a bare `FilterOptions`, so that it fits every row.
 * TypeScript lets only types that share a key with an all-optional type pass for it, so a misspelt literal does not.
 */
export interface Unchecked {
  readonly [unchecked]?: never;
}
