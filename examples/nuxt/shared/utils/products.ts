import type { ListingConfig } from '@cribble/core/listing';

export interface Product {
  id: number;
  name: string;
  brand: string;
  price: number;
}

/** The pages and the server read the address with the same config. */
export const listingConfig = {
  searchFields: ['name'],
  facets: { brand: {} },
  pageSize: 12,
} satisfies ListingConfig<Product>;
