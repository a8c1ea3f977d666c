import { assertInInjectionContext, inject } from '@angular/core';
import { mergeOptions, type SignalHost, type SignalModel } from '@cribble/core/reactive';
import { FILTER_DEFAULTS } from './defaults.ts';
import { injectHost } from './host.ts';
import { toSignals, unwrap, type MaybeSignal, type Signals } from './signals.ts';

type Arguments<Inputs> = { [Name in keyof Inputs]: Inputs[Name] extends () => infer V ? MaybeSignal<V> : never };

/**
 * Runs one of the core's models on Angular's signals. No argument is read here, because a required input has no value
 * while fields are initialized. `caller` is named in Angular's error if there is no injection context.
 */
export function injectModel<Inputs extends { options: () => object | undefined }, Values, Actions>(
  caller: (...parameters: never[]) => unknown,
  create: (host: SignalHost, inputs: Inputs) => SignalModel<Values, Actions>,
  given: NoInfer<Arguments<Inputs>>,
): Signals<Values> & Actions {
  assertInInjectionContext(caller);
  const defaults = inject(FILTER_DEFAULTS, { optional: true });
  const getters = Object.entries(given).map(([name, value]) => [name, () => unwrap(value)]);
  const inputs = Object.fromEntries(getters) as Inputs;
  const { values, actions } = create(injectHost(), {
    ...inputs,
    options: () => mergeOptions(defaults?.(), inputs.options()),
  });
  return { ...toSignals(values), ...actions };
}
