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
import { derived, effect, rawState, untrack } from './runes.ts';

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
    (host, publish) =>
      create(host, {
        data: toGetter(data, () => publish(true)),
        expression: toGetter(expression as Input<Expression<T>>, publish, readExpression),
        options: withDefaults(toGetter(options, publish)),
      }),
    setters,
  );
}

/**
 * Runs a model on Svelte's reactivity, and wraps its values in stores.
 *
 * Subscribers hear at once of a change that comes from a store or an action, and of a changed rune at the next flush.
 */
export function toStores<Values, Actions extends object, Settable extends keyof Values = never>(
  create: (host: SignalHost, publish: Publisher['publish']) => SignalModel<Values, Actions>,
  setters?: Record<Settable, keyof Actions>,
): Stores<Values, Settable> & Actions {
  const { store, publish } = createPublisher();
  const isLive = !onServer();
  const tracked: (() => unknown)[] = [];
  const host: SignalHost = {
    signal: rawState,
    computed: derived,
    watch(read, react) {
      if (!isLive) return;
      const value = derived(read);
      tracked.push(value);
      onCleanup(store(value).subscribe(react));
    },
    untrack,
    onCleanup,
  };
  const model = create(host, publish);
  const values = Object.entries<() => unknown>(model.values);
  if (isLive) {
    effect(() => {
      for (const read of tracked) read();
      for (const [, read] of values) read();
      publish();
    });
  }

  const result: Record<PropertyKey, unknown> = {};
  for (const [name, action] of Object.entries(model.actions) as [string, Action][]) {
    result[name] = (...given: unknown[]) => {
      action(...given);
      publish(name === 'setData' || name === 'setExpression');
    };
  }
  for (const [name, read] of values) {
    const set = setters?.[name as Settable] && (result[setters[name as Settable]] as Action);
    const update = (change: (value: unknown) => unknown): void => set?.(change(untrack(read)));
    result[name] = set ? { ...store(read), set, update } : store(read);
  }
  return result as Stores<Values, Settable> & Actions;
}
