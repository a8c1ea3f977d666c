import { describe, expect } from 'vitest';
import { testPanel } from '../src/points/hidden.ts';
import { testWaitingText } from '../src/points/waiting-text.ts';
import { fixture } from '../src/servers.ts';
import { serveShop } from '../src/shop-test.ts';

describe('syncUrl: true', () => {
  const test = serveShop({
    name: 'No router',
    start: fixture('no-router'),
    cannot: {
      seeLoading: 'After a bare pushState, a listing that is being left looks like one that stays, as in a layout.',
    },
  });

  describe('waiting text', () => {
    testWaitingText(test, ['/products']);

    test('is dropped when the browser starts to load another document', async (visit) => {
      await visit.open('/products');
      const written: string[] = [];
      visit.page.on('framenavigated', (frame) => written.push(frame.url()));
      // A page that is being left cannot be asked anything, so its server is simply slow.
      await visit.page.route('**/products/3', (route) => setTimeout(() => void route.continue(), 800));

      await visit.load(async () => {
        await visit.typeAndThen('la', visit.link('Load the page of a product')).catch(() => {});
        await visit.page.waitForURL('**/products/3');
        expect(written).toEqual([visit.urlOf('/products/3')]);
        await visit.page.goBack();
      });
      await visit.expectListing('/products');
    });
  });

  describe('hidden', () => testPanel(test));
});
