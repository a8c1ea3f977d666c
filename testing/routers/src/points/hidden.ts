import { expect } from 'vitest';
import type { ShopTest } from '../shop-test.ts';
import type { Visit } from '../visit.ts';

export function testHidden(test: ShopTest): void {
  test(
    'a page that is kept leaves the next one alone, and reads the address afresh when it is back',
    async (visit) => {
      await visit.open('/products');
      await visit.checkbox('Acme').click();
      await visit.checkbox('Birch').click();
      await visit.expectListing('/products?brand=Acme&brand=Birch');
      const box = await visit.searchBox.elementHandle();

      await visit.typeAndThen('jam', visit.link('Plum jam'));
      await visit.outlastDelay();
      await visit.expectPage('/products/8', 'Plum jam');

      await visit.link('More from Birch').click();
      await visit.expectListing('/products?brand=Birch');
      expect(await box!.isVisible(), 'The page was kept.').toBe(true);
      await visit.checkbox('Acme').click();
      await visit.expectListing('/products?brand=Birch&brand=Acme');
      await visit.go(-3);
      await visit.expectListing('/products?brand=Acme&brand=Birch');
    },
    'hide',
  );
}

const sourceRequests = (visit: Visit): number => visit.loaders.asked.filter((url) => url.includes('?source')).length;

export function testPanel(test: ShopTest): void {
  test('a listing neither reads the address nor asks its source, until it is shown again', async (visit) => {
    await visit.open('/panel?brand=Acme');
    await visit.expectListing('/panel?brand=Acme');
    await visit.button('Hide').click();
    await visit.searchBox.waitFor({ state: 'hidden' });
    const asked = sourceRequests(visit);

    await visit.link('Show all').click();
    await visit.expectPage('/panel', 'All products');
    await visit.link('Shop Birch').click();
    await visit.expectPage('/panel?brand=Birch', 'Birch');
    await visit.go(-1);
    await visit.expectPage('/panel', 'All products');
    await visit.go(1);
    await visit.expectPage('/panel?brand=Birch', 'Birch');
    expect(sourceRequests(visit)).toBe(asked);

    const length = await visit.historyLength();
    await visit.button('Show').click();
    await visit.expectListing('/panel?brand=Birch');
    expect(sourceRequests(visit)).toBe(asked + 1);
    expect(await visit.historyLength()).toBe(length);
  });

  test('a listing writes no text that was waiting, neither while hidden nor afterwards', async (visit) => {
    await visit.open('/panel?brand=Acme');
    await visit.expectListing('/panel?brand=Acme');
    const asked = sourceRequests(visit);
    await visit.typeAndThen('la', visit.button('Hide'));
    await visit.outlastDelay();
    await visit.expectPage('/panel?brand=Acme', 'Acme');
    expect(sourceRequests(visit)).toBe(asked);

    await visit.button('Show').click();
    await visit.outlastDelay();
    await visit.expectListing('/panel?brand=Acme');
  });
}
