import { mergeOptions, type FilterDefaults } from '@cribble/core/reactive';
import { DefaultsContext } from './context.ts';
import { createElement, useContext, useMemo, type Children, type Element } from './framework.ts';

/** The props of `FilterProvider`. */
export interface FilterProviderProps {
  /** Defaults for every hook below. They are laid over those of an outer provider, and a hook's own options win. */
  options?: FilterDefaults | undefined;
  children?: Children;
}

/**
 * Sets default options for a subtree.
 *
 * @example
 * <FilterProvider options={{ locale: 'de', pageSize: 25 }}>{children}</FilterProvider>
 */
export function FilterProvider({ options, children }: FilterProviderProps): Element {
  const outer = useContext(DefaultsContext);
  const value = useMemo(() => mergeOptions(outer, options), [outer, options]);
  return createElement(DefaultsContext.Provider, { value }, children);
}
