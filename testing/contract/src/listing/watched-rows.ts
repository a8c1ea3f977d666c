import { createListing } from '@cribble/core/listing';
import { expect } from 'vitest';
import type { ListingHookResult } from '../harness.ts';
import { ids, product, range, type Product } from '../rows.ts';
import { shopConfig } from './shop.ts';

/** An index of this many rows is built a part at a time, over several queries. */
export const MANY = 2100;

class Opaque {}

export interface Watch {
  /** A product that no framework wraps in a proxy, as the rows of a shallow ref or a signal are. */
  product: (id: number, changes?: Partial<Product>) => Product;
  products: (count: number) => Product[];
  /** The ids of the products whose name, colour or price was read while `work` ran. */
  readDuring: (work: () => Promise<void>) => Promise<number[]>;
}

export function createWatch(): Watch {
  const read = new Set<number>();

  function watched(id: number, changes?: Partial<Product>): Product {
    const values = { ...product(id), ...changes };
    const item = Object.assign(new Opaque(), values);
    for (const field of ['name', 'color', 'price'] as const) {
      Object.defineProperty(item, field, {
        get() {
          read.add(id);
          return values[field];
        },
        set: (value) => Object.assign(values, { [field]: value }),
      });
    }
    return Object.freeze(item);
  }

  return {
    product: watched,
    products: (count) => range(1, count).map((id) => watched(id)),
    async readDuring(work) {
      read.clear();
      await work();
      return [...read].sort((a, b) => a - b);
    },
  };
}

/** Holds the hook's result against that of a new listing of these rows. */
export function expectListingOf(rows: Product[], result: ListingHookResult, config?: object): void {
  const { items, total, page, facets, ranges } = createListing(rows, shopConfig(config)).query(result.state);
  const cells = (list: Product[]) => list.map(({ name, color, price }) => [name, color, price]);
  expect(result.error).toBeNull();
  expect(ids(result.items)).toEqual(ids(items));
  expect(cells(result.items)).toEqual(cells(items));
  expect([result.total, result.page, result.facets, result.ranges]).toEqual([total, page, facets, ranges]);
}
