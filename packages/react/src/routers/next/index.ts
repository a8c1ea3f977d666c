import type { RouterUrlOptions, UrlBridge } from '@cribble/core/reactive';
// Next has no `exports`, so Node finds the file only with its extension.
import { usePathname, useRouter, useSearchParams } from 'next/navigation.js';
import { useEffect, useState } from 'react';
import { createNavigationTracker } from './tracker.ts';

/** Changes what follows the path. Next would take a write that has its `history.state` for its own, and ignore it. */
function writeHistory(searchAndHash: string, replace: boolean): void {
  window.history[replace ? 'replaceState' : 'pushState'](null, '', window.location.pathname + searchAndHash);
}

/**
 * Keeps a listing's state in the address of Next's App Router. Like `useSearchParams`, it belongs below `<Suspense>`.
 *
 * @example
 * const list = useListing(products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow = true }: RouterUrlOptions = {}): UrlBridge {
  const router = useRouter();
  const address = `${usePathname()}?${useSearchParams()}`;
  const [transition, setTransition] = useState(0);
  const [tracker] = useState(() => createNavigationTracker(setTransition));
  useEffect(() => tracker.start(), [tracker]);
  useEffect(() => tracker.commit({ address, transition }), [tracker, address, transition]);

  async function write(url: string, { replace }: { replace: boolean }): Promise<void> {
    // Next tells a component of neither the hash nor the base path.
    const { hash } = window.location;
    const { search } = new URL(url, window.location.href);
    if (shallow) return tracker.whenIdle(() => writeHistory(search + hash, replace));

    await tracker.whenIdle(() => router[replace ? 'replace' : 'push'](url + hash, { scroll: false }));
    // On a return to the address that the page was loaded with, Next puts that one's hash before ours.
    const hasWrongHash = window.location.search === search && window.location.hash !== hash;
    if (hasWrongHash) await tracker.whenIdle(() => writeHistory(search + hash, true));
  }

  return {
    shallow,
    read: () => address,
    pending: () => tracker.pending({ address, transition }),
    write,
    subscribe: tracker.subscribe,
  };
}
