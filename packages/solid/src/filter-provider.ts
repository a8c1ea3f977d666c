import { mergeOptions, type FilterDefaults } from '@cribble/core/reactive';
import { createComponent, type Component, type ParentProps } from 'solid-js';
import { useDefaults } from './context.ts';
import { defaultsProvider } from './versions.ts';

/** The props of `FilterProvider`. */
export type FilterProviderProps = ParentProps<{
  /** Defaults for every hook below. They are laid over those of an outer provider, and a hook's own options win. */
  options?: FilterDefaults | undefined;
}>;

/**
 * Sets default options for a subtree.
 *
 * @example
 * <FilterProvider options={{ locale: locale(), pageSize: 25 }}>{props.children}</FilterProvider>
 */
export function FilterProvider(props: FilterProviderProps): ReturnType<Component> {
  const outer = useDefaults();
  return createComponent(defaultsProvider(), {
    value: () => mergeOptions(outer(), props.options),
    get children() {
      return props.children;
    },
  });
}
