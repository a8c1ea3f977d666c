// The signal of a failed resource throws when it is read. In an effect of ours, that would stop the whole view from
// rendering, and the app's own error branch with it.
import { computed, type Signal } from '@angular/core';
import { FilterError } from '@cribble/core';

/** What an argument failed with. Boxed, since an observable may fail with `undefined`. */
export interface Failure {
  cause: unknown;
}

/** An argument that does not throw for a failure. */
export interface Guarded {
  /** Its value or, while it has failed, the last that it had. */
  read: () => unknown;
  failure: Signal<Failure | undefined>;
}

function isError(value: unknown): value is Error {
  // An `HttpErrorResponse` is no instance of `Error`.
  const { name, message } = (value ?? {}) as Partial<Error>;
  return typeof name === 'string' && typeof message === 'string';
}

/** The failure of a resource, if this is what its `value` threw. Angular does not export that error's class. */
export function resourceFailure(thrown: unknown): Failure | undefined {
  if (!isError(thrown) || !isError(thrown.cause) || thrown instanceof FilterError) return undefined;
  const { message, cause } = thrown;
  // The first is how a production build words it.
  const isFromResource = message === cause.message || message.startsWith('Resource is currently in an error state');
  return isFromResource ? { cause } : undefined;
}

/** Whatever the data throws is a failure, as `toSignal` throws an observable's. Angular's own errors name a bug. */
export function dataFailure(thrown: unknown): Failure | undefined {
  const isAngularError = isError(thrown) && /^NG0\d/.test(thrown.message);
  return resourceFailure(thrown) ?? (isAngularError ? undefined : { cause: thrown });
}

/** Guards an argument. What `toFailure` does not take for a failure is still thrown to whoever reads the value. */
export function guard(read: () => unknown, toFailure: (thrown: unknown) => Failure | undefined): Guarded {
  let lastValue: unknown;
  const outcome = computed((): { failure?: Failure; thrown?: unknown } => {
    try {
      lastValue = read();
      return {};
    } catch (thrown) {
      const failure = toFailure(thrown);
      return failure ? { failure } : { thrown };
    }
  });
  return {
    read() {
      const known = outcome();
      if ('thrown' in known) throw known.thrown;
      return lastValue;
    },
    failure: computed(() => outcome().failure),
  };
}

/** A failure for an `error` that is typed as a `FilterError`. */
export function asFilterError({ cause }: Failure): FilterError {
  const message = `The data failed to load: ${isError(cause) ? cause.message : String(cause)}`;
  return Object.assign(new FilterError('INVALID_DATA', message, 'data'), { cause });
}

/** A failure for an `error` that may be any error. */
export function asError(failure: Failure): Error {
  return isError(failure.cause) ? failure.cause : asFilterError(failure);
}
