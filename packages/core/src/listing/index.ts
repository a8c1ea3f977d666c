export { createListing } from './create-listing.ts';
export type * from './types.ts';
