import { sameShape, shapeOf, type Captured } from '../stages/capture.ts';
import type { DebounceCommand, Wait } from '../stages/debounce.ts';
import { withPage } from './edits.ts';
import { captureState, stateIn } from './inputs.ts';

export type CourseCommand =
  { type: 'set'; state: Captured; atOnce: boolean; serial: number } | { type: 'refresh' } | DebounceCommand;

/** What the state follows from, besides the commands. */
export interface CourseInputs {
  initialState: () => unknown;
  /** The app's state, if it keeps one. */
  controlled: Captured | undefined;
  /** See `selectionOf`. */
  selection: string;
  delay: number;
}

/** The state on its way from a change to a query. */
export interface Course {
  /** The app's state, or else the hook's own. */
  given: Captured;
  /** What the hook shows: `given`, back on page 1 if the config has changed since. */
  shown: Captured;
  /** What is queried: `shown`, or an earlier state while typed text waits. */
  applied: Captured;
  wait?: Wait | undefined;
  /** The last state that a changed config sent back to page 1. The app has to hear of it. */
  rewound: Captured | undefined;
  /** The key of a state that is not to wait. An app may hand it back some renders later. */
  urgent: string | undefined;
  selection: string;
  /** The number of the last change. */
  serial: number;
  refreshes: number;
}

function begin({ controlled, initialState, selection }: CourseInputs): Course {
  const given = controlled ?? captureState(initialState());
  const unchanged = { rewound: undefined, urgent: undefined, serial: 0, refreshes: 0 };
  return { given, shown: given, applied: given, selection, ...unchanged };
}

function onlyTextDiffers(from: Captured, to: Captured): boolean {
  const [before, after] = [stateIn(from), stateIn(to)];
  const rest = (state: object): string => shapeOf({ ...state, search: 0, page: 0 });
  return !to.error && before.search !== after.search && !(after.page! > 1) && rest(before) === rest(after);
}

/** Takes the state one step on. Only a change of nothing but the search text waits. */
export function advance(last: Course | undefined, inputs: CourseInputs, commands: readonly CourseCommand[]): Course {
  const previous = last ?? begin(inputs);
  const { controlled, selection, delay } = inputs;
  let { given, shown, applied, wait, rewound, urgent, serial, refreshes } = previous;
  let isDue = !(delay > 0);

  for (const command of commands) {
    if (command.type === 'refresh') {
      refreshes++;
      isDue = true;
    } else if (command.type !== 'set') {
      if (command.type === 'expire' && command.wait === wait) applied = previous.shown;
    } else if (command.serial > serial) {
      // React may deliver a change made in a transition after a later one, which already includes it.
      serial = command.serial;
      given = command.state;
      urgent = command.atOnce ? given.key : undefined;
    }
  }
  given = controlled ?? given;

  if (given.key !== previous.given.key || serial !== previous.serial) {
    if (given.key !== shown.key) shown = given;
  } else if (selection !== previous.selection && stateIn(shown).page! > 1) {
    shown = rewound = captureState(withPage(stateIn(shown), 1));
  }
  if (shown.key === urgent) {
    isDue = true;
    urgent = undefined;
  }

  if (isDue || !onlyTextDiffers(applied, shown)) {
    if (applied.key !== shown.key) applied = shown;
    wait = undefined;
  } else if (!sameShape(shown, previous.shown)) wait = {};
  return { given, shown, applied, wait, rewound, urgent, selection, serial, refreshes };
}
