import { getCurrentInstance, type ComponentInternalInstance } from 'vue';
import type { RouteLocationNormalized, Router } from 'vue-router';

/** The current component, and all that it lies in. */
function currentInstances(): ComponentInternalInstance[] {
  const instances = [];
  for (let instance = getCurrentInstance(); instance; instance = instance.parent) instances.push(instance);
  return instances;
}

function viewsOf(route: RouteLocationNormalized): unknown[] {
  return route.matched.flatMap((record) => Object.values(record.components ?? {}));
}

/**
 * Tells whether the current route is one that shows the calling component. A page that was left stays on screen for as
 * long as `Suspense` waits for the next one.
 */
export function useIsCurrentPage(router: Router): () => boolean {
  const instances = currentInstances();
  const ownViews = viewsOf(router.currentRoute.value).filter((view) => instances.some(({ type }) => type === view));
  // For another path parameter Nuxt makes a new page of the same component. Its wrapper has the route of each.
  const nuxtPage = instances.find(({ props }) => 'renderKey' in props && 'route' in props);

  return () => {
    const route = router.currentRoute.value;
    if (nuxtPage) return (nuxtPage.props.route as RouteLocationNormalized).path === route.path;
    const views = viewsOf(route);
    return ownViews.every((view) => views.includes(view));
  };
}
