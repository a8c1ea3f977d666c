import type { City } from '@cribble/cities';
import type { ListingConfig } from '@cribble/core/listing';

/** Shared by the page and the server, so that both spell a state the same way. */
export const config: ListingConfig<City, 'country', 'population'> = {
  searchFields: ['name'],
  facets: { country: { limit: 12 } },
  ranges: ['population'],
  orderBy: '-population',
  pageSize: 12,
  maxPageSize: 100,
  // What a request may name in `where` and `sort`, and how much it may ask. Regular expressions are refused by default.
  policy: { fields: ['name', 'country', 'kind', 'population', 'location'], maxConditions: 50 },
};
