import { definedKeys, type Fields } from '../base/values.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { checkConditionCount } from '../expression/limits.ts';
import { BOOLEAN, checkOption, shape } from '../expression/validators.ts';
import { checkCount, countWords } from '../json/count-conditions.ts';
import { readExpression } from '../json/parse-expression.ts';
import type { Policy } from '../json/policy-types.ts';
import { checkExpression, checkOrderBy, readPolicy } from '../json/policy.ts';
import { readConfig, type Facet as ResolvedFacet } from '../listing/config.ts';
import { distinctFacetValues } from '../listing/facet-value.ts';
import { declaredField } from '../listing/field.ts';
import type { ConfigFor, FacetField, ListingConfig, ListingState, RangeField } from '../listing/types.ts';
import type { DeclaredFields, DeclaredRow } from '../types/declared.ts';
import type { DecidedBy } from '../types/values.ts';
import { readBounds } from './bounds.ts';
import { checkSearch, linkPolicy } from './link-policy.ts';
import { createParamReader, type ParamReader } from './param-reader.ts';
import { facetNames, rangeNames } from './params.ts';
import type { SearchParamsInput } from './search-params.ts';
import { readOrderBy } from './sort-keys.ts';
import { readCount, readFacetValue, readSearch } from './values.ts';

/** How `fromSearchParams` treats bad input. */
export interface FromSearchParamsOptions {
  /** Whether a damaged or forbidden parameter throws its `FilterError`. By default it is dropped. */
  strict?: boolean | undefined;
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
  Declared = unknown,
>(
  params: SearchParamsInput,
  config: ConfigFor<T, Facet, Range, Declared> & { fields: DeclaredFields },
  options?: FromSearchParamsOptions,
): ListingState<DeclaredRow<T, Declared>, Facet, Range>;
/** Reads a listing's state from a link or a request, for a config without a declaration. */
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
  const configuredPolicy = readPolicy(config?.policy);
  const policy = linkPolicy(resolved, configuredPolicy);
  checkOption('options', options, shape({ strict: BOOLEAN }));
  const reader = createParamReader(params, resolved, options.strict ?? false);

  const search = reader.single(['q'], (text) => {
    const words = readSearch(text);
    checkSearch(words, resolved, configuredPolicy);
    return words;
  });
  const readWhere = (text: string): unknown => {
    const where = readExpression(text);
    checkExpression(where, policy, resolved.options, countWords(search ?? ''));
    return where ?? undefined;
  };
  const selected = resolved.facets.map((facet) => {
    const declared = declaredField(facet.field, resolved);
    return [facet.field, reader.orDrop(() => readSelection(reader, facet, declared, policy))];
  });
  const ranges = resolved.ranges.map((field) => {
    const declared = declaredField(field, resolved);
    const bounds = reader.single(rangeNames(field, resolved), (text, name) => readBounds(text, name, declared));
    return [field, compact({ ...bounds })];
  });
  const state = compact({
    search,
    selected: compact(Object.fromEntries(selected)),
    ranges: compact(Object.fromEntries(ranges)),
    where: reader.single(['where'], readWhere),
    orderBy: reader.orDrop(() => readSort(reader, policy)),
    page: reader.single(['page'], (text, name) => readCount(text, name, Number.MAX_SAFE_INTEGER)),
    pageSize: reader.single(['pageSize'], (text, name) => readCount(text, name, resolved.maxPageSize)),
  });
  return state ?? {};
}

/** A copy without the keys that hold `undefined`, or `undefined` if that leaves none. */
function compact(fields: Fields): Fields | undefined {
  const keys = definedKeys(fields);
  if (keys.length === 0) return undefined;
  return Object.fromEntries(keys.map((key) => [key, fields[key]]));
}

function readSelection(
  reader: ParamReader,
  { field, match }: ResolvedFacet,
  declared: DeclaredField | undefined,
  policy: Policy,
): unknown[] | undefined {
  const names = facetNames(field);
  const name = names[0]!;
  const values = reader.filled(names).map((text) => reader.orDrop(() => readFacetValue(text, name, declared)));
  const distinct = distinctFacetValues(values);
  // Under `'all'`, each value becomes a condition of its own.
  if (match === 'all') {
    checkConditionCount(distinct.length, name);
    checkCount(distinct.length, policy, name);
  }
  return distinct.length > 0 ? distinct : undefined;
}

function readSort(reader: ParamReader, policy: Policy): unknown {
  const orderBy = readOrderBy(reader.all('sort'));
  checkOrderBy(orderBy, policy);
  return orderBy;
}
