import { attempt } from '../../base/attempt.ts';
import type { ListingConfig } from '../../listing/types.ts';
import { fromSearchParams, toSearchParams } from '../../url/index.ts';
import { ownsParam } from '../../url/params.ts';
import { shapeOf, type Captured } from '../stages/capture.ts';
import { createHistoryWriter, type Browser } from './history.ts';
import { fieldsOf, stateIn, type State } from './inputs.ts';

declare const URLSearchParams: new (query: string) => { keys: () => Iterable<string> };

/** What the address is kept in step with. */
export interface Addressee {
  config: () => ListingConfig;
  /** What an address without any of the listing's parameters stands for. */
  defaultState: () => unknown;
  restore: (state: unknown) => void;
}

/** A listing's hold on the address bar. */
export interface Address {
  /** Writes a state that differs from the last one. Otherwise it looks for a change in the address. */
  follow: (state: Captured) => void;
  stop: () => void;
}

/** Equal for two changes in a row that are one gesture: typing, or dragging one slider. */
function gestureOf(before: State, after: State): string | undefined {
  const parts = ({ search, ranges, ...rest }: State): Record<string, unknown> => ({
    ...Object.fromEntries(Object.entries(fieldsOf(ranges)).map(([field, bounds]) => [`range ${field}`, bounds])),
    search,
    rest: { ...rest, page: 0 },
  });
  const [was, is] = [parts(before), parts(after)];
  const changed = Object.keys({ ...was, ...is }).filter((part) => shapeOf(was[part]) !== shapeOf(is[part]));
  return changed.length === 1 && changed[0] !== 'rest' ? changed[0] : undefined;
}

/**
 * Applies the address now and after each step through the history, and writes later states to it. A config or a state
 * that no link can hold leaves the address as it is.
 */
export function connectAddress(browser: Browser, listing: Addressee, start: Captured): Address {
  const writer = createHistoryWriter(browser, () => (spelled = pairs(true).join('&')));
  let followed = start;
  /** The listing's part of the address as it was last read or written, and the usual spelling of that state. */
  let spelled = '';
  let meant: string | false = queryOf(start.value);

  /** The pairs of the address as they are written, so that the others keep even their spelling. */
  function pairs(own: boolean): string[] {
    const isOwn = (pair: string): boolean =>
      [...new URLSearchParams(pair).keys()].some((name) => attempt(() => ownsParam(name, listing.config())));
    return browser.location.search
      .slice(1)
      .split('&')
      .filter((pair) => pair && isOwn(pair) === own);
  }

  function queryOf(state: unknown): string | false {
    return attempt(() => String(toSearchParams(fieldsOf(state), listing.config()))) ?? false;
  }

  function read(): void {
    const query = pairs(true).join('&');
    // A step to another hash or another foreign parameter changes nothing here.
    if (query === spelled) return;
    // A bad config owns no parameter, which is not the same as an address without any.
    if (queryOf({}) === false) return;
    spelled = query;
    const linked = query && attempt(() => fromSearchParams({ search: `?${query}` }, listing.config()));
    const state = linked || listing.defaultState();
    meant = queryOf(state);
    listing.restore(state);
  }

  function onStep(): void {
    writer.stop();
    read();
  }

  browser.addEventListener('popstate', onStep);
  read();

  return {
    stop() {
      writer.stop();
      browser.removeEventListener('popstate', onStep);
    },
    follow(state) {
      // No event tells of a router's own step, or of a config that has gained a facet which the address names.
      if (state.key === followed.key) return read();
      if (state.error) return;
      const gesture = gestureOf(stateIn(followed), stateIn(state));
      followed = state;
      const query = queryOf(state.value);
      if (query === false || query === meant) return;
      meant = query;
      // An empty search tells a cleared list from one that was never touched.
      const own = query || (queryOf(listing.defaultState()) ? 'q=' : '');
      writer.write(() => [...pairs(false), own].filter(Boolean).join('&'), gesture);
    },
  };
}
