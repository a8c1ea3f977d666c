import type { FacetConfig } from '../listing/types.ts';
import type { ConvertedType } from '../types/declared-condition.ts';
import type { DeclaredFields } from '../types/declared.ts';
import type { ValueAt } from '../types/path-value.ts';
import type { FieldPath, StarPath } from '../types/paths.ts';
import type { AnyDate } from '../types/value-objects.ts';
import type { AnyFunction, IfSome, Items, Patterns } from '../types/values.ts';

/** The type of a declared field. With `[]`, the field holds a list. */
export type FieldType = ConvertedType | 'jsonb';

type ListedValue = string | number | bigint | boolean;

/** Describes one field of a row of type `T`. */
export interface FieldDefinition<T = unknown> {
  type: FieldType;
  /** Its name for people. */
  label?: string | undefined;
  /** Whether a search looks here. A number is the weight, and `true` is 1. */
  search?: boolean | number | undefined;
  /** Whether a listing counts its values, or how. */
  facet?: boolean | FacetConfig | undefined;
  /** Whether a listing sums it up and can bound it. */
  range?: boolean | undefined;
  /** Its values, in their order. */
  values?: readonly (ListedValue | { value: ListedValue; label?: string | undefined })[] | undefined;
  /** Computes the value from the row. */
  get?(row: T): unknown;
}

type Entry<T> = FieldType | FieldDefinition<T>;

/** Any name is allowed, for computed fields. The paths are listed so that editors offer them. */
export type Entries<T> = Readonly<Record<string, Entry<T>>> & {
  readonly [Path in Exclude<FieldPath<T>, Patterns<FieldPath<T>>>]?: Entry<T>;
};

/** Refuses unknown paths and keys, which TypeScript does not look for in an inferred type. */
export type EntriesCheck<T, Given> = {
  [Name in keyof Given]: Name extends Patterns<Name>
    ? unknown
    : Given[Name] extends { get: AnyFunction }
      ? KeysCheck<Given[Name]>
      : `${Name & (string | number)}` extends FieldPath<T> | StarPath
        ? KeysCheck<Given[Name]>
        : { 'is no path of the row, and has no get': Name };
};

type KeysCheck<Given> = Given extends string
  ? unknown
  : { [Key in Exclude<keyof Given, keyof FieldDefinition>]: 'unknown key' };

/** The declaration that these entries make. */
export type Defined<T, Given> = DeclaredFields<
  T,
  {
    -readonly [Name in keyof Given]: {
      type: TypeOf<Given[Name]>;
      facetValue: FacetValueOf<TypeOf<Given[Name]>, Items<Stored<T, Name & string, Given[Name]>>>;
    };
  },
  NamesWith<Given, { facet: true | object }>,
  NamesWith<Given, { range: true }>
>;

type NamesWith<Given, Shape> = { [Name in keyof Given]: Given[Name] extends Shape ? Name : never }[keyof Given] &
  string;

type TypeOf<Given> = Given extends { type: infer Type } ? Type : Given;

type Stored<T, Name extends string, Given> = Given extends { get: (row: never) => infer V } ? V : ValueAt<T, Name>;

// A stored value that has the declared type stays as it is. Any other may fail to convert, and text may be blank.
type FacetValueOf<Type, V> = V extends null | undefined
  ? null
  : Type extends `number${string}`
    ? V extends number | bigint
      ? V
      : number | null
    : Type extends `boolean${string}`
      ? V extends boolean
        ? V
        : boolean | null
      : Type extends `${'text' | 'string'}${string}`
        ? string extends V
          ? string | null
          : V extends string
            ? V
            : string | null
        : Type extends 'jsonb'
          ? ListedValue | null
          : string | IfSome<V, AnyDate, never, null>;
