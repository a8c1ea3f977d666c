import type { Request } from 'playwright-core';

/** A shop that is being served. */
export interface Server {
  origin: string;
  stop: () => Promise<void>;
}

/** What some routers cannot do. */
export type Ability =
  /** Render the list on the server. */
  | 'renderOnServer'
  /** Change the parameters without running the page's loader again. */
  | 'skipLoader'
  /** Refuse a navigation in a guard. A shop without one needs no `Order note`. */
  | 'refuse'
  /** Know that a page is still loading after the address has changed. */
  | 'seeLoading'
  /** Keep a page that was left, and show it again. */
  | 'hide';

/** How to run one shop that keeps to the contract in README.md. */
export interface Shop {
  name: string;
  start: () => Promise<Server>;
  /** What comes before each page's path. With hash history it ends in `#`. */
  base?: string;
  /** Runs in the page, and tells whether its controls work yet. A shop that renders only in the browser needs none. */
  isHydrated?: () => boolean;
  /** Tells a loader's `fetch` from one that the framework makes for itself. Without it, all but prefetches count. */
  isLoader?: (request: Request) => boolean;
  /** Reads a query string, for a router that has its own way to write values. */
  readParams?: (query: string) => URLSearchParams;
  /** Whether it has the page `/panel`. */
  hasPanel?: boolean;
  /** The reason for each thing that it cannot do. */
  cannot?: Partial<Record<Ability, string>>;
}
