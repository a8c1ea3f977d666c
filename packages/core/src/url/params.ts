import { readConfig, type ResolvedConfig } from '../listing/config.ts';

const RESERVED = ['q', 'where', 'sort', 'page', 'pageSize'];

const isFree = (field: string): boolean => !RESERVED.includes(field) && !/^(facet|range)\./.test(field);

/** The names that a facet's parameter is read under. It is written under the first. */
export const facetNames = (field: string): string[] => [...(isFree(field) ? [field] : []), `facet.${field}`];

/** The same for a range, which leaves the short name to a facet on the same field. */
export const rangeNames = (field: string, { facets }: ResolvedConfig): string[] => [
  ...(isFree(field) && !facets.some((facet) => facet.field === field) ? [field] : []),
  `range.${field}`,
];

/** Whether a parameter belongs to the listing with this config. */
export function ownsParam(name: string, config: unknown): boolean {
  const resolved = readConfig(config);
  return (
    RESERVED.includes(name) ||
    resolved.facets.some(({ field }) => facetNames(field).includes(name)) ||
    resolved.ranges.some((field) => rangeNames(field, resolved).includes(name))
  );
}
