import { useListing } from '@cribble/solid';
import { useRouterUrl } from '@cribble/solid/router';
import { createApp } from '#router';
import { renderToString } from '#solid';

export const products = ['A', 'B', 'C'].map((brand) => ({ brand, name: `${brand}-tea` }));
export const config = { searchFields: ['name' as const], facets: { brand: {} } };

export function Page() {
  const list = useListing(products, { ...config, syncUrl: useRouterUrl() });
  const names = () => list.items().map(({ name }) => name);
  return <output>{names().join()}</output>;
}

/** Works only in the copy of this file that is compiled for the server. */
export function renderPageOnServer(url: string): string {
  return renderToString(createApp(Page, url).App);
}
