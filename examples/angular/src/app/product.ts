import type { ListingConfig, ListingResult } from '@cribble/core/listing';

export interface Product {
  id: number;
  name: string;
  brand: string;
  price: number;
}

export type SearchResult = ListingResult<Product, 'brand'>;

/** The pages and the server read the address with the same config. */
export const listingConfig = {
  searchFields: ['name'],
  facets: { brand: {} },
  pageSize: 12,
} satisfies ListingConfig<Product>;
