/// <reference lib="dom" />

// A write cancels the navigation, refresh or action that Next is running, and Next tells a component of none of them.
// But each is a transition, and React commits all transitions that start during an async one together. So each gesture
// that might navigate gets a short async transition with a number, and Next is done once that number has rendered.
import { destinationOf } from '@cribble/core/reactive';
import { startTransition } from 'react';

/** What a render knows. */
interface Rendered {
  address: string;
  /** The number of the last transition that it includes. */
  transition: number;
}

interface NavigationTracker {
  /** Watches the window, and returns the function that stops this. */
  start: () => () => void;
  commit: (rendered: Rendered) => void;
  /** Where a link, back or forward is leading, unless this render shows the outcome. */
  pending: (rendered: Rendered) => string | undefined;
  /** Calls `listener` when such a navigation starts. Its end is a render. */
  subscribe: (listener: () => void) => () => void;
  /** Navigates once Next has nothing to do, unless the page has gone elsewhere by then. Resolves after the render. */
  whenIdle: (navigate: () => void) => Promise<void>;
}

const GESTURES = ['click', 'change', 'keydown'] as const;

const locationWithoutHash = (): string => window.location.pathname + window.location.search;
const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** `render` sets the state that comes back as `Rendered.transition`. */
export function createNavigationTracker(render: (transition: number) => void): NavigationTracker {
  const listeners = new Set<() => void>();
  const waiting: (() => void)[] = [];
  let lastStarted = 0;
  let lastCommitted = 0;
  let link: { url: string; transition: number } | undefined;
  /** The address on screen, as Next and as the browser give it. */
  let shown: { address: string; location: string } | undefined;
  let hasTraversed = false;
  /** Counts all that makes a waiting write out of date. */
  let departures = 0;

  function track(scope: () => void | Promise<void>): void {
    lastStarted += 1;
    startTransition(() => {
      render(lastStarted);
      return scope();
    });
  }

  function depart(): void {
    departures += 1;
    for (const listener of listeners) listener();
  }

  function onGesture(event: Event): void {
    if (event.type === 'keydown' && (event as KeyboardEvent).key !== 'Enter') return;
    track(nextTask);
    const url = event.type === 'click' ? destinationOf(event as never) : undefined;
    if (url === undefined) return;
    link = { url, transition: lastStarted };
    depart();
  }

  // Not tracked, since React has to render it at once for the browser to restore the scroll position.
  function onTraversal(): void {
    hasTraversed = true;
    depart();
  }

  function markIdle(): void {
    lastCommitted = lastStarted;
    for (const resolve of waiting.splice(0)) resolve();
  }

  async function idle(): Promise<void> {
    if (lastCommitted < lastStarted) await new Promise<void>((resolve) => waiting.push(resolve));
  }

  return {
    start() {
      for (const type of GESTURES) window.addEventListener(type, onGesture, true);
      window.addEventListener('popstate', onTraversal);
      return () => {
        for (const type of GESTURES) window.removeEventListener(type, onGesture, true);
        window.removeEventListener('popstate', onTraversal);
        shown = undefined;
        link = undefined;
        departures += 1;
        markIdle();
      };
    },
    commit({ address, transition }) {
      if (address !== shown?.address) {
        if (shown) departures += 1;
        shown = { address, location: locationWithoutHash() };
        hasTraversed = false;
      }
      if (transition === lastStarted) markIdle();
    },
    pending({ address, transition }) {
      if (link && link.transition > transition) return link.url;
      const isBehindBrowser = hasTraversed && address === shown?.address && locationWithoutHash() !== shown.location;
      return isBehindBrowser ? window.location.href : undefined;
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    async whenIdle(navigate) {
      const before = departures;
      await idle();
      if (departures !== before) return;
      track(navigate);
      await idle();
    },
  };
}
