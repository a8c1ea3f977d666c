import { mergeOptions, type FilterDefaults } from '@cribble/core/reactive';
import { hasInjectionContext, inject, provide, type InjectionKey } from 'vue';
import { read, type Input } from './inputs.ts';

// A registered symbol, so that the ESM and the CJS build see each other's providers.
const key: InjectionKey<() => FilterDefaults> = /* @__PURE__ */ Symbol.for('cribble.defaults');

/** A getter of these options, laid over the defaults that the calling component's ancestors provide. */
export function withDefaults<Options extends object>(options: Input<Options | undefined>): () => Options {
  const defaults = hasInjectionContext() ? inject(key, undefined) : undefined;
  return () => mergeOptions(defaults?.(), read(options));
}

/**
 * Sets default options for the composables in every component below this one. Call it in `setup`.
 *
 * @example
 * provideFilterOptions({ locale: 'de', pageSize: 25 });
 */
export function provideFilterOptions(options: Input<FilterDefaults | undefined>): void {
  provide(key, withDefaults(options));
}
