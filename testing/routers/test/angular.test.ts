import { describeShop, example } from '../src/index.ts';

describeShop({
  name: 'Angular',
  start: example('angular', ['dist/shop/server/server.mjs']),
  // Angular removes the attribute from each component that it hydrates.
  isHydrated: () => document.querySelector('[ngh]') === null,
});
