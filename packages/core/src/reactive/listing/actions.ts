import { isFunction } from '../../base/values.ts';
import { copyOf, type Captured } from '../stages/capture.ts';
import type { CourseCommand } from './course.ts';
import { rewound, withKey, withPage, withRange, withToggled } from './edits.ts';
import { captureState, fieldsOf, stateIn, type Config, type State } from './inputs.ts';
import type { ListingActions } from './types.ts';

/** What the actions work on. */
export interface Surroundings {
  /** The state that the hook shows. */
  shown: () => Captured;
  config: () => Config;
  send: (command: CourseCommand) => void;
}

/** The one way in which a hook changes its state. */
export interface Editor {
  actions: ListingActions;
  /** Puts a whole state in force, with its page and without a delay. */
  restore: (state: unknown) => void;
  /** Tells the app of a state. */
  announce: (state: Captured) => void;
  /** Call once the change with this serial number has had its chance to show. The app may have refused it. */
  settle: (serial: number) => void;
}

/** Creates the actions. Each builds on the one before it, also while that does not show yet. */
export function createEditor({ shown, config, send }: Surroundings): Editor {
  let serial = 0;
  /** The states that the unsettled changes have led through. */
  let trail: Captured[] = [];

  function announce(state: Captured): void {
    if (!state.error) config().onStateChange?.(copyOf(stateIn(state)));
  }

  function change(edit: (state: State) => unknown, atOnce = false): void {
    const start = shown();
    if (!trail.some(({ key }) => key === start.key)) trail = [start];
    const current = trail.at(-1)!;
    const state = captureState(edit(copyOf(stateIn(current))));
    if (state.key === current.key) return;
    trail.push(state);
    send({ type: 'set', state, atOnce, serial: ++serial });
    announce(state);
    if (shown().key === trail.at(-1)?.key) trail = [];
  }

  function update(edit: (state: State) => unknown): void {
    change((state) => rewound(state, fieldsOf(edit(copyOf(state)))));
  }

  const restore = (state: unknown): void => change(() => state, true);

  return {
    restore,
    announce,
    settle(settled) {
      if (settled === serial) trail = [];
    },
    actions: {
      setState: (next) => update((state) => (isFunction(next) ? next(state) : next)),
      setSearch: (text) => update((state) => withKey(state, 'search', text)),
      toggle: (field, value) => update((state) => withToggled(state, field, value)),
      setRange: (field, bounds) => update((state) => withRange(state, field, bounds)),
      setOrderBy: (orderBy) => update((state) => withKey(state, 'orderBy', orderBy)),
      goToPage: (page) => change((state) => withPage(state, page)),
      reset: () => restore(config().initialState),
      refresh: () => send({ type: 'refresh' }),
    },
  };
}
