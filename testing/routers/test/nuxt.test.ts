import { describe, expect } from 'vitest';
import { describeShop, example, type Shop } from '../src/index.ts';
import { serveShop } from '../src/shop-test.ts';

type NuxtWindow = { useNuxtApp?: () => { isHydrating: boolean } };

const shop: Shop = {
  name: 'Nuxt',
  start: example('nuxt', ['.output/server/index.mjs']),
  isHydrated: () => (window as NuxtWindow).useNuxtApp?.().isHydrating === false,
  isLoader: (request) => request.url().includes('/api/'),
};

describeShop(shop);

describe('Nuxt with another path parameter', () => {
  const test = serveShop(shop);

  test('the old page keeps its list while the new one loads, and writes nothing', async (visit) => {
    const products = async () => (await visit.screen()).products;
    await visit.open('/under/5?brand=Birch');
    await visit.loaders.hold();
    await visit.link('Under $7').click();
    await visit.loaders.untilHeld();
    await visit.outlastDelay();
    expect(await products()).toEqual(['Lasagne sheets', 'Plum jam']);
    await visit.searchBox.fill('jam');
    await visit.outlastDelay();

    visit.loaders.release();
    await visit.expectPage('/under/7', 'All products');
    await visit.checkbox('Birch').click();
    await visit.expectPage('/under/7?brand=Birch', 'Birch');
    expect(await products()).toEqual(['Banana bread', 'Black tea', 'Lasagne sheets', 'Plum jam']);
  });
});
