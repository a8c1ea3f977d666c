import { ViewportScroller } from '@angular/common';
import { DestroyRef, ErrorHandler, inject, NgZone } from '@angular/core';
import { NavigationEnd, Scroll, type Router } from '@angular/router';
import type { UrlBridge } from '@cribble/core/reactive';

/** Marks a listing's navigation, also after a redirect. */
const WRITE = {};

/** Older routers ignore `scroll: 'manual'`. There the position is put back before the browser paints. */
function undoScrollAfterWrites(router: Router): void {
  const scroller = inject(ViewportScroller);
  const writes = new WeakSet<object>();

  const subscription = router.events.subscribe((event) => {
    if (event instanceof NavigationEnd && router.getCurrentNavigation()?.extras.info === WRITE) writes.add(event);
    if (!(event instanceof Scroll) || !writes.has(event.routerEvent) || event.scrollBehavior === 'manual') return;
    // The router's scroller gets the event next, and would also give the anchor the focus.
    Object.assign(event, { anchor: null });
    const position = scroller.getScrollPosition();
    queueMicrotask(() => scroller.scrollToPosition(position));
  });
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

/** A bridge's `write`: a navigation that neither scrolls nor moves the focus. */
export function injectWrite(router: Router): UrlBridge['write'] {
  const zone = inject(NgZone);
  const errorHandler = inject(ErrorHandler);
  undoScrollAfterWrites(router);

  async function navigate(url: string, replaceUrl: boolean): Promise<void> {
    const extras = { replaceUrl, scroll: 'manual', focusReset: 'manual', info: WRITE } as const;
    const hasArrived = await router.navigateByUrl(url, extras).catch((error: unknown) => {
      // As for a link. The app has no promise to catch.
      errorHandler.handleError(error);
      return false;
    });
    // A change that is undone before Angular has rendered it would leave a bound checkbox as the click has set it.
    if (!hasArrived) await new Promise((resolve) => setTimeout(resolve));
  }

  // An app with zone.js sees only a navigation that starts in its zone.
  return (url, { replace }) => zone.run(() => navigate(url, replace));
}
