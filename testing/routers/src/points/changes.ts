import { expect } from 'vitest';
import { LISTING_PAGES, type ShopTest } from '../shop-test.ts';

/** Runs in the page: makes it long, with the controls in the middle and the hash's target at the end. */
function scrollToControls(): number {
  const root = document.documentElement;
  root.style.cssText = 'padding: 2000px 0; overflow-anchor: none';
  root.insertAdjacentHTML('beforeend', '<p id="delivery" style="margin-top: 2000px">Delivery</p>');
  scrollTo(0, 1950);
  return scrollY;
}

const hasFocus = (element: Element): boolean => element === document.activeElement;

export function testChanges(test: ShopTest): void {
  for (const path of LISTING_PAGES) {
    for (const hash of ['', '#delivery']) {
      test(`on ${path}${hash} neither scrolls nor moves the focus`, async (visit) => {
        await visit.open(path + hash);
        const top = await visit.page.evaluate(scrollToControls);

        await visit.checkbox('Acme').click();
        await visit.expectListing(`${path}?brand=Acme${hash}`);
        expect(await visit.page.evaluate(() => scrollY)).toBe(top);
        expect(await visit.checkbox('Acme').evaluate(hasFocus)).toBe(true);

        await visit.searchBox.fill('tea');
        await visit.expectListing(`${path}?brand=Acme&q=tea${hash}`);
        expect(await visit.page.evaluate(() => scrollY)).toBe(top);
        expect(await visit.searchBox.evaluate(hasFocus)).toBe(true);
      });
    }

    test(`on ${path} adds one history entry for a click, and one for a run of typing`, async (visit) => {
      await visit.open(path);
      const length = await visit.historyLength();
      await visit.checkbox('Acme').click();
      await visit.expectListing(`${path}?brand=Acme`);
      await visit.searchBox.focus();
      await visit.page.keyboard.type('ban');
      await visit.expectListing(`${path}?brand=Acme&q=ban`);
      await visit.page.keyboard.type('ana');
      await visit.expectListing(`${path}?brand=Acme&q=banana`);

      expect(await visit.historyLength()).toBe(length + 2);
      await visit.go(-1);
      await visit.expectListing(`${path}?brand=Acme`);
    });
  }

  test(
    'runs no loader by default',
    async (visit) => {
      await visit.open('/products');
      const asked = [...visit.loaders.asked];
      await visit.checkbox('Acme').click();
      await visit.searchBox.fill('tea');
      await visit.expectListing('/products?brand=Acme&q=tea');
      expect(visit.loaders.asked).toEqual(asked);
    },
    'skipLoader',
  );

  test('runs the loader once with shallow: false', async (visit) => {
    await visit.open('/search');
    const asked = visit.loaders.asked.length;
    await visit.checkbox('Acme').click();
    await visit.expectListing('/search?brand=Acme');
    expect(visit.loaders.asked.slice(asked)).toHaveLength(1);
  });
}
