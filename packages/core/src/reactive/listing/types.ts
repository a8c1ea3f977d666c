import type { KeyOption } from '../../indexing/types.ts';
import type { DeclaredRow } from '../../types/declared.ts';
import type {
  FacetField,
  FacetValue,
  FacetValueInput,
  ListingConfig,
  ListingResult,
  ListingState,
  ListingStateInput,
  RangeBoundsInput,
  RangeField,
} from '../../listing/types.ts';
import type { DecidedBy } from '../../types/values.ts';
import type { FilterData } from '../types.ts';
import type { UrlBridge } from './address/url-bridge.ts';

/** What a source gets beside the state. */
export interface ListingSourceContext {
  /** An `AbortSignal`. It fires when the answer is no longer wanted. */
  signal: typeof globalThis extends { AbortSignal: { prototype: infer Signal } }
    ? Signal
    : { readonly aborted: boolean };
}

/** Answers a state from elsewhere, such as a server or a worker. */
export type ListingSource<T = unknown, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> = (
  state: ListingState<T, Facet, Range>,
  context: ListingSourceContext,
) => PromiseLike<ListingResult<T, Facet, Range>>;

// The state of an inline source cannot name `T`, or TypeScript would settle `T` before it has seen the result. As a
// method, this also admits a source that declares a typed state.
interface SourceOf<T> {
  ask(state: ListingState, context: ListingSourceContext): PromiseLike<{ items: T[]; total: number; page: object }>;
}

/** What `useListing` lists: rows, an index or a source. `null` and `undefined` (still loading) count as no rows. */
export type ListingData<T> = FilterData<T> | SourceOf<T>['ask'];

/** A listing's config, and how the hook keeps its state. */
export interface UseListingConfig<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Fields = unknown,
> extends ListingConfig<T, Facet, Range, Fields> {
  /**
   * The path of a row's key, or the function that gives it. It is your word that you replace a row to change it, so that
   * a new array costs only as much as the rows that differ.
   */
  key?: KeyOption<T> | undefined;
  /** Milliseconds without typing before the search text is queried. 300 by default; 0 queries at once. */
  delay?: number | undefined;
  /** The first state, and the one that `reset` goes back to. */
  initialState?: ListingStateInput<T, DecidedBy<Facet, Facet>, DecidedBy<Range, Range>> | undefined;
  /** The state, where the app keeps it. The hook then only asks for changes, through `onStateChange`. */
  state?: ListingStateInput<T, DecidedBy<Facet, Facet>, DecidedBy<Range, Range>> | undefined;
  /** Called with each new state that the hook makes. */
  onStateChange?: ((state: ListingState<T, DecidedBy<Facet, Facet>, DecidedBy<Range, Range>>) => void) | undefined;
  /** A source's answer to the first state, as the server rendered it. That state is then not requested. */
  initialResult?: ListingResult<T, DecidedBy<Facet, Facet>, DecidedBy<Range, Range>> | undefined;
  /** What a source depends on besides the state, such as a category. When it changes, the source is asked again. */
  sourceKey?: unknown;
  /** Keeps the state in the address: through a router's bridge, or with `true` on a page that has no router. */
  syncUrl?: boolean | UrlBridge | undefined;
}

/** `UseListingConfig` for a parameter whose `T` is inferred from the data. */
export type ListingConfigFor<T, Facet extends string, Range extends string, Fields = unknown> = UseListingConfig<
  DecidedBy<DeclaredRow<T, Fields>, DeclaredRow<T, Fields>>,
  Facet,
  Range,
  Fields
>;

/**
 * Intersect a config with this where a function or a signal may hold it. TypeScript looks for unknown keys only in an
 * object that is passed directly. `Named` is inferred.
 */
export type FacetCheck<T, Named extends string> = Facets<Named, unknown> &
  // Compared as functions, so that the answer comes even while `T` is a type parameter.
  ((() => Named) extends () => FacetField<T> ? unknown : Facets<Exclude<Named, FacetField<T>>, 'unknown facet'>);

interface Facets<Field extends string, Value> {
  facets?: { readonly [Name in Field]?: Value } | undefined;
}

/** What a listing hook reports. */
export interface ListingValues<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
  Row = T,
> extends ListingResult<T, Facet, Range, Row> {
  /** What the person has asked for. While `isPending`, the result is still that of an earlier state. */
  state: ListingState<Row, Facet, Range>;
  /** The ticked values of each facet. Unlike in `state.selected`, a facet without any has an empty list. */
  selected: { [Field in Facet]: FacetValue<Row, Field>[] };
  /** Whether typed text is waiting for the delay, or a source has yet to answer. */
  isPending: boolean;
  /** A `FilterError` for a bad state or config, or what the source threw. The last good result stays meanwhile. */
  error: Error | null;
}

/** The controls of a listing hook. Any change but the page goes back to page 1. */
export interface ListingActions<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
> {
  /** Replaces the state. A function receives the current state and returns the new one. */
  setState: (
    state:
      | ListingStateInput<T, Facet, Range>
      | ((current: ListingState<T, Facet, Range>) => ListingStateInput<T, Facet, Range>),
  ) => void;
  /** Shows the text in `state` at once, and queries it after the delay. */
  setSearch: (text: string) => void;
  /** Selects a facet's value, or unselects it. */
  toggle: <Field extends Facet>(field: Field, value: FacetValueInput<T, Field>) => void;
  /** Bounds a range. `undefined` opens it. */
  setRange: (field: Range, bounds: RangeBoundsInput | undefined) => void;
  /** Sorts the rows. `undefined` goes back to the configured order, or the ranking of a search. */
  setOrderBy: (orderBy: ListingStateInput<T>['orderBy']) => void;
  /** Goes to that page, or the nearest one that exists. */
  goToPage: (page: number | string) => void;
  /** Goes back to `initialState`, or to the empty state. */
  reset: () => void;
  /** Asks again for the current state, as after a source has failed. */
  refresh: () => void;
}
