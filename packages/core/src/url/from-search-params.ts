import { definedKeys, type Fields } from '../base/values.ts';
import { checkConditionCount } from '../expression/limits.ts';
import { BOOLEAN, checkOption, shape } from '../expression/validators.ts';
import { parseExpression } from '../json/parse-expression.ts';
import { checkOrderBy, readPolicy } from '../json/policy.ts';
import { readConfig, type Facet as FacetSetup } from '../listing/config.ts';
import { selectedIn } from '../listing/state.ts';
import type { FacetField, ListingConfig, ListingState, RangeField } from '../listing/types.ts';
import type { DecidedBy } from '../types/values.ts';
import { checkSearch, linkPolicy } from './link-policy.ts';
import { facetNames, rangeNames } from './params.ts';
import { readParams, type SearchParamsInput } from './search-params.ts';
import { readOrderBy } from './sort-keys.ts';
import { damaged, readBounds, readCount, readFacetValue, readSearch } from './values.ts';

/** How `fromSearchParams` treats bad input. */
export interface FromSearchParamsOptions {
  /** Whether a damaged or forbidden parameter throws its `FilterError`. By default it is dropped. */
  strict?: boolean | undefined;
}

/** An object of the entries that hold something, or `undefined` if none does. */
function filled(fields: Fields): Fields | undefined {
  const keys = definedKeys(fields);
  return keys.length ? Object.fromEntries(keys.map((key) => [key, fields[key]])) : undefined;
}

/**
 * Reads a listing's state from a link or a request. `config.policy` says what `where` and `sort` may use: by default,
 * only the fields that the config names. Unknown parameters are ignored.
 *
 * @example listing.query(fromSearchParams(request.url, config, { strict: true }))
 */
export function fromSearchParams<
  T = unknown,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
>(
  params: SearchParamsInput,
  config: ListingConfig<DecidedBy<T, T>, Facet, Range>,
  options?: FromSearchParamsOptions,
): ListingState<T, Facet, Range>;
/** Reads a listing's state from a link or a request. The row type is that of the config. */
export function fromSearchParams<T, Facet extends string, Range extends string>(
  params: SearchParamsInput,
  config: ListingConfig<T, Facet, Range>,
  options?: FromSearchParamsOptions,
): ListingState<T, Facet, Range>;
export function fromSearchParams(
  params: unknown,
  config: Pick<ListingConfig, 'policy'>,
  options: FromSearchParamsOptions = {},
): object {
  const resolved = readConfig(config);
  const configured = readPolicy(config?.policy);
  const policy = linkPolicy(resolved, configured);
  checkOption('options', options, shape({ strict: BOOLEAN }));
  const given = readParams(params);

  const orDrop = <V>(read: () => V): V | undefined => {
    try {
      return read();
    } catch (error) {
      if (options.strict) throw error;
      return undefined;
    }
  };
  // A form sends its blank inputs too.
  const textsOf = (names: string[]): string[] => names.flatMap((name) => given.getAll(name)).filter(Boolean);

  const single = <V>(names: string[], read: (text: string, name: string) => V): V | undefined => {
    const texts = textsOf(names);
    if (options.strict && texts.length > 1) damaged(names[0]!, texts, 'one value');
    return texts.length ? orDrop(() => read(texts[0]!, names[0]!)) : undefined;
  };
  const selection = ({ field, match }: FacetSetup): unknown => {
    const names = facetNames(field);
    const written = textsOf(names).map((text) => orDrop(() => readFacetValue(text, names[0]!)));
    const values = selectedIn({ selected: { [field]: written } }, field);
    if (match === 'all') checkConditionCount(values.length, names[0]!);
    return values.length ? values : undefined;
  };
  const bounds = (field: string): unknown =>
    single(rangeNames(field, resolved), (text, name) => filled({ ...readBounds(text, name) }));

  const state = filled({
    search: single(['q'], (text) => {
      const search = readSearch(text);
      checkSearch(search, resolved, configured);
      return search;
    }),
    selected: filled(Object.fromEntries(resolved.facets.map((facet) => [facet.field, orDrop(() => selection(facet))]))),
    ranges: filled(Object.fromEntries(resolved.ranges.map((field) => [field, bounds(field)]))),
    where: single(['where'], (text) => parseExpression(text, policy, resolved.options) ?? undefined),
    orderBy: orDrop(() => {
      const orderBy = readOrderBy(given.getAll('sort'));
      checkOrderBy(orderBy, policy);
      return orderBy;
    }),
    page: single(['page'], (text, name) => readCount(text, name, Number.MAX_SAFE_INTEGER)),
    pageSize: single(['pageSize'], (text, name) => readCount(text, name, resolved.maxPageSize)),
  });
  return state ?? {};
}
