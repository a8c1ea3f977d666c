import { FilterError } from '@cribble/core';
import type { RouterUrlOptions, UrlBridge } from '@cribble/core/reactive';
import { effectScope, getCurrentInstance, hasInjectionContext, inject, watch } from 'vue';
import { routerKey, START_LOCATION, type Router } from 'vue-router';
import { navigateInPlace } from './navigate-in-place.ts';
import { navigationsOf } from './navigations.ts';
import { useIsCurrentPage } from './page.ts';

function useAppRouter(): Router {
  const injected = hasInjectionContext() ? inject(routerKey, undefined) : undefined;
  // Nuxt's server may load another build of vue-router than a library does, with other injection keys.
  const router = injected ?? getCurrentInstance()?.appContext.config.globalProperties.$router;
  // Without a pages folder, Nuxt has a stand-in that has no history.
  if (router?.options?.history) return router;
  throw new FilterError(
    'INVALID_OPTION',
    'useRouterUrl found no Vue Router. Call it in the setup of a component of an app that has one, or use syncUrl: true.',
    'syncUrl',
  );
}

/**
 * The bridge from a listing's `syncUrl` to Vue Router, also in Nuxt. Call it in `setup`.
 *
 * @example
 * const list = useListing(products, { facets: { brand: {} }, syncUrl: useRouterUrl() });
 */
export function useRouterUrl({ shallow }: RouterUrlOptions = {}): UrlBridge {
  const router = useAppRouter();
  const { pending, key } = navigationsOf(router);
  const isCurrentPage = useIsCurrentPage(router);

  function read(): string | undefined {
    const route = router.currentRoute.value;
    // A listing outside `RouterView` is there before the first navigation has ended.
    if (route === START_LOCATION) return router.options.history.location || undefined;
    return isCurrentPage() ? route.fullPath : undefined;
  }

  return {
    shallow,
    read,
    pending,
    key,
    write: (url, { replace }) => navigateInPlace(router, url, replace),
    subscribe(listener) {
      // Detached, because whichever component happens to be running must not own the watcher.
      const scope = effectScope(true);
      scope.run(() => watch([read, pending, key], () => listener(), { flush: 'sync' }));
      return () => scope.stop();
    },
  };
}
