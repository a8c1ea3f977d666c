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
import { createRows, type Rows } from './rows.ts';

/** Each value as a store. Those named by `Settable` can be assigned, and bound with `bind:`. */
export type Stores<Values, Settable extends keyof Values = never> = {
  [Name in keyof Values]: Name extends Settable ? Writable<Values[Name]> : Readable<Values[Name]>;
};

type Action = (...values: unknown[]) => void;

/** One of the core's models, with the function behind each writable value. */
interface Model<Values, Actions, Settable extends keyof Values> extends SignalModel<Values, Actions> {
  setters: Record<Settable, (value: never) => void>;
}

/** The values that list some of the data's rows. */
const ROW_LISTS = ['filtered', 'paginatedResults', 'items'];

/** The functions that may be given the same object again, after `bind:` has edited it in place. */
const FOLLOW_EDITS = ['data', 'setData', 'expression', 'setExpression'];

/** Runs one of the core's filter models. `setters` names the action behind each writable value. */
export function useModel<T, Values, Actions extends object, Settable extends keyof Values = never>(
  create: (host: SignalHost, inputs: SignalInputs<T>) => SignalModel<Values, Actions>,
  data: Input<FilterData<T>>,
  expression: unknown,
  options: Input<UsePaginatedFilterOptions<T> | undefined>,
  setters?: Record<Settable, keyof Actions>,
): Stores<Values, Settable> & Actions {
  return toStores(data, (host, rows, publish) => {
    const model = create(host, {
      ...rows,
      expression: toGetter(expression as Input<Expression<T>>, publish, readExpression<Expression<T>>),
      options: withDefaults(toGetter(options, publish)),
    });
    const actions = Object.entries<keyof Actions>(setters ?? {}).map(([name, action]) => [name, model.actions[action]]);
    return { ...model, setters: Object.fromEntries(actions) as Record<Settable, Action> };
  });
}

/**
 * Runs a model on Svelte's reactivity, and wraps its values in stores.
 *
 * Subscribers are notified at once of a change that comes from a store or an action, and of a changed rune at the next flush.
 */
export function toStores<Data, Values, Actions extends object, Settable extends keyof Values>(
  data: Input<Data>,
  create: (host: SignalHost, rows: Rows<Data>['inputs'], publish: () => void) => Model<Values, Actions, Settable>,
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
  const rows = createRows(data, publisher);
  const model = create(host, rows.inputs, publisher.publish);
  const getters = Object.entries<() => unknown>(model.values);
  if (!isServer) {
    effect(() => {
      // Read only so that the effect runs again when a rune behind any of them changes.
      for (const read of watched) read();
      for (const [, read] of getters) read();
      publisher.publish();
    });
  }

  const setters = publishing(model.setters, publisher, rows);
  const stores: Record<string, Readable<unknown>> = {};
  for (const [name, read] of getters) {
    const set = setters[name];
    const store = ROW_LISTS.includes(name) ? rows.store(name, read as () => unknown[]) : publisher.store(read);
    stores[name] = set ? toWritable(store, read, set) : store;
  }
  return { ...publishing(model.actions, publisher, rows), ...stores } as Stores<Values, Settable> & Actions;
}

/** The functions, each followed by a notification of the subscribers. */
function publishing(actions: object, { publish, publishEdit }: Publisher, rows: Rows<unknown>): Record<string, Action> {
  const wrapped: Record<string, Action> = {};
  for (const [name, action] of Object.entries(actions) as [string, Action][]) {
    wrapped[name] = (...values) => {
      action(...values);
      if (name === 'data') rows.forward(values[0]);
      if (FOLLOW_EDITS.includes(name)) publishEdit();
      else publish();
    };
  }
  return wrapped;
}

function toWritable<V>(store: Readable<V>, read: () => V, set: (value: V) => void): Writable<V> {
  return { ...store, set, update: (change) => set(change(untrack(read))) };
}
