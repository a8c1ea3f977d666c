import { error } from '@sveltejs/kit';
import { addToCart } from '#lib/server/cart.ts';
import { findProduct } from '#lib/server/products.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async ({ params }) => {
  const product = await findProduct(params.id);
  if (!product) error(404, 'There is no such product.');
  return { product };
};

export const actions = { add: addToCart } satisfies Actions;
