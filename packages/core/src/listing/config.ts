import { definedKeys, type Fields } from '../base/values.ts';
import { prepareQuery } from '../compile/prepare.ts';
import { checkSpelling } from '../expression/settings.ts';
import {
  BOOLEAN,
  checkOption,
  listOf,
  OBJECT,
  oneOf,
  recordOf,
  shape,
  STRING,
  validator,
  wholeNumber,
  type Validator,
} from '../expression/validators.ts';
import { readSearchFields, type WeightedField } from '../search/fields.ts';
import type { FacetConfig, ListingConfig } from './types.ts';

export interface Facet {
  readonly field: string;
  readonly match: 'any' | 'all';
  /** `Infinity` where there is none. */
  readonly limit: number;
}

/** A config after validation, with its defaults. */
export interface ResolvedConfig {
  readonly where: unknown;
  /** Empty where the whole row is searched. */
  readonly searchFields: readonly WeightedField[];
  readonly fuzzy: boolean;
  readonly facets: readonly Facet[];
  readonly ranges: readonly string[];
  readonly orderBy: unknown;
  readonly pageSize: number;
  readonly maxPageSize: number;
  /** The options that go to the engine, other than `orderBy`. */
  readonly options: Fields;
}

const DEFAULT_PAGE_SIZE = 10;
const DEFAULT_MAX_PAGE_SIZE = 200;
const DEFAULT_FACET_LIMIT = 200;

const ENGINE_OPTIONS = [
  'caseSensitive',
  'maxDepth',
  'locale',
  'timeZone',
  'now',
  'customComparator',
  'operators',
  'aliases',
];
const PAGE_SIZE = validator((size) => Number.isSafeInteger(size) && (size as number) > 0, 'a whole number from 1');
const FACET = shape({ match: oneOf('any', 'all'), limit: wholeNumber(0) });

const VALIDATORS: Record<string, Validator> = {
  fuzzy: BOOLEAN,
  facets: recordOf(FACET),
  ranges: listOf(STRING),
  pageSize: PAGE_SIZE,
  maxPageSize: PAGE_SIZE,
};

const KNOWN_KEYS = [...Object.keys(VALIDATORS), ...ENGINE_OPTIONS, 'where', 'searchFields', 'orderBy', 'policy'];

function readFacet(field: string, { match = 'any', limit = DEFAULT_FACET_LIMIT }: FacetConfig): Facet {
  return { field, match, limit: limit === 0 ? Infinity : limit };
}

/** Validates a config. Unknown keys may be a hook's options, so they are ignored unless they look like a typo. */
export function readConfig(config: unknown = {}): ResolvedConfig {
  checkOption('config', config, OBJECT);
  const fields = config as Fields;
  for (const name of definedKeys(fields)) {
    if (Object.hasOwn(VALIDATORS, name)) checkOption(name, fields[name], VALIDATORS[name]!);
    else if (!KNOWN_KEYS.includes(name)) checkSpelling(name, KNOWN_KEYS);
  }
  const {
    where,
    orderBy,
    searchFields,
    fuzzy = false,
    facets = {},
    ranges = [],
    pageSize = DEFAULT_PAGE_SIZE,
    maxPageSize,
  } = config as ListingConfig;
  const options = Object.fromEntries(ENGINE_OPTIONS.map((name) => [name, fields[name]]));
  // Only to throw for a bad `where`, `orderBy` or option now, and not at the first query.
  prepareQuery(where, { ...options, orderBy });
  return {
    where,
    searchFields: readSearchFields(searchFields, 'searchFields'),
    fuzzy,
    facets: definedKeys(facets).map((field) => readFacet(field, facets[field]!)),
    ranges: [...new Set(ranges)],
    orderBy,
    pageSize: Math.min(pageSize, maxPageSize ?? Infinity),
    maxPageSize: maxPageSize ?? Math.max(DEFAULT_MAX_PAGE_SIZE, pageSize),
    options,
  };
}
