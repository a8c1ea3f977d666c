import { oneOf, shape, wholeNumber, type Validator } from '../expression/validators.ts';
import type { FacetConfig } from './types.ts';

export interface Facet {
  readonly field: string;
  readonly match: 'any' | 'all';
  /** `Infinity` where there is none. */
  readonly limit: number;
}

const DEFAULT_LIMIT = 200;

export const FACET: Validator = shape({ match: oneOf('any', 'all'), limit: wholeNumber(0) });

export function readFacet(field: string, { match = 'any', limit = DEFAULT_LIMIT }: FacetConfig): Facet {
  return { field, match, limit: limit === 0 ? Infinity : limit };
}
