import type { AnyFunction, Collection, MapAsRecord, NoKeys, ObjectsIn, Opaque, Primitive } from './values.ts';

/**
 * The type of the value at a dotted path, with `undefined` where it may be missing; `never` if there is no such path.
 * An array on the way stands for its elements.
 *
 * @example PathValue<Order, 'items.price'> // number
 */
export type PathValue<T, Path extends string> = Path extends unknown ? Found<ValueAt<T, Path>> : never;

type Found<V> = unknown extends V ? V : [V] extends [undefined] ? never : V;

export type ValueAt<T, Path extends string> = Path extends `${string}.${string}`
  ? OrKeySpelledAlike<Walk<T, Path>, T, Path>
  : Child<T, Unescaped<Path>>;

// If the dotted path leads nowhere, it may be a single key with dots in its name.
type OrKeySpelledAlike<V, T, Path extends string> = unknown extends V
  ? V
  : [V] extends [undefined]
    ? Child<T, Path>
    : V;

// `Start` is the beginning of a segment that an escaped dot has interrupted.
type Walk<T, Path extends string, Start extends string = ''> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends `${infer BeforeLiteralDot}\\`
    ? Walk<T, Rest, `${Start}${BeforeLiteralDot}.`>
    : ValueAt<Child<T, Unescaped<`${Start}${Head}`>>, Rest>
  : Child<T, Unescaped<`${Start}${Path}`>>;

type Unescaped<Segment extends string> = Segment extends `\\$${infer Name}` ? `$${Name}` : Segment;

/** One step along a path. `Depth` counts nested arrays, so that an array type that holds itself comes to an end. */
export type Child<T, Key extends string, Depth extends 0[] = []> = unknown extends T
  ? T
  : T extends ReadonlyMap<unknown, unknown>
    ? Property<MapAsRecord<T>, Key>
    : T extends Primitive | Exclude<Opaque, Collection> | AnyFunction
      ? undefined
      : T extends Collection<infer Element>
        ? Key extends '*'
          ? Element
          : Key extends `${number}`
            ? Key extends keyof T
              ? T[Key]
              : Element | undefined
            : Depth['length'] extends 3
              ? undefined
              : Child<Element, Key, [...Depth, 0]>
        : Property<T, Key>;

type Property<T, Key extends string> = string extends Key
  ? RestOfPath<T>
  : [keyof T] extends [never]
    ? unknown
    : Key extends '*'
      ? Exclude<T[keyof T], AnyFunction>
      : Key extends keyof T
        ? T[Key] | (NoKeys extends Pick<T, Key> ? undefined : never)
        : Key extends `${infer Index extends number}`
          ? Index extends keyof T
            ? T[Index]
            : undefined
          : undefined;

/** A key typed as `string` may hide several segments, so its value's type is known only in a record of plain values. */
type RestOfPath<T> = string extends keyof T
  ? [ObjectsIn<T[keyof T]>] extends [never]
    ? T[keyof T] | undefined
    : unknown
  : unknown;
