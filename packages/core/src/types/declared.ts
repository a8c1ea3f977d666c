// How the types of a declaration reach expressions, options and listings.
import type { DecidedBy, IsUntyped, NoKeys, ObjectsIn, Opaque } from './values.ts';

declare const declaration: unique symbol;
declare const declaredTypes: unique symbol;

/** What the types know of one declared field. */
export interface DeclaredType {
  /** The name of its type, such as `'number'` or `'text[]'`. */
  type: string;
  /** What its facet lists. */
  facetValue: unknown;
}

/** What `defineFields` returns, for the `fields` option. `Types` describes each declared path of `T`. */
export interface DeclaredFields<
  T = unknown,
  Types = unknown,
  Facet extends string = string,
  Range extends string = string,
> {
  readonly [declaration]: { row: T; types: Types; facets: Record<Facet, unknown>; ranges: readonly Range[] };
}

/** The result of any `defineFields`. */
export interface AnyDeclaration {
  readonly [declaration]: unknown;
}

/** Lets TypeScript add the facets and ranges of a declaration to those that it infers from a config. */
export interface Offering<Facet extends string, Range extends string> {
  readonly [declaration]: { facets: { [Field in Facet]?: unknown }; ranges: readonly Range[] };
}

/**
 * The row type to give to `Expression`, `FilterOptions` or `ListingState` so that they know a declaration.
 * It is `T` itself if `Fields` is no declaration.
 *
 * @example const cheap: Expression<DeclaredRow<Product, typeof fields>> = { margin: { $lt: '3' } };
 */
export type DeclaredRow<T, Fields> = {
  // An index, and no condition, so that TypeScript sees one type wherever generic code names it.
  plain: T;
  declared: WithDeclaration<T, NonNullable<Fields>>;
}[unknown extends Fields ? 'plain' : 'declared'];

type WithDeclaration<T, Fields> = [Fields] extends [never]
  ? T
  : [Fields] extends [DeclaredFields<infer Row, infer Types>]
    ? OrRecord<unknown extends T ? Row : T> & Declares<Types>
    : T;

type OrRecord<T> = IsUntyped<T> extends true ? Record<string, unknown> : T;

/** `Options` for a parameter from which only the type of `fields` is inferred. */
export type OptionsFor<Options, Fields> = DecidedBy<Fields, Options> & { fields?: Fields | undefined };

/** Marks an object type with the declared fields below it. */
export interface Declares<Types> {
  readonly [declaredTypes]?: Types;
}

type TypesIn<T> = T extends unknown
  ? typeof declaredTypes extends keyof T
    ? NonNullable<T[typeof declaredTypes]>
    : never
  : never;

/** The declared paths of a row type. */
export type DeclaredPath<T> = KeysOf<TypesIn<T>>;
type KeysOf<Types> = Types extends unknown ? keyof Types & string : never;

/** The paths that a `fields` option declares. */
export type PathIn<Fields> = Fields extends DeclaredFields<unknown, infer Types> ? keyof Types & string : never;

/** The `DeclaredType` at a path of `V`, or `never`. */
export type DeclaredAt<V, Path> = Matching<TypesIn<ObjectsIn<V>>, Path>;
type Matching<Types, Path> = Types extends unknown
  ? Path extends keyof Types
    ? Types[Path]
    : { [Name in keyof Types]: Path extends Starred<Name> ? Types[Name] : never }[keyof Types]
  : never;
type Starred<Name> = Name extends `${infer Head}*${infer Rest}` ? `${Head}${string}${Starred<Rest>}` : Name & string;

/** `Value`, which is at `Path` of `V`, marked with the fields that are declared below it. */
export type WithDeclaredBelow<V, Path extends string, Value> = [
  Extract<DeclaredPath<ObjectsIn<V>>, `${Path}.${string}`>,
] extends [never]
  ? Value
  : Marked<Value, Below<TypesIn<ObjectsIn<V>>, Path>>;
type Below<Types, Path extends string> = {
  [Name in keyof Types as Name extends `${Path}.${infer Rest}` ? Rest : never]: Types[Name];
};
type Marked<V, Types> = V extends readonly (infer Element)[]
  ? (Element extends NoKeys ? Element & Declares<Types> : Element)[]
  : V extends Opaque
    ? V
    : V extends object
      ? V & Declares<Types>
      : V;
