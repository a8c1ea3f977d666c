import { describeShop, fixture, type Shop } from '../src/index.ts';

const shop: Omit<Shop, 'name'> = {
  start: fixture('react-router'),
  hasPanel: true,
  cannot: {
    renderOnServer: 'This app has no server. The tests of @cribble/react render the router on one.',
    hide: 'React Router unmounts a page that is left.',
  },
};

describeShop({ ...shop, name: 'React Router', base: '/shop' });
describeShop({ ...shop, name: 'React Router, hash history', base: '/hash/#' });
