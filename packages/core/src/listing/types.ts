import type { DeclaredAt, DeclaredPath, DeclaredRow, DeclaredType, Offering } from '../types/declared.ts';
import type { AnyDate, AnyNumber, NumberObject } from '../types/value-objects.ts';
import type { Expression, FilterOptions, NestedKeyOf, OrderBy, OrderByInput, PathValue } from '../types/index.ts';
import type { Policy } from '../json/policy-types.ts';
import type { SearchFields } from '../search/types.ts';
import type { DecidedBy, IfSome, IsUntyped, Items } from '../types/values.ts';

type Scalar = string | number | bigint | boolean | null;

type AsFacetValue<V> = V extends AnyDate
  ? string
  : V extends NumberObject
    ? number
    : V extends undefined
      ? null
      : Extract<V, Scalar>;

/** A value of a facet. Null and missing share `null`, and a date is its ISO text. */
export type FacetValue<T = unknown, Field extends string = string> = [DeclaredAt<T, Field>] extends [never]
  ? StoredFacetValue<T, Field>
  : Extract<(DeclaredAt<T, Field> & DeclaredType)['facetValue'], Scalar>;

type StoredFacetValue<T, Field extends string> =
  IsUntyped<T> extends true
    ? Scalar
    : IsUntyped<PathValue<T, Field>> extends true
      ? Scalar
      : AsFacetValue<Items<PathValue<T, Field>>>;

/** A facet's value as an input may give it: also text for a number or a boolean, and the other way round. */
export type FacetValueInput<T = unknown, Field extends string = string> =
  FacetValue<T, Field> | Twin<FacetValue<T, Field>>;

type Twin<V> = V extends number | bigint | boolean
  ? string
  : string extends V
    ? number | bigint | boolean
    : V extends `${infer Value extends number | boolean}`
      ? Value
      : never;

type FieldsHolding<T, Kind, Field = NestedKeyOf<T>> =
  IsUntyped<T> extends true
    ? string
    : Field extends string
      ? IsUntyped<PathValue<T, Field>> extends true
        ? Field
        : IfSome<Items<PathValue<T, Field>>, Kind, Field, never>
      : never;

/** The paths of `T` that can be a facet: those that hold plain values or dates. */
export type FacetField<T> = (FieldsHolding<T, NonNullable<Scalar> | AnyDate | NumberObject> | DeclaredPath<T>) & string;

/** The paths of `T` that can be a range: those that hold numbers, dates, or text that may be a date. */
export type RangeField<T> = (FieldsHolding<T, AnyNumber | AnyDate | string> | DeclaredPath<T>) & string;

/** How one facet behaves. */
export interface FacetConfig {
  /** Whether a row needs `'any'` of the selected values, which is the default, or `'all'`. */
  match?: 'any' | 'all' | undefined;
  /** The most values to list, besides the selected ones. 200 by default; 0 is no limit. */
  limit?: number | undefined;
}

/** What a listing offers. It also takes the options of `filter` that decide what matches and how it sorts. */
export interface ListingConfig<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Fields = unknown,
> extends Omit<FilterOptions<T>, 'limit' | 'offset' | 'enableCache' | 'memoize' | 'debug' | 'verbose'> {
  /** A declaration from `defineFields`. It adds its facets and ranges, and its search fields unless the config has some. */
  fields?: Fields | Offering<Facet, Range> | undefined;
  /** A condition that always applies. */
  where?: Expression<T> | undefined;
  /** Where the search text is looked for. By default, in every value down to `maxDepth`. */
  searchFields?: SearchFields<T> | undefined;
  /** Whether the search forgives typos. */
  fuzzy?: boolean | undefined;
  /** The fields whose values are counted and can be selected. */
  facets?: { readonly [Field in Facet]?: FacetConfig } | undefined;
  /** The fields that are summed up and can be bounded. */
  ranges?: readonly Range[] | undefined;
  /** Rows on a page. 10 by default. */
  pageSize?: number | undefined;
  /** The most rows on a page that a state may ask for. 200 by default, or `pageSize` if that is more. */
  maxPageSize?: number | undefined;
  /** What a link or a request may put in `where` and `orderBy`. By default, only the fields that this config names. */
  policy?: Policy | undefined;
}

