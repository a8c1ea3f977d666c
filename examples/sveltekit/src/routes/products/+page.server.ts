import { addToCart } from '#lib/server/cart.ts';
import { getProducts } from '#lib/server/products.ts';
import type { Actions, PageServerLoad } from './$types';

export const load: PageServerLoad = async () => ({ products: await getProducts() });

export const actions = { add: addToCart } satisfies Actions;
