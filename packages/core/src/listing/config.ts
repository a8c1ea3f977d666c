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

const KNOWN = [...Object.keys(VALIDATORS), ...ENGINE_OPTIONS, 'where', 'searchFields', 'orderBy', 'policy'];

/** Validates a config. Keys that it does not know are left to the hooks, unless they look like a typo. */
export function readConfig(written: unknown = {}): ResolvedConfig {
  checkOption('config', written, OBJECT);
  const fields = written as Fields;
  for (const name of definedKeys(fields)) {
    if (Object.hasOwn(VALIDATORS, name)) checkOption(name, fields[name], VALIDATORS[name]!);
    else if (!KNOWN.includes(name)) checkSpelling(name, KNOWN);
  }
  const {
    where,
    orderBy,
    searchFields,
    fuzzy = false,
    facets = {},
    ranges = [],
    pageSize = 10,
    maxPageSize,
  } = written as ListingConfig;
  const options = Object.fromEntries(ENGINE_OPTIONS.map((name) => [name, fields[name]]));
  prepareQuery(where, { ...options, orderBy });
  return {
    where,
    searchFields: readSearchFields(searchFields, 'searchFields'),
    fuzzy,
    facets: definedKeys(facets).map((field) => {
      const { match = 'any', limit = 200 } = facets[field] as FacetConfig;
      return { field, match, limit: limit || Infinity };
    }),
    ranges: [...new Set(ranges)],
    orderBy,
    pageSize: Math.min(pageSize, maxPageSize ?? Infinity),
    maxPageSize: maxPageSize ?? Math.max(200, pageSize),
    options,
  };
}
