import type { UrlBridge } from '@cribble/core/reactive';
import { useListing, type UseListingResult } from '@cribble/react';
import { act } from '@testing-library/react';

const products = ['A', 'B', 'C'].map((brand) => ({ brand, name: `${brand}-tea` }));

export type List = UseListingResult<(typeof products)[number], 'brand'>;

/** A page with a listing, and a way to reach that listing as it was last rendered. */
export function createPage(useBridge: () => UrlBridge) {
  const renders: List[] = [];
  function Page() {
    const list = useListing(products, {
      searchFields: ['name'],
      facets: { brand: {} },
      delay: 0,
      syncUrl: useBridge(),
    });
    renders.push(list);
    return <output>{list.items.map(({ name }) => name).join()}</output>;
  }
  const list = () => renders.at(-1)!;
  return { Page, list, change: (edit: (list: List) => void) => act(async () => edit(list())) };
}
