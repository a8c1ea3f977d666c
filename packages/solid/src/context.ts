import type { FilterDefaults } from '@cribble/core/reactive';
import { createContext, getOwner, useContext, type Accessor } from 'solid-js';

const noDefaults: Accessor<FilterDefaults | undefined> = () => undefined;

/** The default options of the nearest `FilterProvider`. */
export const DefaultsContext = /* @__PURE__ */ createContext(noDefaults);

/** The defaults in force here. Without an owner there are none, and Solid 2 would throw for asking. */
export function useDefaults(): Accessor<FilterDefaults | undefined> {
  return getOwner() ? useContext(DefaultsContext) : noDefaults;
}
