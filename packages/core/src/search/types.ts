import type { PathOption } from '../types/options.ts';
import type { FieldPath } from '../types/paths.ts';
import type { IsUntyped } from '../types/values.ts';

/** The paths to search: a list, whose entries may carry a weight, or an object of weights. The default weight is 1. */
export type SearchFields<T = unknown> =
  | readonly (PathOption<T> | { field: PathOption<T>; weight?: number | undefined })[]
  | { readonly [Field in IsUntyped<T> extends true ? string : FieldPath<T>]?: number };
