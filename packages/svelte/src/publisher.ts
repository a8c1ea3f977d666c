import type { Readable } from 'svelte/store';
import { untrack } from './runes.ts';

interface Subscription {
  read: () => unknown;
  run: (value: unknown) => void;
  invalidate: (() => void) | undefined;
  seen: unknown;
}

/** The stores of one hook. They hold no value of their own, so `get(store)` is always current. */
export interface Publisher {
  store: <V>(read: () => V) => Readable<V>;
  /** Tells subscribers of changed values. After an edit in place, which identity cannot show, of every object too. */
  publish: (editedInPlace?: boolean) => void;
}

/** Creates stores over getters that change together. */
export function createPublisher(): Publisher {
  const subscriptions = new Set<Subscription>();
  const due = new Set<Subscription>();
  return {
    store: (read) => ({
      subscribe(run, invalidate) {
        const seen = untrack(read);
        const subscription = { read, run: run as Subscription['run'], invalidate, seen };
        subscriptions.add(subscription);
        untrack(() => run(seen));
        return () => {
          subscriptions.delete(subscription);
          due.delete(subscription);
        };
      },
    }),
    publish: (editedInPlace) =>
      untrack(() => {
        for (const subscription of subscriptions) {
          const value = subscription.read();
          if (Object.is(value, subscription.seen) && !(editedInPlace && value && typeof value === 'object')) continue;
          subscription.seen = value;
          due.add(subscription);
        }
        // All are invalidated before any runs, so a store derived from several never sees page 5 of 1.
        for (const { invalidate } of due) invalidate?.();
        for (const subscription of due) {
          due.delete(subscription);
          subscription.run(subscription.seen);
        }
      }),
  };
}
