'use client';

import { useListing } from '@cribble/react';
import { useRouterUrl } from '@cribble/react/next';
import { Catalog } from '@/components/catalog';
import { config, type Product } from '@/lib/listing';

/** The browser has all the products and filters them, so a change asks nothing of the server. */
export function ProductList({ products }: { products: Product[] }) {
  const listing = useListing(products, { ...config, syncUrl: useRouterUrl() });
  return <Catalog listing={listing} />;
}
