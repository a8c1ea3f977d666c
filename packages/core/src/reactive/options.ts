import type { UsePaginatedFilterOptions } from './types.ts';

type Options = Record<string, unknown>;

/**
 * Lays a hook's own options over a subtree's defaults. An `undefined` option keeps the default, and `operators` and
 * `aliases` are merged by name.
 */
export function mergeOptions<O extends object>(defaults: object | undefined, options: O | undefined): O {
  const merged: Options = { ...defaults };
  for (const [name, value] of Object.entries(options ?? {})) {
    if (value === undefined) continue;
    const inherited = merged[name] as object | undefined;
    const isMergedByName = name === 'operators' || name === 'aliases';
    merged[name] = isMergedByName && inherited ? { ...inherited, ...(value as object) } : value;
  }
  return merged as O;
}

/** The options that the engine reads. Leaving the others out means that a new page size causes no scan. */
export function engineOptions<T>(options: UsePaginatedFilterOptions<T> | undefined): object {
  const rest = { ...options };
  delete rest.delay;
  delete rest.pageSize;
  delete rest.initialPage;
  return rest;
}
