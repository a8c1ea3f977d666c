import { attempt } from '../../../base/attempt.ts';
import { fromSearchParams, toSearchParams } from '../../../url/index.ts';
import { ownsParam } from '../../../url/params.ts';
import { isAddress } from '../../../url/search-params.ts';
import type { Captured } from '../../stages/capture.ts';
import { captureState, listingConfigOf, stateIn, type Config } from '../inputs.ts';

// Every runtime has this, but the core is compiled without the types of any.
declare const URLSearchParams: new (query: string) => Iterable<[name: string, value: string]>;

/** The hash keeps its `#`, and the query loses its `?`. */
function partsOf(url: string): { path: string; query: string; hash: string } {
  const address = isAddress(url) ? url : `?${url}`;
  const [, path = '', query = '', hash = ''] = /^([^?#]*)\??([^#]*)(.*)$/s.exec(address)!;
  return { path, query, hash };
}

export const isSamePage = (a: string, b: string): boolean => partsOf(a).path === partsOf(b).path;

/** Translates between a listing's states and addresses. */
export interface Links {
  /** An invalid config owns no parameter, which must not be taken for an address without any. */
  isConfigValid: () => boolean;
  /** The listing's parameters in an address, spelled alike however a router has encoded and ordered them. */
  paramsAt: (url: string) => string;
  stateAt: (url: string) => Captured;
  /** The query string of a state, or `undefined` if no link can hold the state. */
  queryOf: (state: Captured) => string | undefined;
  /** The address with this query string in place of the listing's parameters. All else keeps its spelling. */
  withQuery: (url: string, query: string) => string;
}

/** `defaultState` is what an address without any of the listing's parameters stands for. */
export function createLinks(hookConfig: () => Config, defaultState: Captured): Links {
  const config = (): object => listingConfigOf(hookConfig());

  function splitQuery(url: string): { own: string; foreign: string[] } {
    const listingConfig = config();
    const isOwn = (pair: string): boolean =>
      [...new URLSearchParams(pair)].some(([name]) => attempt(() => ownsParam(name, listingConfig)));
    const pairs = partsOf(url).query.split('&').filter(Boolean);
    const own = pairs.filter(isOwn);
    return { own: own.join('&'), foreign: pairs.filter((pair) => !own.includes(pair)) };
  }

  function queryOf(state: Captured): string | undefined {
    return state.error ? undefined : attempt(() => String(toSearchParams(stateIn(state), config())));
  }

  return {
    queryOf,
    isConfigValid: () => queryOf(captureState({})) !== undefined,
    paramsAt(url) {
      const { own } = splitQuery(url);
      if (own === '') return '';
      const filled = [...new URLSearchParams(own)].filter(([, value]) => value !== '');
      const sortKeys = filled.filter(([name]) => name === 'sort');
      const others = filled.filter(([name]) => name !== 'sort').map((pair) => pair.join('='));
      return JSON.stringify([sortKeys, others.sort()]);
    },
    stateAt(url) {
      const { own } = splitQuery(url);
      const state = own === '' ? undefined : attempt(() => fromSearchParams({ search: `?${own}` }, config()));
      return state ? captureState(state) : defaultState;
    },
    withQuery(url, query) {
      const { path, hash } = partsOf(url);
      // No parameters would mean the default state. If that has any, an empty search stands for the empty state.
      const own = query === '' && queryOf(defaultState) ? 'q=' : query;
      const whole = [...splitQuery(url).foreign, own].filter(Boolean).join('&');
      // An empty relative address would keep the parameters.
      return whole === '' && path !== '' ? `${path}${hash}` : `${path}?${whole}${hash}`;
    },
  };
}
