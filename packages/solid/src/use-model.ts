import {
  mergeOptions,
  readExpression,
  readInput,
  type SignalHost,
  type SignalInputs,
  type SignalModel,
} from '@cribble/core/reactive';
import { createRoot, getOwner } from 'solid-js';
import { useDefaults } from './context.ts';
import { host } from './host.ts';
import type { Accessors } from './types.ts';

/** Connects one of the core's models to the current owner. */
export function useModel<T, Values, Actions>(
  create: (host: SignalHost, inputs: SignalInputs<T>) => SignalModel<Values, Actions>,
  data: unknown,
  expression: unknown,
  options: unknown,
): Accessors<Values> & Actions {
  const defaults = useDefaults();
  const inputs = {
    data: () => readInput(data),
    expression: () => readExpression(expression),
    options: () => mergeOptions(defaults(), readInput(options) as object | undefined),
  } as SignalInputs<T>;
  return toAccessors(() => create(host, inputs));
}

/** Creates a model under the current owner, and wraps its values in memos. */
export function toAccessors<Values, Actions>(create: () => SignalModel<Values, Actions>): Accessors<Values> & Actions {
  function connect(): Accessors<Values> & Actions {
    const { values, actions } = create();
    // A memo each, so that an effect on one value does not run when another changes.
    const memos = Object.entries<() => unknown>(values).map(([name, read]) => [name, host.computed(read)]);
    return { ...(Object.fromEntries(memos) as Accessors<Values>), ...actions };
  }

  // At the top of a module there is no owner, and the model lives for as long as the page.
  return getOwner() ? connect() : createRoot(connect);
}
