import { createListing } from '@cribble/core/listing';
import { fromSearchParams } from '@cribble/core/url';
import products from '../data/products.json';

const listing = createListing(products, listingConfig);

export default defineEventHandler((event) => listing.query(fromSearchParams<Product>(getQuery(event), listingConfig)));
