import { expect } from 'vitest';
import { eventually } from '../eventually.ts';
import { LISTING_PAGES, type ShopTest } from '../shop-test.ts';
import type { Visit } from '../visit.ts';

/** Makes the shop's guard ask before each navigation, and cancels. Returns a function that counts the questions. */
async function refuseNavigations(visit: Visit): Promise<() => number> {
  let questions = 0;
  visit.page.on('dialog', (dialog) => {
    questions += 1;
    void dialog.dismiss();
  });
  await visit.page.getByRole('textbox', { name: 'Order note' }).fill('Ring twice');
  await visit.settle();
  return () => questions;
}

async function allowNavigations(visit: Visit): Promise<void> {
  await visit.page.getByRole('textbox', { name: 'Order note' }).fill('');
  await visit.settle();
}

export function testFollowing(test: ShopTest): void {
  for (const path of LISTING_PAGES) {
    test(`${path} follows a link to the same page, a link to the bare page, back and forward`, async (visit) => {
      await visit.open(path);
      await visit.checkbox('Acme').click();
      await visit.expectListing(`${path}?brand=Acme`);
      await visit.link('Shop Birch').click();
      await visit.expectListing(`${path}?brand=Birch`);
      await visit.link('Show all').click();
      await visit.expectListing(path);

      for (const [delta, query] of [
        [-1, '?brand=Birch'],
        [-1, '?brand=Acme'],
        [-1, ''],
        [1, '?brand=Acme'],
        [2, ''],
      ] as const) {
        await visit.go(delta);
        await visit.expectListing(path + query);
      }
    });

    test(`${path} follows a link to the address that it was loaded with`, async (visit) => {
      await visit.open(path);
      for (const [link, query] of [
        ['Show all', ''],
        ['Shop Birch', '?brand=Birch'],
        ['Shop Birch', '?brand=Birch'],
      ] as const) {
        await visit.checkbox('Acme').click();
        await eventually(async () => expect((await visit.address()).searchParams.getAll('brand')).toContain('Acme'));
        await visit.link(link).click();
        await visit.expectListing(path + query);
      }
    });

    test(`${path} has its filters after a visit to another page`, async (visit) => {
      await visit.open(path);
      await visit.checkbox('Acme').click();
      await visit.expectListing(`${path}?brand=Acme`);
      await visit.link('Green tea').click();
      await visit.expectPage('/products/2', 'Green tea');
      await visit.go(-1);
      await visit.expectListing(`${path}?brand=Acme`);
      await visit.go(-1);
      await visit.expectListing(path);
    });

    test(
      `${path} agrees with the address after its own change was refused`,
      async (visit) => {
        await visit.open(`${path}?brand=Acme`);
        await refuseNavigations(visit);
        await visit.checkbox('Birch').click();
        await visit.expectAgreement();
        await visit.searchBox.fill('tea');
        await visit.expectAgreement();

        await allowNavigations(visit);
        const next = await visit.address();
        next.searchParams.append('brand', 'Cole & Sons');
        await visit.checkbox('Cole & Sons').click();
        await visit.expectListing(path + next.search);
      },
      'refuse',
    );
  }

  test(
    'the list stays, and goes on working, after a link was refused',
    async (visit) => {
      await visit.open('/products');
      await visit.checkbox('Acme').click();
      await visit.expectListing('/products?brand=Acme');
      const questions = await refuseNavigations(visit);

      await visit.link('Green tea').click();
      await eventually(() => expect(questions()).toBe(1));
      await visit.expectListing('/products?brand=Acme');
      await visit.typeAndThen('tea', visit.link('Shop Birch'));
      await visit.expectAgreement();

      await allowNavigations(visit);
      await visit.searchBox.fill('banana');
      await eventually(async () => expect((await visit.address()).searchParams.get('q')).toBe('banana'));
      await visit.expectAgreement();
    },
    'refuse',
  );

  test(
    'the list agrees with the address after going back was refused',
    async (visit) => {
      await visit.open('/products');
      await visit.link('Shop Birch').click();
      await visit.expectListing('/products?brand=Birch');
      await refuseNavigations(visit);
      await visit.go(-1);
      await visit.expectAgreement();
    },
    'refuse',
  );
}
