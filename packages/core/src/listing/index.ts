export { createListing } from './create-listing.ts';
export type {
  FacetConfig,
  FacetEntry,
  FacetField,
  FacetValue,
  FacetValueInput,
  Listing,
  ListingConfig,
  ListingPage,
  ListingResult,
  ListingState,
  ListingStateInput,
  RangeBounds,
  RangeBoundsInput,
  RangeField,
  RangeFigures,
  RangeSummary,
} from './types.ts';
