import { isFunction } from '../../base/values.ts';
import { copyOf, type Captured } from '../stages/capture.ts';
import { withKey, withOrder, withPage, withPageReset, withRange } from './edits.ts';
import { captureState, fieldsOf, stateIn, type Config, type State } from './inputs.ts';
import type { ListingCommand, SetCommand } from './reducer.ts';
import { withToggled, type ShownFacets } from './selection.ts';
import type { ListingActions } from './types.ts';

export interface EditorDependencies {
  /** The state that the hook shows. */
  shown: () => Captured;
  config: () => Config;
  facets: () => ShownFacets;
  dispatch: (command: ListingCommand) => void;
  /** Called before an action looks at the state. */
  beforeChange: () => void;
}

/** The one way in which a hook changes its state. */
export interface Editor {
  actions: ListingActions;
  /** Sets a state from the address, with its page and without a delay. It ends a wait even if that state shows. */
  adopt: (state: unknown) => void;
  /** What the next change would build on. */
  latestState: () => Captured;
  lastChange: () => SetCommand | undefined;
  /** Calls the app's `onStateChange`. */
  notify: (state: Captured) => void;
  /**
   * Call once the change with this version has had its chance to show. An app that controls the state may have refused
   * it, so the next change builds on what shows.
   */
  settle: (version: number) => void;
}

/** Creates the actions. Each builds on the one before it, even if that one does not show yet. */
export function createEditor({ shown, config, facets, dispatch, beforeChange }: EditorDependencies): Editor {
  let version = 0;
  let lastChange: SetCommand | undefined;
  /** The state before the changes that are not settled yet, and then the state after each. */
  let pending: Captured[] = [];

  function notify(state: Captured): void {
    if (!state.error) config().onStateChange?.(copyOf(stateIn(state)));
  }

  /** What a change builds on: the last pending change, unless a state from elsewhere has come to show since. */
  function latestState(): Captured {
    const visible = shown();
    if (!pending.some(({ key }) => key === visible.key)) pending = [visible];
    return pending.at(-1)!;
  }

  function set(state: Captured, immediate: boolean): void {
    const isNew = state.key !== latestState().key;
    pending.push(state);
    version += 1;
    lastChange = { type: 'set', state, immediate, version };
    dispatch(lastChange);
    if (isNew) notify(state);
    const showsAlready = shown().key === pending.at(-1)?.key;
    if (showsAlready) pending = [];
  }

  function change(edit: (state: State) => unknown, { immediate = false } = {}): void {
    beforeChange();
    const current = latestState();
    const state = captureState(edit(copyOf(stateIn(current))));
    if (state.key !== current.key) set(state, immediate);
  }

  function changeAndResetPage(edit: (state: State) => unknown): void {
    change((current) => {
      // The app's updater may edit its argument in place.
      const next = fieldsOf(edit(copyOf(current)));
      return withPageReset(current, next);
    });
  }

  return {
    adopt: (state) => set(captureState(state), true),
    latestState,
    lastChange: () => lastChange,
    notify,
    settle(settled) {
      if (settled === version) pending = [];
    },
    actions: {
      setState: (next) => changeAndResetPage((state) => (isFunction(next) ? next(state) : next)),
      setSearch: (text) => changeAndResetPage((state) => withKey(state, 'search', text)),
      toggle: (field, value) => changeAndResetPage((state) => withToggled(state, field, value, facets())),
      setRange: (field, bounds) => changeAndResetPage((state) => withRange(state, field, bounds)),
      setOrderBy: (orderBy) => changeAndResetPage((state) => withOrder(state, orderBy)),
      goToPage: (page) => change((state) => withPage(state, page)),
      reset: () => change(() => config().initialState, { immediate: true }),
      refresh: () => dispatch({ type: 'refresh' }),
    },
  };
}
