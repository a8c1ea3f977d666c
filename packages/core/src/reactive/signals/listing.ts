import { keyOf } from '../../base/key.ts';
import { attempt } from '../../base/attempt.ts';
import { isFunction } from '../../base/values.ts';
import type { Remember } from '../../indexing/store.ts';
import type { FacetField, ListingResult, RangeField } from '../../listing/types.ts';
import { advance, type Course, type CourseCommand } from '../listing/course.ts';
import { createStateEffects } from '../listing/effects.ts';
import { captureState, listingConfig, selectionOf, stateIn, type Config } from '../listing/inputs.ts';
import { answerLocally, placeholderState, stockOf, type Local } from '../listing/local.ts';
import { completed, requestKey, track, type Remote, type Reply } from '../listing/remote.ts';
import { createRequester } from '../listing/requester.ts';
import type { ListingActions, ListingData, ListingValues, UseListingConfig } from '../listing/types.ts';
import { copyOf } from '../stages/capture.ts';
import { DEFAULT_DELAY } from '../stages/debounce.ts';
import { createTimer } from '../timer.ts';
import { captureSignal } from './filter.ts';
import { commandStage, stage, type Getters, type SignalHost, type SignalModel } from './host.ts';

/** A listing hook's arguments as tracked getters, with the subtree's defaults merged into the config. */
export interface ListingInputs<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>> {
  data: () => ListingData<T>;
  config: () => UseListingConfig<T, Facet, Range> | undefined;
}

/** Makes each thing that is built from rows a computed. A failure goes to its reader, past Solid's error handling. */
function rememberIn(host: SignalHost): Remember {
  const computed = host.nested?.() ?? host.computed;
  return (build) => {
    const outcome = computed(() => {
      try {
        return { built: build() };
      } catch (thrown) {
        return { thrown };
      }
    });
    return () => {
      const known = outcome();
      if ('thrown' in known) throw known.thrown;
      return known.built;
    };
  };
}

/** The model behind `useListing`. */
export function createListingSignals<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>>(
  host: SignalHost,
  inputs: ListingInputs<T, Facet, Range>,
): SignalModel<ListingValues<T, Facet, Range>, ListingActions<T, Facet, Range>> {
  const distinct = host.distinct ?? host.computed;
  const config = (): Config => (inputs.config() ?? {}) as Config;
  const setup = distinct(captureSignal(host, () => listingConfig(config())));
  const delay = distinct(() => config().delay ?? DEFAULT_DELAY);

  const [course, send] = commandStage<Course, CourseCommand>(host, (previous, commands) => {
    const { state } = config();
    const controlled = state === undefined ? undefined : captureState(state);
    const initialState = (): unknown => config().initialState;
    return advance(previous, { initialState, controlled, selection: selectionOf(setup()), delay: delay() }, commands);
  });
  const shown = distinct(() => course().shown);
  const applied = distinct(() => course().applied);
  const refreshes = distinct(() => course().refreshes);

  // Woken data may be the same array with edited rows, so the stock is then taken anew.
  const given = host.computed(() => ({ data: inputs.data() }));
  const source = distinct(() => (isFunction(given().data) ? given().data : undefined));
  const stock = host.computed(() => stockOf(isFunction(given().data) ? null : given().data, rememberIn(host)));
  const local = stage<Local>(host, (previous) => {
    refreshes();
    const state = source() ? placeholderState(applied()) : applied();
    return answerLocally(previous, stock(), { config: setup(), state });
  });

  const [remote, reply] = commandStage<Remote, Reply>(host, (previous, replies) => {
    const key = source() ? requestKey(course(), config().sourceKey) : undefined;
    return track(previous, key && keyOf(source()) + key, () => config().initialResult, replies);
  });
  const result = stage<ListingResult>(host, (previous) =>
    source() ? completed(previous, local().result, remote().result) : local().result,
  );

  const timer = createTimer(send);
  const requester = createRequester(() => host.untrack(source), reply);
  const effects = createStateEffects({
    shown: () => host.untrack(course).shown,
    config: () => host.untrack(() => ({ ...config() })),
    send(command) {
      // A computed is lazy, and `initialResult` must be matched with the state before the first change.
      attempt(() => host.untrack(remote));
      send(command);
      if (command.type === 'set') void Promise.resolve().then(() => effects.settle(command.serial));
    },
  });

  const [isMounted, setMounted] = host.signal(!host.onMount);
  host.onMount?.(() => setMounted(true));
  let isStopped = false;
  host.watch(
    () => ({ now: course(), asked: remote(), wait: delay(), syncUrl: !!config().syncUrl, mounted: isMounted() }),
    ({ now, asked, wait, syncUrl, mounted }) =>
      host.untrack(() => {
        if (isStopped) return;
        timer.follow(now.wait, wait);
        // A request starts a moment later, so one for the state that the address replaces is never made.
        if (mounted || !syncUrl) requester.follow(asked, now.applied);
        if (mounted) effects.follow(now, syncUrl);
      }),
  );
  // A good state counts as the last good one even if nobody looked at its rows.
  host.watch(local, () => {});
  host.onCleanup(() => {
    isStopped = true;
    timer.stop();
    requester.stop();
    effects.stop();
  });

  const values: Getters<ListingValues> = {
    items: () => result().items,
    total: () => result().total,
    page: () => result().page,
    facets: () => result().facets,
    ranges: () => result().ranges,
    // A copy, because a two-way binding edits it in place before it calls `setState`.
    state: host.computed(() => copyOf(stateIn(shown()))),
    isPending: () => !!course().wait || remote().isPending,
    error: () => local().error ?? applied().error ?? remote().error,
  };
  return { values, actions: effects.actions } as never;
}
