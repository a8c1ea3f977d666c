import type { Captured } from '../stages/capture.ts';
import { createEditor, type Editor, type Surroundings } from './actions.ts';
import { connectAddress, type Address } from './address.ts';
import type { Course } from './course.ts';
import { currentBrowser } from './history.ts';
import { captureState, listingConfig } from './inputs.ts';

/** The actions, and all else by which a state reaches the world outside. */
export interface StateEffects extends Pick<Editor, 'actions' | 'settle'> {
  /** Tells the app of a return to page 1, and keeps the address in step. Call only once mounted. */
  follow: (course: Course, syncUrl: boolean) => void;
  stop: () => void;
}

export function createStateEffects(surroundings: Surroundings): StateEffects {
  const { actions, settle, restore, announce } = createEditor(surroundings);
  const { config } = surroundings;
  let address: Address | undefined;
  let isConnected = false;
  let announced: Captured | undefined;
  let first: Captured | undefined;
  let applied: Captured;

  function stop(): void {
    address?.stop();
    address = undefined;
    isConnected = false;
  }

  function connect(): void {
    // Set first: applying the address changes the state, and some frameworks call `follow` again from within that.
    isConnected = true;
    const browser = currentBrowser();
    const { value } = (first ??= captureState(config().state ?? config().initialState));
    const listing = { config: () => listingConfig(config()), defaultState: () => value, restore };
    address = browser && connectAddress(browser, listing, applied);
  }

  return {
    actions,
    settle,
    stop,
    follow(course, syncUrl) {
      applied = course.applied;
      if (course.rewound && course.rewound !== announced) announce((announced = course.rewound));
      if (!syncUrl) stop();
      else if (!isConnected) connect();
      address?.follow(applied);
    },
  };
}
