import type { Expression } from '@cribble/core';
import {
  readExpression,
  type FilterData,
  type SignalHost,
  type SignalInputs,
  type SignalModel,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import type { Readable, Writable } from 'svelte/store';
import { withDefaults } from './defaults.ts';
import { toGetter, type Input } from './inputs.ts';
import { onCleanup, onServer } from './owner.ts';
import { createPublisher, type Publisher } from './publisher.ts';
import { derived, effect, hasRunes, rawState, untrack } from './reactivity/index.ts';

/** Each value as a store. Those named by `Settable` can be assigned, and bound with `bind:`. */
export type Stores<Values, Settable extends keyof Values = never> = {
  [Name in keyof Values]: Name extends Settable ? Writable<Values[Name]> : Readable<Values[Name]>;
};

type Action = (...values: unknown[]) => void;

/** Runs one of the core's filter models. `setters` names the action behind each writable value. */
export function useModel<T, Values, Actions extends object, Settable extends keyof Values = never>(
  create: (host: SignalHost, inputs: SignalInputs<T>) => SignalModel<Values, Actions>,
  data: Input<FilterData<T>>,
  expression: unknown,
  options: Input<UsePaginatedFilterOptions<T> | undefined>,
  setters?: Record<Settable, keyof Actions>,
): Stores<Values, Settable> & Actions {
  return toStores(
    (host, { publish, publishEdit }) =>
      create(host, {
        data: toGetter(data, publishEdit),
        expression: toGetter(expression as Input<Expression<T>>, publish, readExpression),
        options: withDefaults(toGetter(options, publish)),
      }),
    setters,
  );
}

/**
 * Runs a model on Svelte's reactivity, and wraps its values in stores.
 *
 * Subscribers are notified at once of a change that comes from a store or an action, and of a changed rune at the next flush.
 */
export function toStores<Values, Actions extends object, Settable extends keyof Values = never>(
  create: (host: SignalHost, publisher: Publisher) => SignalModel<Values, Actions>,
  setters?: Record<Settable, keyof Actions>,
): Stores<Values, Settable> & Actions {
  const publisher = createPublisher();
  const isServer = onServer();
  const watched: (() => unknown)[] = [];
  const host: SignalHost = {
    signal<V>(initial: V) {
      const [get, set] = rawState(initial);
      const setAndPublish = (value: V): void => {
        set(value);
        queueMicrotask(publisher.publish);
      };
      // Without runes no effect runs, which would tell the subscribers of a timer's end or a source's answer.
      return [get, hasRunes() ? set : setAndPublish];
    },
    computed: derived,
    watch(read, react) {
      if (isServer) return;
      const value = derived(read);
      watched.push(value);
      onCleanup(publisher.store(value).subscribe(react));
    },
    untrack,
    onCleanup,
  };
  const model = create(host, publisher);
  const getters = Object.entries<() => unknown>(model.values);
  if (!isServer) {
    effect(() => {
      // Read only so that the effect runs again when a rune behind any of them changes.
      for (const read of watched) read();
      for (const [, read] of getters) read();
      publisher.publish();
    });
  }

  const actions = publishing(model.actions, publisher);
  const stores: Record<string, Readable<unknown>> = {};
  for (const [name, read] of getters) {
    const store = publisher.store(read);
    const setter = setters?.[name as Settable];
    stores[name] = setter ? toWritable(store, read, actions[setter as string]!) : store;
  }
  return { ...actions, ...stores } as Stores<Values, Settable> & Actions;
}

/** The actions, each followed by a notification of the subscribers. */
function publishing(actions: object, { publish, publishEdit }: Publisher): Record<string, Action> {
  const wrapped: Record<string, Action> = {};
  for (const [name, action] of Object.entries(actions) as [string, Action][]) {
    // `bind:` edits the rows or the expression in place, and then sets the same object again.
    const mayFollowEdit = name === 'setData' || name === 'setExpression';
    wrapped[name] = (...values) => {
      action(...values);
      if (mayFollowEdit) publishEdit();
      else publish();
    };
  }
  return wrapped;
}

function toWritable<V>(store: Readable<V>, read: () => V, set: (value: V) => void): Writable<V> {
  return { ...store, set, update: (change) => set(change(untrack(read))) };
}
