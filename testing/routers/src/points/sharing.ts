import { expect } from 'vitest';
import { eventually } from '../eventually.ts';
import { LISTING_PAGES, type ShopTest } from '../shop-test.ts';

export function testSharing(test: ShopTest): void {
  for (const path of LISTING_PAGES) {
    test(`the app sees the parameters of ${path}, and its merge keeps them`, async (visit) => {
      await visit.open(path);
      await visit.checkbox('Acme').click();
      await visit.checkbox('Birch').click();
      await visit.searchBox.fill('"green tea"');
      await visit.expectPage(`${path}?brand=Acme&brand=Birch&q="green tea"`, 'Acme, Birch');

      await visit.button('EUR').click();
      await visit.page.getByText('€').filter({ visible: true }).first().waitFor();
      await visit.expectListing(`${path}?brand=Acme&brand=Birch&q="green tea"&currency=EUR`);

      await visit.checkbox('Birch').click();
      await visit.expectListing(`${path}?brand=Acme&q="green tea"&currency=EUR`);
    });

    test(`a refresh and an action keep the parameters of ${path}`, async (visit) => {
      await visit.open(path);
      await visit.checkbox('Acme').click();
      await visit.expectListing(`${path}?brand=Acme`);

      const asked = visit.loaders.asked.length;
      await visit.button('Refresh').click();
      await eventually(() => expect(visit.loaders.asked.length).toBeGreaterThan(asked));
      await visit.settle();
      await visit.expectListing(`${path}?brand=Acme`);

      await visit.checkbox('Birch').click();
      await visit.expectListing(`${path}?brand=Acme&brand=Birch`);
      await visit.button('Add to cart').click();
      await visit.page.getByText('Cart: 1').filter({ visible: true }).waitFor();
      await visit.expectListing(`${path}?brand=Acme&brand=Birch`);
      await visit.expectPage(`${path}?brand=Acme&brand=Birch`, 'Acme, Birch');
    });

    test(`foreign parameters and the hash survive the changes of ${path}`, async (visit) => {
      const foreign = 'from=a+%26+b%2Bc&tag=x&tag=y';
      await visit.open(`${path}?${foreign}#delivery`);
      await visit.checkbox('Cole & Sons').click();
      await visit.expectListing(`${path}?${foreign}&brand=Cole+%26+Sons#delivery`);
      await visit.checkbox('Cole & Sons').click();
      await visit.expectListing(`${path}?${foreign}#delivery`);
    });
  }
}
