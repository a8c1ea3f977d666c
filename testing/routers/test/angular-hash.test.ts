import { describeShop, fixture } from '../src/index.ts';

describeShop({
  name: 'Angular 17 with hash history',
  start: fixture('angular'),
  base: '/hash/#',
  cannot: { renderOnServer: 'A server is not sent the hash.' },
});
