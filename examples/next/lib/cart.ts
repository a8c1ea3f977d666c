import { cookies } from 'next/headers';

/** The ids of the products in the cart. */
export async function readCart(): Promise<string[]> {
  return (await cookies()).get('cart')?.value.split(',') ?? [];
}

export async function writeCart(ids: string[]): Promise<void> {
  (await cookies()).set('cart', ids.join(','), { httpOnly: true, sameSite: 'lax' });
}
