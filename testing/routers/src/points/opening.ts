import { expect } from 'vitest';
import { LISTING_PAGES, type ShopTest } from '../shop-test.ts';

const QUERY = '?q=banana&brand=Acme&brand=Cole+%26+Sons';
const MATCHES = ['Banana chips', 'Banana jam'];

/** Runs in the page, before its own scripts. */
function recordProducts(): void {
  const seen = new Set<string>();
  Object.assign(window, { seen });
  new MutationObserver(() => {
    for (const link of document.querySelectorAll('ul[aria-label=Products] a')) seen.add(link.textContent.trim());
  }).observe(document, { childList: true, subtree: true });
}

export function testOpening(test: ShopTest): void {
  for (const path of LISTING_PAGES) {
    test(`a link to ${path} shows the filtered list, and never another`, async (visit) => {
      await visit.page.addInitScript(recordProducts);
      await visit.open(path + QUERY);
      await visit.expectListing(path + QUERY);
      const seen = await visit.page.evaluate<string[]>('[...seen]');
      // The parser may stop in the middle of a name.
      expect(seen.filter((name) => !MATCHES.some((match) => match.startsWith(name)))).toEqual([]);
      expect(await visit.historyLength(), 'the blank page and this one').toBe(2);
    });

    test(
      `the HTML of ${path} is already filtered`,
      async (visit) => {
        const html = await (await fetch(visit.urlOf(path + QUERY))).text();
        const names = await visit.page.evaluate((text) => {
          const links = new DOMParser()
            .parseFromString(text, 'text/html')
            .querySelectorAll('ul[aria-label=Products] a');
          return [...links].map((link) => link.textContent.trim());
        }, html);
        expect(names.sort()).toEqual(MATCHES);
      },
      'renderOnServer',
    );
  }

  test('a reload shows what was ticked and typed', async (visit) => {
    const address = '/products?brand=Acme&brand=Birch&q="green tea"';
    await visit.open('/products');
    await visit.checkbox('Acme').click();
    await visit.checkbox('Birch').click();
    await visit.searchBox.fill('"green tea"');
    await visit.expectListing(address);
    await visit.load(() => visit.page.reload());
    await visit.expectListing(address);
  });
}
