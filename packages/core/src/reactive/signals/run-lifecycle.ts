import { reportOf } from '../listing/address/sync-url.ts';
import type { Commit, Lifecycle } from '../listing/lifecycle.ts';
import type { SignalHost } from './host.ts';

/** Syncs a listing's life cycle after each change, and stops it while the hook's owner is hidden, or gone. */
export function runLifecycle(
  host: SignalHost,
  lifecycle: Lifecycle,
  syncUrl: () => Commit['syncUrl'],
  read: () => Omit<Commit, 'isMounted' | 'syncUrl'>,
): void {
  const [isMounted, setMounted] = host.signal(!host.onMount);
  const [isVisible, setVisible] = host.signal(true);
  let isDestroyed = false;

  host.onVisibilityChange?.((visible) => {
    if (!visible) lifecycle.stop();
    setVisible(visible);
  });
  host.onMount?.(() => setMounted(true));

  host.watch(
    () => (isVisible() ? { ...read(), syncUrl: syncUrl(), isMounted: isMounted() } : undefined),
    (commit) => {
      if (commit && !isDestroyed) host.untrack(() => lifecycle.sync(commit));
    },
  );
  // Apart from the commits, because Solid holds back whatever depends on the address until a navigation is over.
  host.watch(
    () => {
      const bridge = isVisible() && isMounted() && syncUrl();
      return typeof bridge === 'boolean' ? undefined : reportOf(bridge);
    },
    (report) => {
      if (report) host.untrack(lifecycle.checkAddress);
    },
  );
  host.onCleanup(() => {
    isDestroyed = true;
    lifecycle.stop();
  });
}
