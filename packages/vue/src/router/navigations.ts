import { shallowRef } from 'vue';
import {
  isNavigationFailure,
  NavigationFailureType,
  type RouteLocation,
  type RouteLocationRaw,
  type Router,
} from 'vue-router';

/** What a router is doing, as tracked getters. */
export interface Navigations {
  /** The address that a navigation is on its way to. */
  pending: () => string | undefined;
  /** Counts the links to the address that was already shown. */
  key: () => number;
}

interface Navigation {
  target: string;
  url: string;
}

/** A route as both `resolve` and the guards give it. */
type Route = Pick<RouteLocation, 'path' | 'query' | 'hash' | 'fullPath' | 'redirectedFrom'>;

/** Names the place that a navigation set out for, however it was spelled and wherever it was redirected. */
export function targetOf(route: Route): string {
  const { path, query, hash } = route.redirectedFrom ?? route;
  return JSON.stringify([path, query, hash]);
}

/** Waits for the end of a navigation whose promise is not at hand. */
async function endOf(router: Router, route: Route): Promise<void> {
  const removers: (() => void)[] = [];
  await new Promise<void>((resolve) => {
    const onEnd = (to: Route): void => {
      if (targetOf(to) === targetOf(route)) resolve();
    };
    const onError = (error: unknown, to: Route): void => {
      // The router logs an error only while nothing listens for one.
      console.error(error);
      onEnd(to);
    };
    removers.push(router.afterEach(onEnd), router.onError(onError));
  });
  for (const remove of removers) remove();
}

function watchNavigations(router: Router): Navigations {
  /** A navigation that was overtaken stays here until its guards have answered. */
  const unfinished = new Set<Navigation>();
  const latest = shallowRef<Navigation>();
  const repeats = shallowRef(0);

  function track<Outcome>(to: Route, outcome: Promise<Outcome>): Promise<Outcome> {
    const navigation = { target: targetOf(to), url: to.fullPath };
    unfinished.add(navigation);
    const isReload = !latest.value && to.fullPath === router.currentRoute.value.fullPath;
    if (!isReload) latest.value = navigation;
    return outcome.finally(() => {
      unfinished.delete(navigation);
      if (latest.value === navigation) latest.value = undefined;
    });
  }

  // The router has no event for a start, and a guard of ours would have to wait for the app's slow ones.
  for (const method of ['push', 'replace'] as const) {
    const navigate = router[method];
    router[method] = (to: RouteLocationRaw) => track(router.resolve(to), navigate(to));
  }
  router.options.history.listen((url) => {
    if (!router.listening) return;
    const to = router.resolve(url);
    void track(to, endOf(router, to));
  });
  // For an app that has kept `push` or `replace` from before they were wrapped.
  router.beforeEach((to) => {
    const isTracked = [...unfinished].some(({ target }) => target === targetOf(to));
    if (!isTracked) void track(to, endOf(router, to));
  });
  router.afterEach((_to, _from, failure) => {
    if (isNavigationFailure(failure, NavigationFailureType.duplicated)) repeats.value += 1;
  });

  return { pending: () => latest.value?.url, key: () => repeats.value };
}

const watched = new WeakMap<Router, Navigations>();

/** Watches a router from the first call on, for as long as it lives. */
export function navigationsOf(router: Router): Navigations {
  const navigations = watched.get(router) ?? watchNavigations(router);
  watched.set(router, navigations);
  return navigations;
}
