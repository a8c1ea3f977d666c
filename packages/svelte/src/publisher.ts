import type { Readable } from 'svelte/store';
import { untrack } from './reactivity/index.ts';

interface Subscription {
  read: () => unknown;
  run: (value: unknown) => void;
  invalidate: (() => void) | undefined;
  lastValue: unknown;
}

/** The stores of one hook. They hold no value of their own, so `get(store)` is always current. */
export interface Publisher {
  store: <V>(read: () => V) => Readable<V>;
  /** Notifies the subscribers of each value that has changed. */
  publish: () => void;
  /** As `publish`, but counts every object as changed, since an edit in place leaves its identity the same. */
  publishEdit: () => void;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** Creates stores over getters that change together. */
export function createPublisher(): Publisher {
  const subscriptions = new Set<Subscription>();
  // Shared by all calls, because a subscriber may unsubscribe another or cause a further change.
  const queue = new Set<Subscription>();

  function notify({ afterEdit }: { afterEdit: boolean }): void {
    for (const subscription of subscriptions) {
      const value = subscription.read();
      const mayBeEdited = afterEdit && isObject(value);
      if (Object.is(value, subscription.lastValue) && !mayBeEdited) continue;
      subscription.lastValue = value;
      queue.add(subscription);
    }
    // All are invalidated before any runs, so a store derived from several never sees page 5 of 1.
    for (const { invalidate } of queue) invalidate?.();
    for (const subscription of queue) {
      queue.delete(subscription);
      subscription.run(subscription.lastValue);
    }
  }

  return {
    store: (read) => ({
      subscribe(run, invalidate) {
        const value = untrack(read);
        const subscription = { read, run: run as Subscription['run'], invalidate, lastValue: value };
        subscriptions.add(subscription);
        untrack(() => run(value));
        return () => {
          subscriptions.delete(subscription);
          queue.delete(subscription);
        };
      },
    }),
    publish: () => untrack(() => notify({ afterEdit: false })),
    publishEdit: () => untrack(() => notify({ afterEdit: true })),
  };
}
