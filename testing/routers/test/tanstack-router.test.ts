import { defaultParseSearch } from '@tanstack/react-router';
import { describeShop, fixture, type Shop } from '../src/index.ts';

const shop: Omit<Shop, 'name'> = {
  start: fixture('tanstack-router'),
  hasPanel: true,
  readParams: (query) =>
    new URLSearchParams(
      Object.entries(defaultParseSearch(query)).flatMap(([name, value]) =>
        [value].flat().map((item) => [name, String(item)]),
      ),
    ),
  cannot: {
    renderOnServer: 'This app has no server. The tests of @cribble/react render the router on one.',
    hide: 'TanStack Router unmounts a page that is left.',
  },
};

describeShop({ ...shop, name: 'TanStack Router', base: '/shop' });
describeShop({ ...shop, name: 'TanStack Router, hash history', base: '/hash/#' });
