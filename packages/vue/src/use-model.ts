import {
  readExpression,
  type FilterData,
  type SignalHost,
  type SignalInputs,
  type SignalModel,
  type UsePaginatedFilterOptions,
} from '@cribble/core/reactive';
import type { Expression } from '@cribble/core';
import {
  computed,
  isRef,
  isShallow,
  triggerRef,
  unref,
  watch,
  type ComputedRef,
  type Ref,
  type WritableComputedRef,
} from 'vue';
import { withDefaults } from './defaults.ts';
import { createHost } from './host.ts';
import { read, type Input } from './inputs.ts';

/** Each value as a computed ref. Those named by `Writable` can be assigned, and bound with `v-model`. */
export type Refs<Values, Writable extends keyof Values = never> = {
  [Name in keyof Values]: Name extends Writable ? WritableComputedRef<Values[Name]> : ComputedRef<Values[Name]>;
};

type Setter = (value: never) => void;

/** Runs one of the core's models on Vue's reactivity. `setters` names the action behind each writable value. */
export function useModel<T, Values, Actions, Writable extends keyof Values = never>(
  create: (host: SignalHost, inputs: SignalInputs<T>) => SignalModel<Values, Actions>,
  data: Input<FilterData<T>>,
  expression: unknown,
  options: Input<UsePaginatedFilterOptions<T> | undefined>,
  setters?: Record<Writable, keyof Actions>,
): Refs<Values, Writable> & Actions {
  const model = create(createHost(), {
    data: () => read(data),
    expression: () => readExpression<Expression<T>>(unref(expression) as Expression<T>),
    options: withDefaults(options),
  });
  const actions = Object.entries<keyof Actions>(setters ?? {}).map(([name, action]) => [name, model.actions[action]]);
  return toRefs(model, data, Object.fromEntries(actions) as Record<Writable, Setter>);
}

/** Wraps a model's values in refs. `data` is the argument that holds its rows. */
export function toRefs<Values, Actions, Writable extends keyof Values = never>(
  { values, actions }: SignalModel<Values, Actions>,
  data: unknown,
  setters: Record<Writable, Setter>,
): Refs<Values, Writable> & Actions {
  const refs: Record<string, Ref<unknown>> = {};
  for (const [name, get] of Object.entries<() => unknown>(values)) {
    const set = setters[name as Writable] as ((value: unknown) => void) | undefined;
    refs[name] = set ? computed({ get, set }) : computed(get);
  }
  if (isRef(data) && isShallow(data)) {
    watch(data, (rows, previousRows) => {
      // The same array means that the app called `triggerRef`. Edited rows must be drawn again even if they still match.
      if (rows === previousRows) Object.values(refs).forEach((ref) => triggerRef(ref));
    });
  }
  return { ...refs, ...actions } as Refs<Values, Writable> & Actions;
}
