import { withoutHashScroll, type RouterUrlOptions, type UrlBridge } from '@cribble/core/reactive';
import { useBeforeLeave, useIsRouting, useLocation, useNavigate } from '@solidjs/router';
import { untrack } from 'solid-js';
import { watch } from './versions.ts';

// Every runtime has this, but the package is compiled without the types of any.
declare const setTimeout: (callback: () => void) => unknown;

/** Solid applies writes in a microtask, so by the next task a navigation has begun, or has been refused. */
const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Stands for the address that back or forward leads to, which the router does not tell. */
const UNKNOWN_TARGET = 'about:blank';

/**
 * Keeps a listing's state in the address of Solid Router.
 *
 * @example
 * const list = useListing(products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow = true }: RouterUrlOptions = {}): UrlBridge {
  const location = useLocation();
  const navigate = useNavigate();
  const isRouting = useIsRouting();
  const routerAddress = (): string => location.pathname + location.search + location.hash;

  // These are no signals: a listing that depended on the router's would be held back with each of its transitions.
  let address = untrack(routerAddress);
  let isMoving = false;
  /** The target of a navigation that is not the listing's. */
  let target: string | undefined;
  let arrivals = 0;
  let isStartingWrite = false;
  let endWrite: (() => void) | undefined;
  const listeners = new Set<() => void>();
  const notify = (): void => [...listeners].forEach((listener) => listener());

  /** Ends whatever was under way, unless the router is still at it. */
  function settle(): void {
    if (isMoving) return;
    if (target !== undefined) arrivals += 1;
    target = undefined;
    address = untrack(routerAddress);
    notify();
    endWrite?.();
    endWrite = undefined;
  }

  useBeforeLeave(({ to }) => {
    if (isStartingWrite) return;
    target = typeof to === 'string' ? to : UNKNOWN_TARGET;
    notify();
    void nextTask().then(settle);
  });

  watch(isRouting, (value) => {
    isMoving = value;
    if (!isMoving) return settle();
    // No guard hears of a memory history's back and forward.
    if (!endWrite) target ??= UNKNOWN_TARGET;
    notify();
  });
  watch(routerAddress, settle);

  async function write(url: string, replace: boolean): Promise<void> {
    // State that is set in the same tick as a navigation is held back with it.
    await nextTask();
    if (target !== undefined) return;
    const ended = new Promise<void>((resolve) => {
      endWrite = resolve;
    });
    isStartingWrite = true;
    try {
      navigate(url, { replace, resolve: false, scroll: false, state: untrack(() => location.state) });
    } finally {
      isStartingWrite = false;
    }
    await nextTask();
    settle();
    await ended;
    // The router changes the history, and scrolls, after the effects have run.
    await nextTask();
  }

  return {
    shallow,
    read: () => address,
    key: () => arrivals,
    pending: () => target,
    write: (url, { replace }) => withoutHashScroll(url, () => write(url, replace)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
