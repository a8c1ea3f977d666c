import { describeShop, example } from '../src/index.ts';

describeShop({
  name: 'SvelteKit',
  start: example('sveltekit', ['build/index.js']),
  isHydrated: () => document.querySelector('#svelte-announcer') !== null,
  cannot: { hide: 'SvelteKit destroys a page that is left.' },
});
