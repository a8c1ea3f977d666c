import { error, type Cookies, type RequestEvent } from '@sveltejs/kit';
import { findProduct } from './products.ts';

/** The ids of the products in the cart. */
export function readCart(cookies: Cookies): string[] {
  return cookies.get('cart')?.split(',') ?? [];
}

/** The form action behind "Add to cart". */
export async function addToCart({ cookies, request, url }: RequestEvent): Promise<void> {
  const id = String((await request.formData()).get('id'));
  if (!(await findProduct(id))) error(400, 'There is no such product.');
  cookies.set('cart', [...readCart(cookies), id].join(','), { path: '/', secure: url.protocol === 'https:' });
}
