import type { ListingConfig } from '@cribble/core/listing';

export interface Product {
  id: number;
  name: string;
  brand: string;
  price: number;
}

/** Shared by the server and the browser, so that both read an address alike. */
export const config = {
  searchFields: ['name'],
  facets: { brand: {} },
  // Anyone can write an address, so the server limits its search words and conditions.
  policy: { maxConditions: 50 },
} satisfies ListingConfig<Product>;
