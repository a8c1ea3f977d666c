import { countOr } from '../base/count-or.ts';
import { MAX_TIME } from '../base/time-zone.ts';
import { isObject, isString, type Fields } from '../base/values.ts';
import type { DeclaredField } from '../expression/declaration.ts';
import { readSettings } from '../expression/settings.ts';
import { isClearedSortKey } from '../expression/sort-keys.ts';
import type { Facet, ResolvedConfig } from './config.ts';
import { distinctFacetValues } from './facet-value.ts';
import { declaredField, selectionReader } from './field.ts';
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

/** What a plan needs to know of the rows, where a field is not declared. */
export interface RowFacts {
  mayHoldDates(field: string): boolean;
  /** The value that a selected one stands for: itself, or its twin if the rows have only that. */
  facetValue(field: string, value: FacetValue): FacetValue;
}

/** The expression for a condition on a field. A leading `$` is escaped, or the name would be an operator or an alias. */
function onField(field: string, condition: Fields): Fields {
  return { [field.replace(/^\$/, '\\$')]: condition };
}

function facetExpression({ field, match }: Facet, selected: readonly FacetValue[]): Fields {
  if (match === 'any') return onField(field, { $in: selected });
  return onField(field, { $and: selected.map((value) => ({ $eq: value })) });
}

/** A value that the field's type cannot hold stays selected, so that it can be unticked, and matches no row. */
function planDeclaredFacet(
  facet: Facet,
  given: readonly FacetValue[],
  declared: DeclaredField,
  config: ResolvedConfig,
): FacetPlan {
  const read = selectionReader(facet.field, declared, readSettings(config.options));
  const valid = distinctFacetValues(given.map(read));
  const invalid = given.filter((value) => read(value) === undefined);
  const isImpossible = facet.match === 'all' && invalid.length > 0;
  const expression = isImpossible ? { $or: [] } : facetExpression(facet, valid);
  return { ...facet, selected: [...valid, ...invalid], expression };
}

function planFacet(facet: Facet, state: unknown, config: ResolvedConfig, rows: RowFacts): FacetPlan {
  const given = selectedIn(state, facet.field);
  if (given.length === 0) return { ...facet, selected: given, expression: undefined };
  const declared = declaredField(facet.field, config);
  if (declared) return planDeclaredFacet(facet, given, declared, config);
  const selected = distinctFacetValues(given.map((value) => rows.facetValue(facet.field, value)));
  return { ...facet, selected, expression: facetExpression(facet, selected) };
}

/** `$between` needs two ends of one type. */
function between(from: unknown, to: unknown): Fields {
  return typeof from === typeof to ? { $between: [from, to] } : { $gte: from, $lte: to };
}

function asDate(bound: RangeBounds['from']): unknown {
  if (typeof bound !== 'number') return bound;
  return new Date(Math.max(-MAX_TIME, Math.min(bound, MAX_TIME)));
}

function rangeExpression(field: string, state: unknown, config: ResolvedConfig, rows: RowFacts): unknown {
  const declared = declaredField(field, config);
  const { from, to } = boundsIn(state, field, declared);
  if (from === undefined && to === undefined) return undefined;
  if (declared) return onField(field, { $between: [from, to] });
  const hasNumberBound = typeof from === 'number' || typeof to === 'number';
  if (!hasNumberBound || !rows.mayHoldDates(field)) return onField(field, between(from, to));
  // A range reports dates as epoch milliseconds, and a slider hands those back. So a number bounds dates too.
  const holdsNoNumber = { $not: { $gte: -Infinity } };
  const dateBetween = { ...holdsNoNumber, ...between(asDate(from), asDate(to)) };
  return onField(field, { $or: [between(from, to), dateBetween] });
}

/** Spaces and quotes alone make no word. */
const hasWords = (search: unknown): search is string => isString(search) && /[^\s"]/.test(search);

const hasSortKeys = (orderBy: unknown): boolean => orderBy !== '' && ![orderBy].flat().every(isClearedSortKey);

/**
 * Reads a state. It may come from a link or a request, so what has the wrong type or is not in the config is ignored,
 * and pages are clamped. Only `where` and `orderBy` are passed on as they are, for the engine to check.
 */
export function planFor(config: ResolvedConfig, state: unknown, rows: RowFacts): Plan {
  const { search, where, orderBy, page, pageSize }: Fields = isObject(state) ? state : {};
  const isSearching = hasWords(search);
  const isSorting = hasSortKeys(orderBy);
  return {
    search: isSearching ? search : '',
    where: where ?? undefined,
    facets: config.facets.map((facet) => planFacet(facet, state, config, rows)),
    ranges: config.ranges.map((field) => ({ field, expression: rangeExpression(field, state, config, rows) })),
    orderBy: isSorting ? orderBy : config.orderBy,
    isRanked: isSearching && !isSorting,
    page: countOr(page, 1),
    pageSize: Math.min(countOr(pageSize, config.pageSize), config.maxPageSize),
  };
}
