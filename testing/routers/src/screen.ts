import { createListing, type ListingConfig } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import products from '../public/products.json' with { type: 'json' };

const config: ListingConfig<(typeof products)[number]> = { searchFields: ['name'], facets: { brand: {} } };
const listing = createListing(products, config);

/** What a person sees of a listing. */
export interface Screen {
  search: string | undefined;
  ticked: string[];
  /** The first ten, which is a page by default. */
  products: string[];
}

/** What a listing must show for these parameters. */
export function screenFor(params: URLSearchParams): Screen {
  const { items } = listing.query(fromSearchParams(params, config));
  return {
    search: params.get('q') ?? '',
    ticked: params.getAll('brand').sort(),
    products: items.map(({ name }) => name),
  };
}

/** Runs in the page. A page that is kept but hidden does not count. */
export function readScreen(): Screen {
  const visible = (selector: string) =>
    [...document.querySelectorAll<HTMLInputElement>(selector)].filter((element) => element.checkVisibility());
  return {
    search: visible('input[type=search]')[0]?.value,
    ticked: visible('input[type=checkbox]:checked')
      .map((box) => box.value)
      .sort(),
    products: visible('ul[aria-label=Products] a')
      .slice(0, 10)
      .map((link) => link.textContent.trim()),
  };
}
