import { describeShop, fixture, type Shop } from '../src/index.ts';

const shop: Omit<Shop, 'name'> = {
  start: fixture('solid-router'),
  cannot: {
    renderOnServer: 'This app has no server. The tests of @cribble/solid render the router on one.',
    hide: 'Solid has no way to keep a component that is not shown.',
  },
};

describeShop({ ...shop, name: 'Solid Router', base: '/shop' });
describeShop({ ...shop, name: 'Solid Router, hash history', base: '/hash/#' });
