import { DestroyRef, inject, signal } from '@angular/core';
import {
  NavigationCancel,
  NavigationCancellationCode,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  type Event,
  type Router,
} from '@angular/router';
import type { UrlBridge } from '@cribble/core/reactive';

/** What a router is doing. An effect does not run in a detached view, so there are listeners beside the signal. */
export interface Navigations extends Required<Pick<UrlBridge, 'pending' | 'key' | 'subscribe'>> {
  /** Makes the caller depend on the start and the end of every navigation. */
  track: () => void;
}

/** Whether the router comes to rest with this event. After a redirect or a newer navigation it goes on at once. */
function isLastEvent(event: Event): boolean {
  if (event instanceof NavigationCancel) {
    const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  }
  return event instanceof NavigationEnd || event instanceof NavigationError || event instanceof NavigationSkipped;
}

/** The address of a navigation that began before the caller was created, and has yet to arrive. */
function targetUnderWay(router: Router): string | undefined {
  const navigation = router.getCurrentNavigation();
  const url = navigation && router.serializeUrl(navigation.finalUrl ?? navigation.extractedUrl);
  return url && url !== router.url ? url : undefined;
}

export function injectNavigations(router: Router): Navigations {
  const steps = signal(0);
  const listeners = new Set<() => void>();
  let pending = targetUnderWay(router);
  let repeats = 0;

  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationStart) {
      const isReload = pending === undefined && event.url === router.url;
      if (!isReload) pending = event.url;
    } else if (isLastEvent(event)) {
      pending = undefined;
      if (event instanceof NavigationSkipped) repeats += 1;
    } else {
      return;
    }
    steps.update((count) => count + 1);
    for (const listener of [...listeners]) listener();
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());

  return {
    track: steps,
    pending: () => pending,
    key: () => repeats,
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
