'use client';

import { useListing, type ListingResult } from '@cribble/react';
import { useRouterUrl } from '@cribble/react/next';
import { Catalog } from '@/components/catalog';
import { config, type Product } from '@/lib/listing';

/** A change renders the page on the server again, and the browser gets only the matches. */
export function SearchResults({ result }: { result: ListingResult<Product, 'brand'> }) {
  const listing = useListing(async () => result, {
    ...config,
    initialResult: result,
    sourceKey: result,
    syncUrl: useRouterUrl({ shallow: false }),
  });
  return <Catalog listing={listing} />;
}
