import type { FilterDefaults } from '@cribble/core/reactive';
import { createContext } from './framework.ts';

/** The default options of the nearest `FilterProvider`. */
export const DefaultsContext = /* @__PURE__ */ createContext<FilterDefaults | undefined>(undefined);
