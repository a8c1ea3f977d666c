import { MAX_TIME } from '../base/time-zone.ts';
import { isArray, isObject, isString, type Fields } from '../base/values.ts';
import type { Facet, ResolvedConfig } from './config.ts';
import { boundsIn, selectedIn } from './state.ts';
import type { FacetValue, RangeBounds } from './types.ts';

/** What one state asks for, as expressions. An `undefined` expression is no constraint. */
export interface Plan {
  /** `''` where there is nothing to search for. */
  readonly search: string;
  readonly where: unknown;
  readonly facets: readonly (Facet & { readonly selected: readonly FacetValue[]; readonly expression: unknown })[];
  readonly ranges: readonly { readonly field: string; readonly expression: unknown }[];
  readonly orderBy: unknown;
  /** Whether the best matches of the search come first, with `orderBy` only between equals. */
  readonly isRanked: boolean;
  /** At least 1. It may lie beyond the last page. */
  readonly page: number;
  readonly pageSize: number;
}

/** A field's name as the key of an expression, where a leading `$` would make it an operator or an alias. */
const at = (field: string, condition: Fields): Fields => ({ [field.replace(/^\$/, '\\$')]: condition });

function facetExpression({ field, match }: Facet, selected: readonly FacetValue[]): unknown {
  if (!selected.length) return undefined;
  return at(field, match === 'any' ? { $in: selected } : { $and: selected.map((value) => ({ $eq: value })) });
}

const between = (from: unknown, to: unknown): Fields =>
  typeof from === typeof to ? { $between: [from, to] } : { $gte: from, $lte: to };

const asDate = (end: RangeBounds['from']): unknown =>
  typeof end === 'number' ? new Date(Math.max(-MAX_TIME, Math.min(end, MAX_TIME))) : end;

function rangeExpression(field: string, { from, to }: RangeBounds, mayHoldDates: (field: string) => boolean): unknown {
  if (from === undefined && to === undefined) return undefined;
  const hasNumber = typeof from === 'number' || typeof to === 'number';
  if (!hasNumber || !mayHoldDates(field)) return at(field, between(from, to));
  // A range gives the figures of dates as epoch milliseconds, so a slider hands those back as its bounds.
  const hasNoNumber = { $not: { $gte: -Infinity } };
  return at(field, { $or: [between(from, to), { ...hasNoNumber, ...between(asDate(from), asDate(to)) }] });
}

const countOr = (value: unknown, fallback: number): number =>
  typeof value === 'number' && value >= 1 ? Math.floor(value) : fallback;

/**
 * Reads a state. It may come from a link or a request, so what has the wrong type or is not in the config is ignored,
 * and pages are clamped. Only `where` and `orderBy` are passed on as they are, for the engine to check.
 */
export function planFor(config: ResolvedConfig, state: unknown, mayHoldDates: (field: string) => boolean): Plan {
  const { search, where, orderBy, page, pageSize }: Fields = isObject(state) ? state : {};
  const text = isString(search) && /[^\s"]/.test(search) ? search : '';
  const hasOrder = orderBy != null && orderBy !== '' && !(isArray(orderBy) && !orderBy.length);
  return {
    search: text,
    where: where ?? undefined,
    facets: config.facets.map((facet) => {
      const selected = selectedIn(state, facet.field);
      return { ...facet, selected, expression: facetExpression(facet, selected) };
    }),
    ranges: config.ranges.map((field) => ({
      field,
      expression: rangeExpression(field, boundsIn(state, field), mayHoldDates),
    })),
    orderBy: hasOrder ? orderBy : config.orderBy,
    isRanked: !!text && !hasOrder,
    page: countOr(page, 1),
    pageSize: Math.min(countOr(pageSize, config.pageSize), config.maxPageSize),
  };
}
