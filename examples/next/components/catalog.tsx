'use client';

import type { UseListingResult } from '@cribble/react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import type { Product } from '@/lib/listing';
import { formatPrice } from '@/lib/price';
import { AddToCart } from './add-to-cart';
import { Toolbar } from './toolbar';

export function Catalog({ listing }: { listing: UseListingResult<Product, 'brand'> }) {
  const { items, total, facets, state, selected, isPending, error, setSearch, toggle } = listing;
  const currency = useSearchParams().get('currency');

  return (
    <div className="catalog">
      <Toolbar />
      <aside>
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={state.search ?? ''}
          onChange={(event) => setSearch(event.target.value)}
        />
        <fieldset>
          <legend>Brand</legend>
          {facets.brand.map(({ value, count }) => (
            <label key={value}>
              <input
                type="checkbox"
                value={value}
                checked={selected.brand.includes(value)}
                onChange={() => toggle('brand', value)}
              />
              {value} <small>{count}</small>
            </label>
          ))}
        </fieldset>
      </aside>
      <section aria-busy={isPending}>
        {error && <p role="alert">{error.message}</p>}
        <p role="status">{total === 1 ? '1 product' : `${total} products`}</p>
        <ul aria-label="Products">
          {items.map((product) => (
            <li key={product.id}>
              <small>{product.brand}</small>
              <Link href={`/products/${product.id}`} prefetch={false}>
                {product.name}
              </Link>
              <span className="price">{formatPrice(product.price, currency)}</span>
              <AddToCart id={product.id} />
            </li>
          ))}
        </ul>
      </section>
    </div>
  );
}
