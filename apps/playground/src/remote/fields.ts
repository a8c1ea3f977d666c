import type { ListingConfig, ListingResult, ListingState } from '@cribble/core/listing';

export type Row = Record<string, unknown>;
export type State = ListingState<unknown, string, string>;
export type Result = ListingResult<unknown, string, string>;

/** A column of a flat table, and what the listing does with it. */
export interface Field {
  /** The row's own key, which may hold any character. */
  key: string;
  title: string;
  type: 'text' | 'number' | 'date' | 'boolean' | 'list';
  /** Shown with separators, which a year or an id must not have. */
  isCount?: boolean;
  search?: boolean;
  facet?: boolean;
  range?: boolean;
}

/** The path that reads exactly this field's key. */
export function pathOf({ key }: Field): string {
  return key.replace(/[.*\\]|^\$/g, '\\$&');
}

/** The config that the worker's listing and the page's hook share. */
export function configFor(fields: readonly Field[]): ListingConfig<unknown, string, string> {
  const paths = (role: 'search' | 'facet' | 'range') => fields.filter((field) => field[role]).map(pathOf);
  const searched = paths('search');
  return {
    searchFields: searched.length > 0 ? searched : undefined,
    fuzzy: true,
    facets: Object.fromEntries(paths('facet').map((path) => [path, { limit: 250 }])),
    ranges: paths('range'),
    locale: 'en',
    timeZone: 'UTC',
    pageSize: 15,
  };
}
