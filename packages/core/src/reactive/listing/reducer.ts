import { countOr } from '../../base/count-or.ts';
import { keepIfEqual, sameShape, shapeOf, type Captured } from '../stages/capture.ts';
import type { ExpireCommand, Wait } from '../stages/debounce.ts';
import { withPage } from './edits.ts';
import { captureState, fieldsOf, stateIn, type Config, type State } from './inputs.ts';

/** A change of the state. An `immediate` one is not debounced. Each has a higher `version` than the one before. */
export interface SetCommand {
  type: 'set';
  state: Captured;
  immediate: boolean;
  version: number;
}

export type ListingCommand = SetCommand | { type: 'refresh' } | ExpireCommand;

/** What the reducer reads besides the commands. */
export interface ReducerInputs {
  config: Config;
  /** The captured `listingConfigOf(config)`. */
  listingConfig: Captured;
  delay: number;
  /** The state to begin with, unless the app controls it. Called only then. */
  firstState: () => Captured;
}

/** What a listing hook remembers: the listing's state at each step from a change to a query. */
export interface HookState {
  /** The state of the first render. */
  first: Captured;
  /** The app's state if it controls one, or else the last that was set. */
  given: Captured;
  /** What the hook returns as `state`: `given`, back on page 1 if the config has changed since. */
  shown: Captured;
  /** What is queried: `shown`, or an earlier state while typed text waits. */
  applied: Captured;
  wait: Wait | undefined;
  /** The state after a changed config last reset the page. It is reported to `onStateChange`. */
  pageReset: Captured | undefined;
  /** The key of an immediate state that does not show yet. An app that controls the state may be slow to adopt it. */
  immediateKey: string | undefined;
  /** Changes when the config selects other rows or another order. */
  selectionKey: string;
  /** The version of the last change. */
  version: number;
  /** How often `refresh` has been called. */
  refreshes: number;
}

/** The next state of the hook. It is pure, so React may run it in a render that it throws away. */
export function reduceHookState(
  last: HookState | undefined,
  { config, listingConfig, delay, firstState }: ReducerInputs,
  commands: readonly ListingCommand[],
): HookState {
  const controlled = config.state === undefined ? undefined : captureState(config.state);
  const selectionKey = selectionKeyOf(listingConfig);
  const previous = last ?? initialHookState(controlled ?? firstState(), selectionKey);

  const commanded = commands.reduce(applyCommand, previous);
  const withInputs = { ...commanded, given: controlled ?? commanded.given, selectionKey };
  const withShown = updateShown(previous, withInputs);
  return updateApplied(previous, withShown, delay);
}

function selectionKeyOf(listingConfig: Captured): string {
  const { where, orderBy, searchFields, fuzzy, pageSize } = fieldsOf(listingConfig.value);
  return shapeOf([where, orderBy, searchFields, fuzzy, pageSize]);
}

function initialHookState(state: Captured, selectionKey: string): HookState {
  return {
    first: state,
    given: state,
    shown: state,
    applied: state,
    wait: undefined,
    pageReset: undefined,
    immediateKey: undefined,
    selectionKey,
    version: 0,
    refreshes: 0,
  };
}

function applyCommand(hook: HookState, command: ListingCommand): HookState {
  switch (command.type) {
    case 'refresh':
      return { ...hook, refreshes: hook.refreshes + 1 };
    case 'expire':
      return command.wait === hook.wait ? { ...hook, applied: hook.shown } : hook;
    case 'set': {
      const { state, immediate, version } = command;
      // React may deliver a change made in a transition after a later one, which already includes it.
      if (version <= hook.version) return hook;
      return { ...hook, given: state, version, immediateKey: immediate ? state.key : undefined };
    }
  }
}

/** Shows a new state. If there is none, a config that selects other rows resets the page. */
function updateShown(previous: HookState, hook: HookState): HookState {
  const hasNewState = hook.given.key !== previous.given.key || hook.version !== previous.version;
  if (hasNewState) return { ...hook, shown: keepIfEqual(hook.shown, hook.given) };

  const state = stateIn(hook.shown);
  if (hook.selectionKey === previous.selectionKey || !isPastFirstPage(state)) return hook;
  const pageReset = captureState(withPage(state, 1));
  return { ...hook, shown: pageReset, pageReset };
}

/** Applies the state that shows. Only a change of nothing but the search text waits for the delay. */
function updateApplied(previous: HookState, hook: HookState, delay: number): HookState {
  const { shown, applied } = hook;
  const isImmediate = shown.key === hook.immediateKey;
  const isRefreshed = hook.refreshes !== previous.refreshes;
  if (delay > 0 && !isImmediate && !isRefreshed && onlySearchDiffers(applied, shown)) {
    const hasTyped = !sameShape(shown, previous.shown);
    return hasTyped ? { ...hook, wait: {} } : hook;
  }
  const immediateKey = isImmediate ? undefined : hook.immediateKey;
  return { ...hook, applied: keepIfEqual(applied, shown), wait: undefined, immediateKey };
}

/** Whether the change is one that typing makes: another search text, and back to page 1. */
export function onlySearchDiffers(from: Captured, to: Captured): boolean {
  const before = stateIn(from);
  const after = stateIn(to);
  if (to.error || before.search === after.search || isPastFirstPage(after)) return false;
  const ignored = { search: '', page: 1 };
  return shapeOf({ ...before, ...ignored }) === shapeOf({ ...after, ...ignored });
}

function isPastFirstPage({ page }: State): boolean {
  return countOr(page, 1) > 1;
}
