// What a page can know of navigations without a router, and without patching `history`. Back, forward and a click on a
// link are seen everywhere. The Navigation API adds forms, scripts that leave the page, and others' `pushState`.
import { createTimer } from '../../timer.ts';
import type { UrlBridge } from './url-bridge.ts';

/** A link that turns out to be a download never reports an end, so a departure counts as pending for only this long. */
const DEPARTURE_TIMEOUT = 5000;

// The core is compiled without the DOM's types.
interface Target {
  addEventListener(type: string, listener: (event: never) => void, capture: boolean): void;
  removeEventListener(type: string, listener: (event: never) => void, capture: boolean): void;
}

export interface NavigatingWindow extends Target {
  location: { href: string };
  navigation?: Target & { transition?: unknown };
}

interface Link {
  localName?: string;
  href?: unknown;
  target?: string;
  hasAttribute: (name: string) => boolean;
}

interface Click extends Record<'ctrlKey' | 'metaKey' | 'shiftKey' | 'altKey' | 'defaultPrevented', boolean> {
  button: number;
  composedPath: () => Link[];
}

interface NavigateEvent {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

/** The address that a click opens in this tab, if any. A link to `#` is commonly a button. */
export function destinationOf(click: Click): string | undefined {
  if (click.button !== 0 || click.ctrlKey || click.metaKey || click.shiftKey || click.altKey) return undefined;
  const link = click.composedPath().find(({ localName }) => localName === 'a' || localName === 'area');
  if (!link || link.hasAttribute('download') || (link.target && link.target !== '_self')) return undefined;
  const { href } = link;
  return typeof href === 'string' && /^(https?|file):.*[^#]$/.test(href) ? href : undefined;
}

const isJumpWithin = (page: string, url: string): boolean =>
  url.includes('#') && url.split('#')[0] === page.split('#')[0];

export function watchNavigations(window: NavigatingWindow): Required<Pick<UrlBridge, 'subscribe' | 'pending' | 'key'>> {
  const { navigation } = window;
  let departure: { from: string; to: string } | undefined;
  let key = 0;

  function subscribe(listener: () => void): () => void {
    const timer = createTimer(() => setDeparture(undefined));
    const removers: (() => void)[] = [];

    function on<Event>(target: Target, type: string, handle: (event: Event) => void, capture = false): void {
      target.addEventListener(type, handle, capture);
      removers.push(() => target.removeEventListener(type, handle, capture));
    }

    function setDeparture(url: string | undefined): void {
      departure = url === undefined ? undefined : { from: window.location.href, to: url };
      timer.sync(departure, DEPARTURE_TIMEOUT);
      listener();
    }

    function countNavigation(): void {
      key += 1;
      setDeparture(undefined);
    }

    on(window, 'popstate', countNavigation);
    // The page comes back from the browser's cache.
    on(window, 'pageshow', ({ persisted }: { persisted: boolean }) => persisted && countNavigation());
    // Before the app's handlers: a router may take the link over, and then nothing tells of its start.
    on(window, 'click', (click: Click) => destinationOf(click) && countNavigation(), true);

    if (navigation) {
      on(navigation, 'navigate', ({ destination, downloadRequest }: NavigateEvent) => {
        if (!destination.sameDocument && downloadRequest === null) setDeparture(destination.url);
      });
      for (const type of ['currententrychange', 'navigatesuccess', 'navigateerror']) {
        on(navigation, type, () => {
          departure = undefined;
          // Not at once, since a router may call `pushState` where its framework allows no update.
          void Promise.resolve().then(listener);
        });
      }
    } else {
      on(window, 'click', (click: Click) => {
        const url = click.defaultPrevented ? undefined : destinationOf(click);
        if (url && !isJumpWithin(window.location.href, url)) setDeparture(url);
      });
    }

    return () => {
      for (const remove of removers) remove();
      timer.stop();
      departure = undefined;
    };
  }

  return {
    subscribe,
    pending() {
      const { href } = window.location;
      if (departure?.from === href) return departure.to;
      // A navigation that a script has intercepted shows its address at once, and goes on loading.
      return navigation?.transition ? href : undefined;
    },
    key: () => key,
  };
}
