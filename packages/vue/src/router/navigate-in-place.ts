import type { Router, RouterScrollBehavior } from 'vue-router';
import { targetOf } from './navigations.ts';

/** Navigates within the page, without the app's `scrollBehavior`. Resolves when that is over, however it ends. */
export async function navigateInPlace(router: Router, url: string, replace: boolean): Promise<void> {
  const { options } = router;
  const target = targetOf(router.resolve(url));
  const removers: (() => void)[] = [];
  let scrollBehavior: RouterScrollBehavior | undefined;

  await new Promise<unknown>((resolve) => {
    // A navigation has no option for this. The router looks `scrollBehavior` up right after its last guard, this one.
    const removeGuard = router.beforeResolve((to, from) => {
      const isThisNavigation = targetOf(to) === target;
      if (!isThisNavigation || to.path !== from.path) return;
      scrollBehavior ??= options.scrollBehavior;
      delete options.scrollBehavior;
    });
    // The promise of a navigation that was overtaken would still wait for its guards.
    const removeHook = router.afterEach((_to, _from, failure) => {
      if (!failure) resolve(undefined);
    });
    removers.push(removeGuard, removeHook);
    // The router reports its errors itself.
    (replace ? router.replace(url) : router.push(url)).then(resolve, resolve);
  });

  for (const remove of removers) remove();
  if (scrollBehavior) options.scrollBehavior = scrollBehavior;
}
