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
    describe('opening', () => testOpening(test));
    describe('sharing the address', () => testSharing(test));
    describe('following', () => testFollowing(test));
    describe('behind a slow loader', () => testSlowLoader(test));
    describe('a change', () => testChanges(test));
    describe('waiting text', () => testWaitingText(test));
    describe('hidden', () => {
      testHidden(test);
      if (shop.hasPanel) testPanel(test);
    });
  });
}
