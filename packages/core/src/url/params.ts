import { readConfig, type ResolvedConfig } from '../listing/config.ts';

const RESERVED = ['q', 'where', 'sort', 'page', 'pageSize'];

/** Whether a field's own name can be a parameter's, with no other meaning. */
const isFree = (field: string): boolean => !RESERVED.includes(field) && !/^(facet|range)\./.test(field);

/** The names that a facet's parameter is read under. It is written under the first. */
export function facetNames(field: string): string[] {
  return isFree(field) ? [field, `facet.${field}`] : [`facet.${field}`];
}

/** The same for a range. If the field is also a facet, the facet has the short name. */
export function rangeNames(field: string, { facets }: ResolvedConfig): string[] {
  const isFacet = facets.some((facet) => facet.field === field);
  return isFree(field) && !isFacet ? [field, `range.${field}`] : [`range.${field}`];
}

/** Whether a parameter belongs to the listing with this config. */
export const ownsParam = (name: string, config: unknown): boolean => isParamOf(name, readConfig(config));

/** As `ownsParam`, for a config that has been read. */
export function isParamOf(name: string, resolved: ResolvedConfig): boolean {
  return (
    RESERVED.includes(name) ||
    resolved.facets.some(({ field }) => facetNames(field).includes(name)) ||
    resolved.ranges.some((field) => rangeNames(field, resolved).includes(name))
  );
}
