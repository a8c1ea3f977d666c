import { Location } from '@angular/common';
import { assertInInjectionContext, inject } from '@angular/core';
import { ActivatedRoute, Router } from '@angular/router';
import { FilterError } from '@cribble/core';
import type { RouterUrlOptions, UrlBridge } from '@cribble/core/reactive';
import { injectNavigations } from './navigations.ts';
import { injectWrite } from './write.ts';

function contains(tree: ActivatedRoute, route: ActivatedRoute): boolean {
  return tree === route || tree.children.some((child) => contains(child, route));
}

/** By default a route's resolvers ignore the query. They must follow back, forward and links too, not only writes. */
function resolveOnQueryChange({ routeConfig }: ActivatedRoute): void {
  // This is the router's own copy of the app's route.
  if (routeConfig) routeConfig.runGuardsAndResolvers ??= 'paramsOrQueryParamsChange';
}

/**
 * The bridge from a listing's `syncUrl` to Angular's router. Call it in an injection context.
 *
 * @example
 * readonly list = injectListing(this.products, { facets: { brand: {} }, syncUrl: injectRouterUrl() });
 */
export function injectRouterUrl({ shallow }: RouterUrlOptions = {}): UrlBridge {
  assertInInjectionContext(injectRouterUrl);
  const route = inject(ActivatedRoute, { optional: true });
  if (!route) {
    const message = 'injectRouterUrl found no router. Add provideRouter to the app, or use syncUrl: true.';
    throw new FilterError('INVALID_OPTION', message, 'syncUrl');
  }
  const router = inject(Router);
  const location = inject(Location);
  const { pending, key, subscribe, track } = injectNavigations(router);
  if (shallow === false) resolveOnQueryChange(route);

  const read = (): string | undefined => {
    track();
    const { root } = router.routerState;
    // A route that was detached is no longer in the tree.
    if (route.routeConfig) return contains(root, route) ? router.url : undefined;
    // A listing outside every outlet is there before the first navigation has ended.
    return router.navigated || root.firstChild ? router.url : location.path(true) || '/';
  };

  return { shallow, read, write: injectWrite(router), subscribe, pending, key };
}