/** The ends of a range, both included: numbers, or dates as ISO text or epoch milliseconds. A missing end is open. */
export interface RangeBounds {
  from?: number | string | undefined;
  to?: number | string | undefined;
}

/** What a person has asked a listing for. It is plain JSON, and every key is optional. */
export interface ListingState<T = unknown, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> {
  search?: string | undefined;
  /** The ticked values of each facet. */
  selected?: { readonly [Field in Facet]?: readonly FacetValue<T, Field>[] | undefined } | undefined;
  ranges?: { readonly [Field in Range]?: RangeBounds | undefined } | undefined;
  /** A condition on top of the configured one. */
  where?: Expression<T> | undefined;
  /** Replaces the configured order, and the ranking of a search. */
  orderBy?: OrderBy<T> | readonly OrderBy<T>[] | undefined;
  /** Counted from 1. */
  page?: number | undefined;
  pageSize?: number | undefined;
}

/** The ends of a range as inputs give them. A blank end is open. */
export interface RangeBoundsInput {
  from?: AnyNumber | string | AnyDate | null | undefined;
  to?: AnyNumber | string | AnyDate | null | undefined;
}

/** A `ListingState` as inputs give it, with numbers as text and sort keys as tables write them. */
export type ListingStateInput<T = unknown, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> =
  ListingState<T, Facet, Range> | LooseState<T, Facet, Range>;

// Every `ListingState` fits this too. It is named beside it because TypeScript is slow to prove that in generic code.
interface LooseState<T, Facet extends string, Range extends string> extends Pick<
  ListingState<T, Facet, Range>,
  'search' | 'where'
> {
  /** The ticked values of each facet. */
  selected?: { readonly [Field in Facet]?: readonly FacetValueInput<T, Field>[] | undefined } | undefined;
  ranges?: { readonly [Field in Range]?: RangeBoundsInput | undefined } | undefined;
  /** Replaces the configured order, and the ranking of a search. */
  orderBy?: OrderByInput<T>;
  /** Counted from 1. */
  page?: number | string | null | undefined;
  pageSize?: number | string | null | undefined;
}

/** One checkbox of a facet. */
export interface FacetEntry<Value = FacetValue> {
  value: Value;
  /** The matching rows with this value. An `'any'` facet ignores its own selection here. */
  count: number;
  /** The rows with this value under the configured `where` alone. */
  total: number;
  selected: boolean;
  /** Whether the count is 0 and the value is not selected. */
  disabled: boolean;
}

/** Figures over a field's numbers, or its dates as epoch milliseconds. Without any, `min`, `max` and `avg` are `null`. */
export interface RangeFigures {
  min: number | null;
  max: number | null;
  avg: number | null;
  sum: number;
  count: number;
}

/** The figures of one range field. */
export interface RangeSummary {
  /** Over the matching rows, ignoring this range's own bounds. */
  result: RangeFigures;
  /** Under the configured `where` alone. */
  total: RangeFigures;
}

/** Where a page stands among the pages. */
export interface ListingPage {
  /** From 1 to `last`. */
  current: number;
  /** At least 1, also without rows. */
  last: number;
  /** The page size. */
  limit: number;
  next: number | null;
  prev: number | null;
}

/** What a listing returns for one state. `Row` is the `DeclaredRow`, where there is a declaration. */
export interface ListingResult<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
> {
  /** The rows of this page. */
  items: T[];
  /** How many rows match, on all pages. */
  total: number;
  page: ListingPage;
  /** Each facet's values, by count and then by value. */
  facets: { [Field in Facet]: FacetEntry<FacetValue<Row, Field>>[] };
  ranges: { [Field in Range]: RangeSummary };
}

/** Rows and a config, ready to be queried. */
export interface Listing<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
> {
  query: (state?: ListingStateInput<Row, Facet, Range>) => ListingResult<T, Facet, Range, Row>;
}

/** `ListingConfig` for a parameter from which the facets, the ranges and the declaration are inferred, but not `T`. */
export type ConfigFor<T, Facet extends string, Range extends string, Fields> = ListingConfig<
  DecidedBy<DeclaredRow<T, Fields>, DeclaredRow<T, Fields>>,
  Facet,
  Range,
  Fields
>;
