import type { Product } from '../listing.ts';
import products from './products.json';

/** Stands in for a database. */
export async function getProducts(): Promise<Product[]> {
  return products;
}

export async function findProduct(id: string): Promise<Product | undefined> {
  return (await getProducts()).find((product) => String(product.id) === id);
}
