import { createListing } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import { config } from '#lib/listing.ts';
import { addToCart } from '#lib/server/cart.ts';
import { getProducts } from '#lib/server/products.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ url }) => {
  const listing = createListing(await getProducts(), config);
  return { result: listing.query(fromSearchParams(url, config)) };
};

export const actions = { add: addToCart } satisfies Actions;
