// Where Solid 1 and 2 differ. Bundlers refuse an import that the installed version lacks, even one read from a
// namespace, so this package imports only what both export and tells them apart by the shape of a context.
import { createEffect, untrack } from 'solid-js';
import { DefaultsContext } from './context.ts';

type Provider = typeof DefaultsContext;

/** The component that provides the defaults. In Solid 2 that is the context itself. */
export function defaultsProvider(): Provider {
  return (DefaultsContext as { Provider?: Provider }).Provider ?? DefaultsContext;
}

/** An effect that tracks `read` alone. */
export function watch<V>(read: () => V, react: (value: V) => void): void {
  const isSolid1 = 'Provider' in DefaultsContext;
  if (isSolid1) {
    const createSolid1Effect = createEffect as unknown as (effect: () => void) => void;
    createSolid1Effect(() => {
      const value = read();
      untrack(() => react(value));
    });
  } else {
    // Solid 2 would take what `react` returns for a cleanup.
    createEffect(read, (value) => {
      react(value);
    });
  }
}
