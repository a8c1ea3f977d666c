import { createListing, type ListingResult, type ListingState } from '@cribble/core/listing';
import type { UseListingConfig } from '@cribble/core/reactive';
import { DELAY, type ListingHookResult, type Script } from '../harness.ts';
import { products, type Product } from '../rows.ts';

export type ShopState = ListingState<Product>;

/** A new config with each call, as one written inline is. */
export const shopConfig = (more?: object): UseListingConfig<Product, 'color', 'price'> => ({
  searchFields: ['name'],
  facets: { color: {} },
  ranges: ['price'],
  pageSize: 4,
  delay: DELAY,
  ...more,
});

/** Nine products, four to a page. */
export function shop(more?: object, data: unknown = products(9)): Script<{ data: unknown }> {
  return { state: { data }, config: () => shopConfig(more) };
}

/** The count of each colour. */
export function colors({ facets }: ListingHookResult): Record<string, number> {
  return Object.fromEntries(facets.color.map(({ value, count }) => [value, count]));
}

/** What a server that holds the nine products answers. */
export function answerTo(state: ShopState): ListingResult<Product, 'color', 'price'> {
  return createListing(products(9), shopConfig()).query(state);
}

export interface Request {
  state: ShopState;
  signal: AbortSignal;
  answer: () => void;
  fail: (reason: unknown) => void;
}

export interface Backend {
  source: (state: ShopState, context: { signal: AbortSignal }) => Promise<unknown>;
  /** StrictMode may start the first request twice, so count from a known point. */
  requests: Request[];
  readonly last: Request;
}

/** A source whose answers a test releases. With `obeysAborts` it rejects an aborted request, as `fetch` does. */
export function createBackend({ obeysAborts = false } = {}): Backend {
  const requests: Request[] = [];
  return {
    requests,
    get last() {
      return requests.at(-1)!;
    },
    source: (state, { signal }) =>
      new Promise((resolve, fail) => {
        requests.push({ state, signal, answer: () => resolve(answerTo(state)), fail });
        if (obeysAborts) signal.addEventListener('abort', () => fail(signal.reason));
      }),
  };
}

/** Products that count how often their fields are read. The id, which the view shows, is left out. */
export function countReads(list: Product[]): { data: Product[]; reads: number } {
  const counter = { data: list, reads: 0 };
  for (const item of list) {
    for (const field of ['name', 'color', 'price'] as const) {
      const value = item[field];
      const get = () => {
        counter.reads += 1;
        return value;
      };
      Object.defineProperty(item, field, { get, enumerable: true });
    }
  }
  return counter;
}
