import { computed, inject, InjectionToken, isSignal, type Provider, type Signal } from '@angular/core';
import { mergeOptions, type FilterDefaults } from '@cribble/core/reactive';
import { unwrap, type MaybeSignal } from './signals.ts';

export const FILTER_DEFAULTS = /* @__PURE__ */ new InjectionToken<Signal<FilterDefaults>>('FILTER_DEFAULTS');

/**
 * Default options for an application, a route or a component's subtree, laid over those from further out. A function
 * runs once, in an injection context.
 *
 * @example
 * providers: [provideFilterOptions(() => ({ locale: inject(LOCALE_ID), pageSize: 25 }))]
 */
export function provideFilterOptions(
  options: MaybeSignal<FilterDefaults> | (() => MaybeSignal<FilterDefaults>),
): Provider {
  return {
    provide: FILTER_DEFAULTS,
    useFactory(): Signal<FilterDefaults> {
      const outer = inject(FILTER_DEFAULTS, { optional: true, skipSelf: true });
      const own = typeof options === 'function' && !isSignal(options) ? options() : options;
      return computed(() => mergeOptions(outer?.(), unwrap(own as MaybeSignal<FilterDefaults>)));
    },
  };
}
