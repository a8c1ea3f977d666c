import { describe } from 'vitest';
import { testChanges } from './points/changes.ts';
import { testFollowing } from './points/following.ts';
import { testHidden, testPanel } from './points/hidden.ts';
import { testOpening } from './points/opening.ts';
import { testSharing } from './points/sharing.ts';
import { testSlowLoader } from './points/slow-loader.ts';
import { testWaitingText } from './points/waiting-text.ts';
import { serveShop } from './shop-test.ts';
import type { Shop } from './shop.ts';

/** Holds one shop to all that a listing promises with a router. */
export function describeShop(shop: Shop): void {
  describe(shop.name, () => {
    const test = serveShop(shop);
    describe.concurrent('opening', () => testOpening(test));
    describe.concurrent('sharing the address', () => testSharing(test));
    describe.concurrent('following', () => testFollowing(test));
    describe.concurrent('behind a slow loader', () => testSlowLoader(test));
    describe.concurrent('a change', () => testChanges(test));
    describe.concurrent('waiting text', () => testWaitingText(test));
    describe.concurrent('hidden', () => {
      testHidden(test);
      if (shop.hasPanel) testPanel(test);
    });
  });
}
