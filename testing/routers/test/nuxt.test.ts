import { describeShop, example } from '../src/index.ts';

type NuxtWindow = { useNuxtApp?: () => { isHydrating: boolean } };

describeShop({
  name: 'Nuxt',
  start: example('nuxt', ['.output/server/index.mjs']),
  isHydrated: () => (window as NuxtWindow).useNuxtApp?.().isHydrating === false,
  isLoader: (request) => request.url().includes('/api/'),
});
