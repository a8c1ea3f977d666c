import { createListing } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import { config } from '@/lib/listing';
import { getProducts } from '@/lib/products';
import { SearchResults } from './search-results';

export default async function SearchPage({ searchParams }: PageProps<'/search'>) {
  const listing = createListing(await getProducts(), config);
  const result = listing.query(fromSearchParams(await searchParams, config));
  return <SearchResults result={result} />;
}
