import { describeShop, fixture } from '../src/index.ts';

const shop = { start: fixture('vue-router'), hasPanel: true, cannot: { renderOnServer: 'Nuxt covers that.' } };

describeShop({ ...shop, name: 'Vue Router 4', base: '/shop' });
describeShop({ ...shop, name: 'Vue Router 4 with hash history', base: '/hash/#' });
