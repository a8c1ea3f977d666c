import { connection } from 'next/server';
import type { Product } from './listing';
import products from './products.json';

/** Stands in for a database, which is asked on every request. */
export async function getProducts(): Promise<Product[]> {
  await connection();
  return products;
}
