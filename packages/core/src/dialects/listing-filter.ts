import { checkPatternLength } from '../expression/limits.ts';
import { ANYTHING, oneOrList, shape, STRING, type Validator } from '../expression/validators.ts';
import { isArray, isNullish, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, anyOf, atField, escapeLike } from './build.ts';
import { copyValue, ENDS, FIELD, ORDERABLE, PLAIN_OBJECT, SCALAR } from './operands.ts';
import { check, childLocation, lookUp, readEach, rootLocation, type Location } from './input.ts';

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

/** As `$contains`, but it ignores case even where `caseSensitive` is set. */
function contains(value: unknown, at: string): Fields {
  if (!isString(value)) return { $elemMatch: { $eq: value } };
  const literal = escapeLike(value);
  checkPatternLength(`%${literal}%`, at);
  return { $or: [{ $type: 'string', $ilike: `%${literal}%` }, { $elemMatch: { $ilike: literal } }] };
}

function range(filter: Fields, at: string): Fields {
  check(filter, RANGE_FILTER, at);
  const [from, to] = copyValue([filter.from, filter.to], at);
  if (isNullish(from) && isNullish(to)) return {};
  if (isNullish(from)) return { $lte: to };
  if (isNullish(to)) return { $gte: from };
  check([from, to], ENDS, at);
  return { $between: [from, to] };
}

function membersOf(group: Fields, location: Location): Fields[] {
  check(group, GROUP, location.at);
  return readFilters(group.filter, childLocation(location, 'filter'));
}

type Reader = (filter: Fields, location: Location) => Fields;

/** Makes the reader that puts a filter's condition at its field. */
function onField(readCondition: (filter: Fields, at: string) => Fields): Reader {
  return (filter, { at }) => {
    // Reading the condition also validates the field, so it comes first.
    const condition = readCondition(filter, at);
    return atField(filter.field as string, condition);
  };
}

const READERS: Record<ListingFilter['type'], Reader> = {
  equals: /* @__PURE__ */ onField((filter, at) => ({ $in: valuesOf(filter, at) })),
  contains: /* @__PURE__ */ onField((filter, at) => anyOf(valuesOf(filter, at).map((value) => contains(value, at)))),
  range: /* @__PURE__ */ onField(range),
  and: (group, location) => allOf(membersOf(group, location)),
  or: (group, location) => anyOf(membersOf(group, location)),
  not: (group, location) => ({ $not: allOf(membersOf(group, location)) }),
};

function readFilter(filter: unknown, location: Location): Fields {
  check(filter, PLAIN_OBJECT, location.at, 'INVALID_EXPRESSION');
  const read = lookUp(READERS, (filter as Fields).type, location.at);
  return read(filter as Fields, location);
}

const readFilters = (filters: unknown, location: Location): Fields[] =>
  isArray(filters) ? readEach(filters, location, readFilter) : [readFilter(filters, location)];

/**
 * Turns a listing filter, or several that must all hold, into an expression.
 *
 * @example fromListingFilter([{ field: 'price', type: 'range', to: 50 }])
 */
export function fromListingFilter<T = unknown>(filters: ListingFilter | readonly ListingFilter[]): Expression<T> {
  return allOf(readFilters(filters, rootLocation('filters'))) as Expression<T>;
}
