import type { ListingConfig } from '../../../listing/types.ts';
import type { Captured } from '../../stages/capture.ts';
import { stateIn } from '../inputs.ts';
import type { AddressBar } from './address-bar.ts';
import { createHistoryWriter, gestureOf } from './history-writer.ts';
import { fromQuery, joinQueries, splitQuery, toQuery } from './query-string.ts';

/** The listing that an address is kept in step with. */
export interface AddressDependencies {
  config: () => ListingConfig;
  /** What an address without any of the listing's parameters stands for. */
  defaultState: unknown;
  /** The listing's state at the moment of connecting. It is not written. */
  currentState: Captured;
  /** Hands the listing a state from the address. */
  restore: (state: unknown) => void;
}

export interface AddressConnection {
  /** Writes the state to the address if it has changed. Otherwise reads the address, in case that has. */
  sync: (state: Captured) => void;
  stop: () => void;
}

/**
 * Keeps an address and a listing in step. The address is read by the first `sync`, and after back and forward. A config
 * or a state that no link can hold leaves the address as it is.
 */
export function connectAddress(addressBar: AddressBar, listing: AddressDependencies): AddressConnection {
  const { config, defaultState, restore } = listing;
  let lastState = listing.currentState;
  /** The listing's parameters exactly as the address had them after the last read or write. */
  let seenQuery = '';
  /** The state that the address stands for, as `toQuery` spells it. A state with this query needs no write. */
  let canonicalQuery = toQuery(lastState.value, config());

  const ownQuery = (): string => splitQuery(addressBar.query(), config()).own;
  const foreignQuery = (): string => splitQuery(addressBar.query(), config()).foreign;
  const writer = createHistoryWriter(addressBar, () => {
    seenQuery = ownQuery();
  });

  function read(): void {
    const query = ownQuery();
    if (query === seenQuery) return;
    // An invalid config owns no parameter, which must not be taken for an address without any.
    const isConfigValid = toQuery({}, config()) !== undefined;
    if (!isConfigValid) return;
    const state = fromQuery(query, config()) ?? defaultState;
    seenQuery = query;
    canonicalQuery = toQuery(state, config());
    restore(state);
  }

  function write(state: Captured): void {
    if (state.error) return;
    const gesture = gestureOf(stateIn(lastState), stateIn(state));
    lastState = state;
    const query = toQuery(state.value, config());
    if (query === undefined || query === canonicalQuery) return;
    canonicalQuery = query;
    // No parameters would mean the default state. If that has any, an empty search stands for the empty state.
    const own = query === '' && toQuery(defaultState, config()) ? 'q=' : query;
    writer.write(() => joinQueries(foreignQuery(), own), gesture);
  }

  const unsubscribe = addressBar.subscribe(() => {
    writer.stop();
    read();
  });

  return {
    sync(state) {
      // No event tells of a router's own navigation, or of a config that has gained a facet which the address names.
      if (state.key === lastState.key) read();
      else write(state);
    },
    stop() {
      writer.stop();
      unsubscribe();
    },
  };
}
