import { checkPatternLength } from '../expression/limits.ts';
import { ANYTHING, oneOrList, shape, STRING, type Validator } from '../expression/validators.ts';
import { isArray, isNullish, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atField, escapeLike } from './build.ts';
import { copyValue, ENDS, FIELD, ORDERABLE, PLAIN_OBJECT, SCALAR } from './operands.ts';
import { check, inside, lookUp, readEach, top, type Place } from './place.ts';

type Bound = string | number | bigint | Date;
type Value = Bound | boolean | null;

/** A condition on a field, or a group of filters. `field` is a dotted path. */
export type ListingFilter =
  | { readonly type: 'equals' | 'contains'; readonly field: string; readonly value: Value | readonly Value[] }
  | {
      readonly type: 'range';
      readonly field: string;
      readonly from?: Bound | null | undefined;
      readonly to?: Bound | null | undefined;
    }
  | { readonly type: 'and' | 'or' | 'not'; readonly filter: ListingFilter | readonly ListingFilter[] };

const BOUND: Validator = (end) => (end === null ? undefined : ORDERABLE(end));

const VALUE_FILTER = /* @__PURE__ */ shape(
  { type: STRING, field: FIELD, value: /* @__PURE__ */ oneOrList(SCALAR) },
  { required: ['type', 'field', 'value'] },
);

const RANGE_FILTER = /* @__PURE__ */ shape(
  { type: STRING, field: FIELD, from: BOUND, to: BOUND },
  { required: ['type', 'field'] },
);

const GROUP = /* @__PURE__ */ shape({ type: STRING, filter: ANYTHING });

function valuesOf(filter: Fields, at: string): unknown[] {
  check(filter, VALUE_FILTER, at);
  return copyValue([filter.value].flat(), at);
}

/** As `$contains` by default, but out of the reach of `caseSensitive`. */
function contains(value: unknown, at: string): Fields {
  if (!isString(value)) return { $elemMatch: { $eq: value } };
  const literal = escapeLike(value);
  checkPatternLength(`%${literal}%`, at);
  return { $or: [{ $type: 'string', $ilike: `%${literal}%` }, { $elemMatch: { $ilike: literal } }] };
}

function range(filter: Fields, at: string): Fields {
  check(filter, RANGE_FILTER, at);
  const [from, to] = copyValue([filter.from, filter.to], at);
  if (isNullish(from)) return isNullish(to) ? {} : { $lte: to };
  if (isNullish(to)) return { $gte: from };
  check([from, to], ENDS, at);
  return { $between: [from, to] };
}

function membersOf(group: Fields, place: Place): Fields[] {
  check(group, GROUP, place.at);
  return readFilters(group.filter, inside(place, 'filter'));
}

const onField =
  (read: (filter: Fields, at: string) => Fields) =>
  (filter: Fields, { at }: Place): Fields => {
    const condition = read(filter, at);
    return atField(filter.field as string, condition);
  };

const TYPES: Record<ListingFilter['type'], (filter: Fields, place: Place) => Fields> = {
  equals: /* @__PURE__ */ onField((filter, at) => ({ $in: valuesOf(filter, at) })),
  contains: /* @__PURE__ */ onField((filter, at) => anyOf(valuesOf(filter, at).map((value) => contains(value, at)))),
  range: /* @__PURE__ */ onField(range),
  and: (group, place) => allOf(membersOf(group, place)),
  or: (group, place) => anyOf(membersOf(group, place)),
  not: (group, place) => ({ $not: allOf(membersOf(group, place)) }),
};

function readFilter(filter: unknown, place: Place): Fields {
  check(filter, PLAIN_OBJECT, place.at, 'INVALID_EXPRESSION');
  return lookUp(TYPES, (filter as Fields).type, place.at)(filter as Fields, place);
}

const readFilters = (filters: unknown, place: Place): Fields[] =>
  isArray(filters) ? readEach(filters, place, readFilter) : [readFilter(filters, place)];

/**
 * Turns a listing filter, or several that must all hold, into an expression.
 *
 * @example fromListingFilter([{ field: 'price', type: 'range', to: 50 }])
 */
export function fromListingFilter<T = unknown>(filters: ListingFilter | readonly ListingFilter[]): Expression<T> {
  return allOf(readFilters(filters, top('filters'))) as Expression<T>;
}
