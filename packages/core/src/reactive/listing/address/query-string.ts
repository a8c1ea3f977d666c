import { attempt } from '../../../base/attempt.ts';
import type { ListingConfig } from '../../../listing/types.ts';
import { fromSearchParams, toSearchParams } from '../../../url/index.ts';
import { ownsParam } from '../../../url/params.ts';
import { fieldsOf, type State } from '../inputs.ts';

// Every runtime has this, but the core is compiled without the types of any.
declare const URLSearchParams: new (query: string) => { keys: () => Iterable<string> };

/** Splits a query string into the listing's parameters and the others. Both keep their spelling. */
export function splitQuery(query: string, config: ListingConfig): { own: string; foreign: string } {
  const own: string[] = [];
  const foreign: string[] = [];
  for (const pair of query.split('&')) {
    if (pair === '') continue;
    const [name] = new URLSearchParams(pair).keys();
    const isOwn = name !== undefined && attempt(() => ownsParam(name, config));
    if (isOwn) own.push(pair);
    else foreign.push(pair);
  }
  return { own: own.join('&'), foreign: foreign.join('&') };
}

export const joinQueries = (...queries: string[]): string => queries.filter((query) => query !== '').join('&');

/** The query string of a state, or `undefined` if the config is invalid or no link can hold the state. */
export function toQuery(state: unknown, config: ListingConfig): string | undefined {
  return attempt(() => String(toSearchParams(fieldsOf(state), config)));
}

/** The state in the listing's own parameters, or `undefined` if there are none or they cannot be read. */
export function fromQuery(query: string, config: ListingConfig): State | undefined {
  if (query === '') return undefined;
  return attempt(() => fromSearchParams({ search: `?${query}` }, config));
}
