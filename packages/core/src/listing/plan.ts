import { countOr } from '../base/count-or.ts';
import { MAX_TIME } from '../base/time-zone.ts';
import { isArray, isNullish, isObject, isString, type Fields } from '../base/values.ts';
import type { Facet, ResolvedConfig } from './config.ts';
import { boundsIn, selectedIn } from './state.ts';
import type { FacetValue, RangeBounds } from './types.ts';

export interface FacetPlan extends Facet {
  readonly selected: readonly FacetValue[];
  /** `undefined` if nothing is selected. */
  readonly expression: unknown;
}

export interface RangePlan {
  readonly field: string;
  /** `undefined` if both ends are open. */
  readonly expression: unknown;
}

/** What one state asks for, as expressions. */
export interface Plan {
  /** `''` where there is nothing to search for. */
  readonly search: string;
  /** `undefined` if the state has none. */
  readonly where: unknown;
  readonly facets: readonly FacetPlan[];
  readonly ranges: readonly RangePlan[];
  readonly orderBy: unknown;
  /** Whether the best matches of the search come first, with `orderBy` only to break ties. */
  readonly isRanked: boolean;
  /** At least 1. It may lie beyond the last page. */
  readonly page: number;
  readonly pageSize: number;
}

/** The expression for a condition on a field. A leading `$` is escaped, or the name would be an operator or an alias. */
function onField(field: string, condition: Fields): Fields {
  return { [field.replace(/^\$/, '\\$')]: condition };
}

function facetExpression({ field, match }: Facet, selected: readonly FacetValue[]): unknown {
  if (selected.length === 0) return undefined;
  if (match === 'any') return onField(field, { $in: selected });
  return onField(field, { $and: selected.map((value) => ({ $eq: value })) });
}

/** `$between` needs two ends of one type. */
function between(from: unknown, to: unknown): Fields {
  return typeof from === typeof to ? { $between: [from, to] } : { $gte: from, $lte: to };
}

function asDate(bound: RangeBounds['from']): unknown {
  if (typeof bound !== 'number') return bound;
  return new Date(Math.max(-MAX_TIME, Math.min(bound, MAX_TIME)));
}

function rangeExpression(field: string, { from, to }: RangeBounds, mayHoldDates: (field: string) => boolean): unknown {
  if (from === undefined && to === undefined) return undefined;
  const hasNumberBound = typeof from === 'number' || typeof to === 'number';
  if (!hasNumberBound || !mayHoldDates(field)) return onField(field, between(from, to));
  // A range reports dates as epoch milliseconds, and a slider hands those back. So a number bounds dates too.
  const holdsNoNumber = { $not: { $gte: -Infinity } };
  const dateBetween = { ...holdsNoNumber, ...between(asDate(from), asDate(to)) };
  return onField(field, { $or: [between(from, to), dateBetween] });
}

/** Spaces and quotes alone make no word. */
const hasWords = (search: unknown): search is string => isString(search) && /[^\s"]/.test(search);

function hasSortKeys(orderBy: unknown): boolean {
  if (isArray(orderBy)) return orderBy.length > 0;
  return !isNullish(orderBy) && orderBy !== '';
}

/**
 * Reads a state. It may come from a link or a request, so what has the wrong type or is not in the config is ignored,
 * and pages are clamped. Only `where` and `orderBy` are passed on as they are, for the engine to check.
 */
export function planFor(config: ResolvedConfig, state: unknown, mayHoldDates: (field: string) => boolean): Plan {
  const { search, where, orderBy, page, pageSize }: Fields = isObject(state) ? state : {};
  const isSearching = hasWords(search);
  const isSorting = hasSortKeys(orderBy);
  return {
    search: isSearching ? search : '',
    where: where ?? undefined,
    facets: config.facets.map((facet) => {
      const selected = selectedIn(state, facet.field);
      return { ...facet, selected, expression: facetExpression(facet, selected) };
    }),
    ranges: config.ranges.map((field) => ({
      field,
      expression: rangeExpression(field, boundsIn(state, field), mayHoldDates),
    })),
    orderBy: isSorting ? orderBy : config.orderBy,
    isRanked: isSearching && !isSorting,
    page: countOr(page, 1),
    pageSize: Math.min(countOr(pageSize, config.pageSize), config.maxPageSize),
  };
}
