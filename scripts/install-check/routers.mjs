// The entry for each router, by its subpath in the root package: its framework, and the router's package.

export const routers = {
  'react/next': { framework: 'react', package: 'next' },
  'react/react-router': { framework: 'react', package: 'react-router' },
  'react/tanstack-router': { framework: 'react', package: '@tanstack/react-router' },
  'vue/router': { framework: 'vue', package: 'vue-router' },
  // It imports `$app/state`, which exists only in an app's build.
  'svelte/kit': { framework: 'svelte', package: '@sveltejs/kit', needsBundler: true },
  'solid/router': { framework: 'solid', package: '@solidjs/router' },
  'angular/router': { framework: 'angular', package: '@angular/router', hook: 'injectRouterUrl' },
};
