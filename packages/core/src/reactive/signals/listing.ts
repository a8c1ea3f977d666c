import { attempt } from '../../base/attempt.ts';
import { keyOf } from '../../base/key.ts';
import type { FacetField, ListingResult, RangeField } from '../../listing/types.ts';
import { firstState, syncUrlOf } from '../listing/address/sync-url.ts';
import { nextDataset, type Dataset } from '../listing/dataset.ts';
import { delayOf, listingConfigOf, stateIn, type Config } from '../listing/inputs.ts';
import { createLifecycle } from '../listing/lifecycle.ts';
import { keepPart, queryDataset, type Local } from '../listing/local.ts';
import { reduceHookState, type HookState, type ListingCommand } from '../listing/reducer.ts';
import { reduceRemote, type Remote } from '../listing/remote.ts';
import type { SourceResponse } from '../listing/response.ts';
import { errorOf, isPending, localQuery, requestKey, resultOf, rowsIn, sourceIn } from '../listing/rows-or-source.ts';
import { selectionIn, type Selection, type ShownFacets } from '../listing/selection.ts';
import type { ListingActions, ListingData, ListingValues, UseListingConfig } from '../listing/types.ts';
import { isIterator } from '../stages/scan.ts';
import { bindSelection, bindState } from './bindings.ts';
import { captureSignal } from './filter.ts';
import { commandStage, keepCurrent, stage, type Getters, type SignalHost, type SignalModel } from './host.ts';
import { runLifecycle } from './run-lifecycle.ts';
import { watchForLineage } from './watch-rows.ts';

/** A listing hook's arguments as tracked getters, with the subtree's defaults merged into the config. */
export interface ListingInputs<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> {
  data: () => ListingData<T>;
  config: () => UseListingConfig<T, Facet, Range> | undefined;
  /** Changes when a row has been edited in a way that the framework does not track. */
  revision?: () => unknown;
}

/** A listing hook's values and functions. */
export interface ListingSignals<
  T,
  Facet extends string = FacetField<T>,
  Range extends string = RangeField<T>,
> extends SignalModel<ListingValues<T, Facet, Range>, ListingActions<T, Facet, Range>> {
  /** For two-way bindings. Each takes a new value, or the one that its getter returned, after an edit in place. */
  setters: { [Name in 'state' | 'selected']: (value: ListingValues<T, Facet, Range>[Name]) => void };
}

/** The model behind `useListing`. */
export function createListingSignals<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>>(
  host: SignalHost,
  inputs: ListingInputs<T, Facet, Range>,
): ListingSignals<T, Facet, Range> {
  const distinct = host.distinct ?? host.computed;
  const config = (): Config => (inputs.config() ?? {}) as Config;
  const listingConfig = distinct(captureSignal(host, () => listingConfigOf(config())));
  const delay = distinct(() => delayOf(config()));

  const [hook, dispatch] = commandStage<HookState, ListingCommand>(host, (previous, commands) => {
    const given = { config: config(), listingConfig: listingConfig(), delay: delay() };
    const first = () => host.untrack(() => firstState(given.config));
    return reduceHookState(previous, { ...given, firstState: first }, commands);
  });
  const shown = distinct(() => hook().shown);
  const applied = distinct(() => hook().applied);
  const refreshes = distinct(() => hook().refreshes);

  // A framework may signal an edit in place with the same array. A new box passes that on, and the dataset is rebuilt.
  const data = host.computed(() => {
    const value = inputs.data();
    return { value: isIterator(value) ? [...value] : value };
  });
  const source = distinct(() => sourceIn(data().value));
  let lastRevision: unknown;
  const dataset: () => Dataset = stage<Dataset>(host, (previous) => {
    const revision = inputs.revision?.();
    // After an edit in place nothing is carried over, even if a new array has come with it.
    const unedited = revision === lastRevision ? previous : undefined;
    lastRevision = revision;
    const key = host.untrack(() => config().key);
    return nextDataset(unedited, rowsIn(data().value), key, (read) => watch()(read));
  });
  const watch = watchForLineage(host, () => dataset().lineage);
  const local = stage<Local>(host, (previous) => {
    // Vue 3.3 notifies readers in the order that they came, and the query must not run with the last lineage's watch.
    watch();
    // Read only so that `refresh` runs the query again.
    refreshes();
    return queryDataset(previous, dataset(), localQuery(source(), listingConfig(), applied()));
  });
  const [remote, onResponse] = commandStage<Remote, SourceResponse>(host, (previous, responses) => {
    const key = requestKey(source(), hook(), config(), keyOf(source()));
    return reduceRemote(previous, key, () => config().initialResult, responses);
  });
  const result = stage<ListingResult>(host, (previous) => resultOf(previous, source(), local(), remote));
  const facets = (): ShownFacets => ({ facets: result().facets, config: listingConfig().value });
  const selection = distinct(
    stage<Selection>(host, (previous) => keepPart(previous, selectionIn(shown().value, facets()))),
  );

  const lifecycle = createLifecycle({
    shown: () => host.untrack(hook).shown,
    // Copied, because the config may be a proxy that would track a later read of its keys.
    config: () => host.untrack(() => ({ ...config() })),
    facets: () => host.untrack(facets),
    source: () => host.untrack(source),
    onResponse,
    startTask: host.startTask,
    dispatch(command) {
      // A computed is lazy, and `initialResult` must be matched with the state before the first change.
      attempt(() => host.untrack(remote));
      dispatch(command);
      // Changes made in one event build on each other, so each is settled only after the event.
      if (command.type === 'set') void Promise.resolve().then(() => lifecycle.settle(command.version));
    },
  });
  const syncUrl = distinct(() => syncUrlOf(config()));
  runLifecycle(host, lifecycle, syncUrl, () => ({ hook: hook(), remote: remote(), delay: delay() }));
  // A valid state counts as the last valid one even if nothing reads its rows.
  keepCurrent(host, local);

  const state = bindState(host, () => stateIn(shown()), lifecycle.actions.setState);
  const selected = bindSelection(host, selection, facets, lifecycle.actions.setState);
  const values: Getters<ListingValues> = {
    items: () => result().items,
    total: () => result().total,
    page: () => result().page,
    facets: () => result().facets,
    ranges: () => result().ranges,
    state: state.get,
    selected: selected.get,
    isPending: () => isPending(hook(), remote()),
    error: () => errorOf(hook(), local(), remote(), config()),
  };
  // The stages work without the row's type.
  return { values, actions: lifecycle.actions, setters: { state: state.set, selected: selected.set } } as never;
}
