import { launchChromium } from '@cribble/chromium';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, test } from 'vitest';
import type { Ability, Server, Shop } from './shop.ts';
import { Visit } from './visit.ts';

/** Declares a test that visits the shop. If it `needs` what the shop cannot do, it is reported with the reason. */
export type ShopTest = (name: string, run: (visit: Visit) => Promise<void>, needs?: Ability) => void;

/** The listing with `useRouterUrl()`, and the one with `{ shallow: false }`. */
export const LISTING_PAGES = ['/products', '/search'];

/** Serves the shop for the tests of the current suite. Each has a browser profile of its own. */
export function serveShop(shop: Shop): ShopTest {
  let server: Server;
  let browser: Browser;
  beforeAll(async () => {
    server = await shop.start();
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  return (name, run, needs) => {
    const reason = needs && shop.cannot?.[needs];
    if (reason) return test.concurrent.skip(`${name} (${reason})`);

    test.concurrent(name, async ({ expect, onTestFinished }) => {
      const page = await browser.newPage({ viewport: { width: 800, height: 900 } });
      onTestFinished(() => page.close());
      page.setDefaultTimeout(15_000);
      const visit = new Visit(page, shop, server.origin);
      try {
        await run(visit);
      } finally {
        expect.soft(visit.problems).toEqual([]);
      }
    });
  };
}
