import { goto } from '$app/navigation';
import { navigating, page } from '$app/state';
import { FilterError } from '@cribble/core';
import type { RouterUrlOptions, UrlBridge } from '@cribble/core/reactive';

/**
 * Keeps a listing's state in the address of SvelteKit. The app reads that as `page.shallow?.url ?? page.url`.
 *
 * @example
 * const list = useListing(() => data.products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow = true }: RouterUrlOptions = {}): UrlBridge {
  if (!('shallow' in page)) {
    throw new FilterError('INVALID_OPTION', 'useRouterUrl needs SvelteKit 3. Upgrade it, or use `syncUrl: true`.');
  }
  let departures = 0;

  return {
    shallow,
    read() {
      const url = page.shallow?.url ?? page.url;
      // With shallow routing, the app may show another page's address, as for a dialog.
      return url.pathname === page.url.pathname ? url.href : undefined;
    },
    pending: () => navigating.to?.url.href,
    write(url, { replace }) {
      const target = new URL(url);
      // `page.shallow` does not follow a link within the page.
      target.hash = window.location.hash;
      return goto(target, { shallow, replace, reset: false, state: page.state });
    },
    // `navigating` leaves out what the browser loads itself, such as a link to another site.
    key: () => departures,
    subscribe(listener) {
      function depart(): void {
        departures += 1;
        listener();
      }
      window.addEventListener('beforeunload', depart);
      return () => window.removeEventListener('beforeunload', depart);
    },
  };
}
