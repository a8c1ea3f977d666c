import type { Opaque, Primitive } from '../../types/values.ts';

// The path without its `[]` marks.
type Unmarked<Path extends string> = Path extends `${infer Head}[]${infer Rest}` ? `${Head}${Unmarked<Rest>}` : Path;
type Head<Path extends string> = Path extends `${infer First}.${string}` ? First : Path;
type Below<Path extends string, Key> = Path extends `${Key & string}.${infer Rest}` ? Rest : never;

/** `true` for a path that the keys of a type cannot resolve: a plain `string`, or one with a `*`, an escape or an index. */
type IsDynamic<Path extends string> = string extends Path
  ? true
  : Path extends `${string}${'*' | '\\'}${string}`
    ? true
    : Head<Path> extends `${number}`
      ? true
      : never;

// `T` with only these paths, or `unknown` where that cannot be worked out.
type Kept<T, Path extends string> = true extends IsDynamic<Path> | (unknown extends T ? true : never)
  ? unknown
  : T extends null | undefined
    ? T
    : T extends Primitive | Opaque
      ? undefined
      : T extends readonly (infer Element)[]
        ? Kept<Element, Path>[]
        : string extends keyof T
          ? Record<string, unknown>
          : {
              -readonly [Key in keyof T as Key extends Path | Head<Path> ? Key : never]: Key extends Path
                ? T[Key]
                : Kept<T[Key], Below<Path, Key>>;
            };

/**
 * A row of type `T` that `select` has cut down to some paths.
 *
 * @example Selected<Order, 'id' | 'items[].sku'> // { id: number; items: { sku: string }[] }
 */
export type Selected<T, Path extends string> =
  unknown extends Kept<T, Unmarked<Path>> ? Record<string, unknown> : Kept<T, Unmarked<Path>>;
