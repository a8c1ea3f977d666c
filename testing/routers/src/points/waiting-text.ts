import { expect } from 'vitest';
import { LISTING_PAGES, type ShopTest } from '../shop-test.ts';
import type { Visit } from '../visit.ts';

/** Keeps the navigation that has started from ending until the text would have been written. */
async function loadSlowly(visit: Visit): Promise<void> {
  await visit.loaders.untilHeld();
  await visit.outlastDelay();
  visit.loaders.release();
}

export function testWaitingText(test: ShopTest, paths: string[] = LISTING_PAGES): void {
  for (const path of paths) {
    test(`on ${path} neither cancels a slow link to another page, nor lands there`, async (visit) => {
      await visit.open(path);
      await visit.loaders.hold();
      await visit.typeAndThen('la', visit.link('Lavender honey'));
      await loadSlowly(visit);
      await visit.expectPage('/products/3', 'Lavender honey');
      await visit.go(-1);
      await visit.expectListing(path);
    });

    test(
      `on ${path} does neither if it is typed while that page is loading`,
      async (visit) => {
        await visit.open(path);
        const box = await visit.searchBox.elementHandle();
        await visit.loaders.hold();
        await visit.link('Lavender honey').click();
        await visit.loaders.untilHeld();
        // Some routers have put the listing away by now, and the letters then go nowhere.
        await box!.evaluate((input) => input.focus());
        await visit.page.keyboard.type('la');
        await loadSlowly(visit);
        await visit.expectPage('/products/3', 'Lavender honey');
      },
      'seeLoading',
    );

    test(`on ${path} is dropped for a link to the same page`, async (visit) => {
      await visit.open(path);
      const length = await visit.historyLength();
      await visit.loaders.hold();
      await visit.typeAndThen('la', visit.link('Shop Birch'));
      await visit.outlastDelay();
      visit.loaders.release();
      await visit.expectListing(`${path}?brand=Birch`);
      expect(await visit.historyLength()).toBe(length + 1);
    });
  }

  if (paths.includes('/search')) {
    test('does not cancel a slow navigation that a button starts', async (visit) => {
      await visit.open('/search');
      await visit.loaders.hold();
      await visit.typeAndThen('la', visit.button('EUR'));
      await loadSlowly(visit);
      await visit.expectAgreement();
      expect((await visit.address()).searchParams.get('currency')).toBe('EUR');
    });
  }

  test('does not land on a page that loads at once', async (visit) => {
    await visit.open('/products');
    await visit.typeAndThen('la', visit.link('Lavender honey'));
    await visit.outlastDelay();
    await visit.expectPage('/products/3', 'Lavender honey');
  });

  test('is dropped on going back, and the way forward stays', async (visit) => {
    await visit.open('/products');
    await visit.checkbox('Acme').click();
    await visit.expectListing('/products?brand=Acme');
    await visit.typeAndThen('la', 'back');
    await visit.outlastDelay();
    await visit.expectListing('/products');
    await visit.go(1);
    await visit.expectListing('/products?brand=Acme');
  });
}
