import { mergeOptions, type FilterDefaults } from '@cribble/core/reactive';
import { setContext } from 'svelte';
import { toGetter, type Input } from './inputs.ts';
import { componentContext } from './owner.ts';

// A registered symbol, so that the ESM and the CJS build see each other's providers.
const key = /* @__PURE__ */ Symbol.for('cribble.defaults');

/** A getter of these options, laid over the defaults in the calling component's context. */
export function withDefaults<Options extends object>(options: () => Options | undefined): () => Options {
  const defaults = componentContext()?.get(key) as (() => FilterDefaults) | undefined;
  return () => mergeOptions(defaults?.(), options());
}

/**
 * Sets default options for the hooks that this component calls afterwards, and for those in every component below it.
 *
 * @example
 * provideFilterOptions({ locale: 'de', pageSize: 25 });
 */
export function provideFilterOptions(options: Input<FilterDefaults | undefined>): void {
  setContext(key, withDefaults(toGetter(options)));
}
