import { expect } from 'vitest';
import { eventually } from '../eventually.ts';
import { screenFor } from '../screen.ts';
import type { ShopTest } from '../shop-test.ts';
import type { Visit } from '../visit.ts';

/** Opens the page whose loader runs on each change, and makes a first change that the loader holds up. */
async function tickAcmeAndHold(visit: Visit, query = ''): Promise<void> {
  await visit.open(`/search${query}`);
  await visit.loaders.hold();
  await visit.checkbox('Acme').click();
  await visit.loaders.untilHeld();
}

async function answerHeldLoaders(visit: Visit): Promise<void> {
  visit.loaders.releaseHeld();
  await visit.settle();
}

export function testSlowLoader(test: ShopTest): void {
  test('each click shows at once, and the echo of an earlier one undoes none', async (visit) => {
    const ticked = async () => (await visit.screen()).ticked;
    await tickAcmeAndHold(visit);
    await eventually(async () => expect(await ticked()).toEqual(['Acme']));
    await visit.checkbox('Birch').click();
    await eventually(async () => expect(await ticked()).toEqual(['Acme', 'Birch']));

    await answerHeldLoaders(visit);
    expect(await ticked()).toEqual(['Acme', 'Birch']);
    await visit.checkbox('Cole & Sons').click();
    await answerHeldLoaders(visit);
    expect(await ticked()).toEqual(['Acme', 'Birch', 'Cole & Sons']);

    visit.loaders.release();
    await visit.expectListing('/search?brand=Acme&brand=Birch&brand=Cole+%26+Sons');
  });

  test('several clicks behind one loader all count', async (visit) => {
    await tickAcmeAndHold(visit);
    await visit.checkbox('Birch').click();
    await visit.checkbox('Cole & Sons').click();
    await visit.checkbox('Acme').click();
    visit.loaders.release();
    await visit.expectListing('/search?brand=Birch&brand=Cole+%26+Sons');
  });

  test('a click that undoes the one before it counts', async (visit) => {
    await tickAcmeAndHold(visit);
    await visit.checkbox('Acme').click();
    visit.loaders.release();
    await visit.expectAgreement();
    await visit.expectListing('/search');
  });

  test('no letter and no position of the caret is lost', async (visit) => {
    const { keyboard } = visit.page;
    const box = () => visit.searchBox.evaluate((input: HTMLInputElement) => [input.value, input.selectionStart]);
    await visit.open('/search');
    await visit.loaders.hold();
    await visit.searchBox.focus();
    await keyboard.type('bna');
    await visit.loaders.untilHeld();

    await keyboard.press('ArrowLeft');
    await keyboard.press('ArrowLeft');
    await keyboard.type('a');
    await answerHeldLoaders(visit);
    expect(await box()).toEqual(['bana', 2]);

    await visit.outlastDelay();
    await keyboard.type('na');
    await answerHeldLoaders(visit);
    expect(await box()).toEqual(['banana', 4]);

    visit.loaders.release();
    await visit.expectListing('/search?q=banana');
    expect(await box()).toEqual(['banana', 4]);
  });

  for (const [link, from, to] of [
    ['Shop Birch', '', '?brand=Birch'],
    ['Show all', '?q=tea', ''],
  ] as const) {
    test(`the link "${link}" wins over changes that are still on their way`, async (visit) => {
      await tickAcmeAndHold(visit, from);
      await visit.checkbox('Cole & Sons').click();
      await visit.link(link).click();
      visit.loaders.release();
      await visit.expectAgreement();
      await visit.expectListing(`/search${to}`);
    });
  }

  test('a link to another page wins over changes that are still on their way', async (visit) => {
    await tickAcmeAndHold(visit, '?brand=Birch');
    await visit.checkbox('Cole & Sons').click();
    await visit.link('Plum jam').click();
    visit.loaders.release();
    await visit.outlastDelay();
    await visit.expectPage('/products/8', 'Plum jam');
  });

  test('the list agrees with the address after going back from a change that is on its way', async (visit) => {
    await visit.open('/search');
    await visit.checkbox('Birch').click();
    await visit.expectListing('/search?brand=Birch');
    await visit.loaders.hold();
    await visit.checkbox('Acme').click();
    await visit.loaders.untilHeld();
    await visit.go(-1);
    visit.loaders.release();
    await visit.expectAgreement();
    expect((await visit.screen()).ticked).not.toContain('Acme');
  });

  test('the list agrees with the address after a click while a link is loading', async (visit) => {
    await visit.open('/search');
    await visit.loaders.hold();
    await visit.link('Shop Birch').click();
    await visit.loaders.untilHeld();
    await visit.checkbox('Acme').click();
    visit.loaders.release();
    await visit.expectAgreement();
  });

  test("a click while the app's own merge is loading neither cancels that, nor is lost", async (visit) => {
    await visit.open('/search');
    await visit.loaders.hold();
    await visit.button('EUR').click();
    await visit.loaders.untilHeld();
    await visit.checkbox('Acme').click();
    await visit.settle();
    visit.loaders.release();
    await visit.expectListing('/search?currency=EUR&brand=Acme');
  });

  test('a slow refresh neither holds a click back nor undoes it', async (visit) => {
    await visit.open('/products');
    await visit.loaders.hold();
    await visit.button('Refresh').click();
    await visit.loaders.untilHeld();
    await visit.checkbox('Acme').click();
    await visit.checkbox('Birch').click();
    const both = screenFor(new URLSearchParams('brand=Acme&brand=Birch'));
    await eventually(async () => expect(await visit.screen()).toEqual(both));
    visit.loaders.release();
    await visit.settle();
    await visit.expectListing('/products?brand=Acme&brand=Birch');
  });
}
