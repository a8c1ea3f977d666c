'use server';

import { readCart, writeCart } from '@/lib/cart';
import { getProducts } from '@/lib/products';

/** Setting a cookie makes Next render the page again, with the listing's parameters. */
export async function addToCart(form: FormData): Promise<void> {
  const id = String(form.get('id'));
  const products = await getProducts();
  if (!products.some((product) => String(product.id) === id)) throw new Error('There is no such product.');
  await writeCart([...(await readCart()), id]);
}
