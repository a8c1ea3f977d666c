import type { RouterUrlOptions, UrlBridge } from '@cribble/core/reactive';
import { createMemoryHistory, useRouter, type AnyRouter, type HistoryLocation } from '@tanstack/react-router';
import { useMemo } from 'react';
import { fromRouterSearch, toRouterSearch } from './tanstack-search.ts';

const locationOf = (url: string): HistoryLocation => createMemoryHistory({ initialEntries: [url] }).location;
const keyOf = (location: { state: { key?: string } } | undefined): string | undefined => location?.state.key;
const matchIds = (router: AnyRouter): string => router.state.matches.map(({ id }) => id).join();

/** Asks the app's blockers. The router would too, but it never tells the caller that one has refused. */
async function isBlocked({ history }: AnyRouter, nextLocation: HistoryLocation, replace: boolean): Promise<boolean> {
  const currentLocation = history.location;
  for (const { blockerFn } of history._getBlockers()) {
    if (await blockerFn({ currentLocation, nextLocation, action: replace ? 'REPLACE' : 'PUSH' })) return true;
  }
  return false;
}

function createBridge(router: AnyRouter, shallow: boolean): UrlBridge {
  const { history } = router;
  // An app may give the router a format of its own.
  const readsJson = router.options.parseSearch('?a="b"').a === 'b';
  const addressOf = ({ pathname, search, hash }: HistoryLocation): string =>
    pathname + (readsJson ? fromRouterSearch(search) : search) + hash;

  // The history changes when a navigation starts, and the page only when its loaders are done.
  let lastShown: HistoryLocation = history.location;
  function shown(): HistoryLocation {
    if (keyOf(router.state.resolvedLocation) === keyOf(history.location)) lastShown = history.location;
    return lastShown;
  }

  async function write(url: string, { replace }: { replace: boolean }): Promise<void> {
    const from: HistoryLocation = history.location;
    const { pathname, search, hash } = locationOf(url);
    const next = locationOf(pathname + (readsJson ? toRouterSearch(search, from.search) : search) + hash);
    if ((await isBlocked(router, next, replace)) || history.location !== from) return;

    const idsBefore = matchIds(router);
    // `navigate` would turn repeated values into a JSON list, and `history.push` would scroll to the top.
    const committed = router.commitLocation({
      ...router.parseLocation({ ...next, state: from.state }),
      href: next.href,
      publicHref: next.href,
      replace,
      resetScroll: false,
      hashScrollIntoView: false,
      viewTransition: false,
      ignoreBlocker: true,
    });
    const written = keyOf(history.location);
    await committed;

    // The router has run only the loaders whose `loaderDeps` changed.
    const hasLoaded = matchIds(router) !== idsBefore;
    if (!shallow && !hasLoaded && keyOf(history.location) === written) await router.invalidate({ sync: true });
  }

  return {
    shallow,
    // Under a route mask the address is that of another page.
    read: () => (shown().state.__tempLocation ? undefined : addressOf(shown())),
    key: () => keyOf(shown()),
    pending: () => (keyOf(shown()) === keyOf(history.location) ? undefined : addressOf(history.location)),
    write,
    subscribe(listener) {
      const stops = [history.subscribe(() => listener()), router.subscribe('onResolved', () => listener())];
      return () => stops.forEach((stop) => stop());
    },
  };
}

/**
 * Keeps a listing's state in the address of TanStack Router.
 *
 * @example
 * const list = useListing(products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow = true }: RouterUrlOptions = {}): UrlBridge {
  const router = useRouter();
  return useMemo(() => createBridge(router, shallow), [router, shallow]);
}
