import { EventEmitter, inject, NgZone } from '@angular/core';

/** The service behind `whenStable()`. */
interface TaskService {
  add: () => number;
  remove: (id: number) => void;
}

/** The longest delay that a timer takes. */
const NEVER = 2 ** 31 - 1;

/**
 * A function that keeps the app unstable until the function that it returns is called.
 *
 * `PendingTasks` does that, but an import of it fails the build of an app before Angular 19, and a look-up by name keeps
 * all of Angular in every bundle. So this takes the service behind it from an `EventEmitter`, which holds it from 18.2 on.
 */
export function injectStartTask(): () => () => void {
  const tasks = (new EventEmitter() as unknown as { pendingTasks?: TaskService }).pendingTasks;
  if (tasks) {
    return () => {
      const id = tasks.add();
      return () => tasks.remove(id);
    };
  }

  // Earlier releases wait for the timers in Angular's zone.
  const zone = inject(NgZone);
  return () => {
    const timer = zone.run(() => setTimeout(() => {}, NEVER));
    return () => zone.run(() => clearTimeout(timer));
  };
}
