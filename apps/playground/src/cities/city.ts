import type { City as CodedCity } from '@cribble/cities';
import type { RowIndex } from '@cribble/core/indexing';
import type { ListingState } from '@cribble/core/listing';

/** A city whose country and kind are names, so that facets, links and sorting use what a person reads. */
export interface City extends Omit<CodedCity, 'kind'> {
  kind: string;
}

export type CityIndex = RowIndex<City>;

export type CityState = ListingState<City, 'country' | 'kind', 'population'>;
