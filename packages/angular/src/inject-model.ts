import { assertInInjectionContext, computed, inject } from '@angular/core';
import { mergeOptions, type SignalHost, type SignalModel } from '@cribble/core/reactive';
import { FILTER_DEFAULTS } from './defaults.ts';
import { asFilterError, dataFailure, guard, resourceFailure, type Failure } from './failures.ts';
import { injectHost } from './host.ts';
import { toSignals, unwrap, type MaybeSignal, type Signals } from './signals.ts';

type Arguments<Inputs> = { [Name in keyof Inputs]: Inputs[Name] extends () => infer V ? MaybeSignal<V> : never };

/**
 * Runs one of the core's models on Angular's signals. No argument is read here, because a required input has no value
 * while fields are initialized. `caller` is named in Angular's error if there is no injection context.
 *
 * While an argument has failed, there are no rows, and `error` is what `toError` makes of the failure.
 */
export function injectModel<
  Inputs extends { options: () => object | undefined },
  Values extends { error: Error | null },
  Actions,
>(
  caller: (...parameters: never[]) => unknown,
  create: (host: SignalHost, inputs: Inputs) => SignalModel<Values, Actions>,
  given: NoInfer<Arguments<Inputs>>,
  toError: (failure: Failure) => Error = asFilterError,
): Signals<Values> & Actions {
  assertInInjectionContext(caller);
  const defaults = inject(FILTER_DEFAULTS, { optional: true });
  const argument = (name: string): unknown => unwrap((given as Record<string, unknown>)[name]);
  const data = guard(() => argument('data'), dataFailure);
  const expression = guard(() => argument('expression'), resourceFailure);
  const options = guard(() => mergeOptions(defaults?.(), argument('options') as object | undefined), resourceFailure);

  const queryFailure = (): Failure | undefined => expression.failure() ?? options.failure();
  const failed = computed(() => {
    const failure = data.failure() ?? queryFailure();
    return failure && { error: toError(failure), rows: [] };
  });
  const inputs = { data: () => failed()?.rows ?? data.read(), expression: expression.read, options: options.read };
  const { values, actions } = create(injectHost(), inputs as unknown as Inputs);

  function error(): Error | null {
    // Rows that `setData` has set take the place of data that has failed.
    const heldRows = (values as { data?: () => unknown }).data?.();
    const isReplaced = heldRows !== undefined && heldRows !== failed()?.rows && !queryFailure();
    return (isReplaced ? undefined : failed()?.error) ?? values.error();
  }

  return { ...toSignals<Values>({ ...values, error }), ...actions };
}
