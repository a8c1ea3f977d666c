import type { Listing } from '@cribble/core/listing';
import type { Result, State } from './fields.ts';

export type AnyListing = Listing<unknown, string, string>;

export interface Answer {
  result: Result;
  milliseconds: number;
}

/** A listing's result, with the time that it took. */
export function answer(listing: AnyListing, state: State): Answer {
  const start = performance.now();
  const result = listing.query(state);
  return { result, milliseconds: performance.now() - start };
}
