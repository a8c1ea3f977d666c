import { attempt } from '../../../base/attempt.ts';

/** Whether a write adds an entry to the history or replaces the current one. */
export type WriteMode = 'push' | 'replace';

/** All that `syncUrl` needs of an address and its history. */
export interface AddressBar {
  /** The whole address. It is only compared, to tell whether anything else has navigated. */
  href: () => string;
  /** The query string, without its `?`. */
  query: () => string;
  /** Changes the query string, and keeps the path and the hash. */
  write: (query: string, mode: WriteMode) => void;
  /** Listens for back and forward, and returns the function that stops listening. */
  subscribe: (listener: () => void) => () => void;
}

/** The core is compiled without the DOM's types. */
interface BrowserWindow {
  location: { href: string; search: string; hash: string };
  history?: {
    state: unknown;
    pushState: (state: unknown, title: '', url: string) => void;
    replaceState: (state: unknown, title: '', url: string) => void;
  };
  addEventListener: (type: 'popstate', listener: () => void) => void;
  removeEventListener: (type: 'popstate', listener: () => void) => void;
}

/** The address bar of the window, where there is one with a history. */
export function browserAddressBar(): AddressBar | undefined {
  const { window } = globalThis as { window?: BrowserWindow };
  if (!window?.history) return undefined;
  const { history } = window;
  return {
    href: () => window.location.href,
    query: () => window.location.search.slice(1),
    write(query, mode) {
      const { href, hash } = window.location;
      const path = href.replace(/[?#].*/, '');
      const url = query === '' ? `${path}${hash}` : `${path}?${query}${hash}`;
      const method = mode === 'push' ? 'pushState' : 'replaceState';
      // A sandboxed frame may not write its history, and the list works all the same.
      attempt(() => history[method](history.state, '', url));
    },
    subscribe(listener) {
      window.addEventListener('popstate', listener);
      return () => window.removeEventListener('popstate', listener);
    },
  };
}
