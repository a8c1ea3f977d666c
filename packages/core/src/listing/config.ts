import { definedKeys, isArray, isRecord, type Fields } from '../base/values.ts';
import { prepareQuery } from '../compile/prepare.ts';
import { declarationIn, type Declaration } from '../expression/declaration.ts';
import { checkSpelling } from '../expression/settings.ts';
import {
  BOOLEAN,
  checkOption,
  listOf,
  OBJECT,
  recordOf,
  STRING,
  validator,
  type Validator,
} from '../expression/validators.ts';
import { declaredSearchFields, readSearchFields, type WeightedField } from '../search/fields.ts';
import { FACET, readFacet, type Facet } from './facet-config.ts';
import type { FacetConfig, ListingConfig } from './types.ts';

export type { Facet };

/** A config after validation, with its defaults. */
export interface ResolvedConfig {
  readonly where: unknown;
  readonly fields: Declaration | undefined;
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

const VALIDATORS: Record<string, Validator> = {
  fuzzy: BOOLEAN,
  facets: recordOf(FACET),
  ranges: listOf(STRING),
  pageSize: PAGE_SIZE,
  maxPageSize: PAGE_SIZE,
};

const KNOWN_KEYS = [...Object.keys(VALIDATORS), ...ENGINE_OPTIONS, 'where', 'searchFields', 'orderBy', 'policy'];

/** The facets and ranges of a config and of its declared fields. It takes an invalid config too. */
export function facetsAndRangesOf(config: Fields): { facets: Map<string, FacetConfig>; ranges: string[] } {
  const declared = declarationIn(config.fields)?.fields ?? [];
  const facets = new Map<string, FacetConfig>();
  for (const { name, facet } of declared) {
    if (facet) facets.set(name, facet);
  }
  const named = (isRecord(config.facets) ? config.facets : {}) as Record<string, FacetConfig>;
  for (const name of definedKeys(named)) facets.set(name, named[name]!);

  const declaredRanges = declared.filter(({ isRange }) => isRange).map(({ name }) => name);
  const namedRanges = (isArray(config.ranges) ? config.ranges : []) as string[];
  return { facets, ranges: [...new Set([...declaredRanges, ...namedRanges])] };
}

/** Validates a config. Unknown keys may be a hook's options, so they are ignored unless they look like a typo. */
export function readConfig(config: unknown = {}): ResolvedConfig {
  checkOption('config', config, OBJECT);
  const fields = config as Fields;
  for (const name of definedKeys(fields)) {
    if (Object.hasOwn(VALIDATORS, name)) checkOption(name, fields[name], VALIDATORS[name]!);
    else if (!KNOWN_KEYS.includes(name)) checkSpelling(name, KNOWN_KEYS);
  }
  const { where, orderBy, fuzzy = false, pageSize = DEFAULT_PAGE_SIZE, maxPageSize } = config as ListingConfig;
  const declaration = declarationIn(fields.fields);
  const { facets, ranges } = facetsAndRangesOf(fields);
  const options = Object.fromEntries(ENGINE_OPTIONS.map((name) => [name, fields[name]]));
  // It is no known key, since a config may have a `fields` or a `field` of its own.
  if (declaration) options.fields = fields.fields;
  // Only to throw for a bad `where`, `orderBy` or option now, and not at the first query.
  prepareQuery(where, { ...options, orderBy });
  const searchFields = readSearchFields(fields.searchFields, 'searchFields');
  return {
    where,
    fields: declaration,
    searchFields: searchFields.length > 0 ? searchFields : declaredSearchFields(declaration),
    fuzzy,
    facets: Array.from(facets, ([field, facet]) => readFacet(field, facet)),
    ranges,
    orderBy,
    pageSize: Math.min(pageSize, maxPageSize ?? Infinity),
    maxPageSize: maxPageSize ?? Math.max(DEFAULT_MAX_PAGE_SIZE, pageSize),
    options,
  };
}
