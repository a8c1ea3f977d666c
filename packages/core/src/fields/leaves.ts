// The leaves at a declared field. They hold only operands of its type, so no back end has rules of its own for them.
import { isList, listIn } from '../base/collections.ts';
import { instantOf, isDateOnly } from '../base/dates.ts';
import { show } from '../base/print.ts';
import { zoneNamed } from '../base/time-zone.ts';
import { isRegExp, isString } from '../base/values.ts';
import { group, not, type Condition, type Leaf } from '../expression/condition.ts';
import { isDateType, type DeclaredField, type Reader } from '../expression/declaration.ts';
import { FilterError } from '../expression/errors.ts';
import { noConstraint, parseGroup } from '../expression/parse.ts';
import { finalLeaf, ROW, type Scope } from '../expression/scope.ts';
import { describeProblem, problem } from '../expression/validators.ts';
import { escapePattern, foldCase, unescapePattern } from '../operators/patterns.ts';
import { operators } from '../operators/table.ts';
import { EXPECTED, isBlank } from './convert.ts';
import { spanOf, type Span } from './dates.ts';
import { placeFinder, type PlaceOf } from './listed-values.ts';

/** One path of a scope, which names a declared field. */
export interface Place {
  readonly scope: Scope;
  readonly reader: Reader | undefined;
  readonly field: DeclaredField;
}

const holdsDates = ({ field }: Place): boolean => isDateType(field.type);

const leafAt = ({ scope, reader }: Place, operator: string, operand: unknown, inner?: Condition): Condition =>
  finalLeaf(scope, operator, operand, { reader, inner });

function refuse({ scope, field }: Place, message: string): never {
  throw new FilterError(
    'INVALID_OPERAND',
    describeProblem(scope.key, problem(message), scope.at),
    scope.at,
    field.name,
  );
}

/** One value of the field's type. Blank is `null`, which equals what is missing. */
function valueOf(place: Place, given: unknown): unknown {
  if (isBlank(given)) return null;
  if (isList(given)) return listIn(given)!.map((element) => (isList(element) ? element : valueOf(place, element)));
  const { type, convert } = place.field;
  if (type === 'text' && isRegExp(given)) return given;
  return convert(given) ?? refuse(place, `needs ${EXPECTED[type]}, not ${show(given)}.`);
}

function daysOf(place: Place, given: unknown): Span | undefined {
  const value = valueOf(place, given);
  return spanOf(given) ?? (isDateOnly(value) ? { first: value, last: value } : undefined);
}

/** A day, a month or a year equals every time in it, and a time equals its instant however that is written. */
function equalsDates(place: Place, given: readonly unknown[]): Condition {
  const zone = zoneNamed(place.scope.settings.timeZone);
  const options: Condition[] = [];
  const exact: unknown[] = [];
  for (const entry of given) {
    const days = daysOf(place, entry);
    const value = valueOf(place, entry);
    if (days) options.push(leafAt(place, '$between', [days.first, days.last]));
    else exact.push(isString(value) ? new Date(instantOf(value, zone)) : value);
  }
  if (exact.length > 0 || options.length === 0) options.push(leafAt(place, '$in', exact));
  return group('or', options);
}

function equalsOneOf(place: Place, operator: string, given: readonly unknown[]): Condition {
  const entries = given.filter((entry) => entry !== undefined);
  if (holdsDates(place) && operator !== 'comparesTo') return equalsDates(place, entries);
  const values = entries.map((entry) => valueOf(place, entry));
  return leafAt(place, operator, operator === '$eq' ? values[0] : values);
}

/** Only text has patterns. At any other field, a string is a value to convert. */
function matchesOneOf(place: Place, patterns: readonly string[]): Condition {
  const equality = place.scope.settings.customComparator ? 'comparesTo' : '$in';
  if (place.field.type !== 'text') return equalsOneOf(place, equality, patterns.map(unescapePattern));
  const filled = patterns.filter((pattern) => !isBlank(pattern));
  const options = filled.length > 0 ? [leafAt(place, 'matches', filled)] : [];
  if (filled.length < patterns.length) options.push(leafAt(place, equality, [null]));
  return group('or', options);
}

/** The listed values whose places pass a comparison. */
function listedBetween(place: Place, placeOf: PlaceOf, operator: string, ends: readonly unknown[]): Condition {
  const { field, scope } = place;
  const listed = field.values!.map(({ value }) => value);
  const places = ends.map(
    (end) => placeOf(valueOf(place, end)) ?? refuse(place, `needs one of ${show(listed)}, not ${show(end)}.`),
  );
  const context = { settings: scope.settings, now: Date.now };
  const passes = operators[operator]!.test!((ends.length === 1 ? places[0] : places) as never, context, () => true);
  const passing = listed.filter((_, at) => passes(at));
  const isUniqueButForCase =
    field.type === 'text' && new Set((listed as string[]).map(foldCase)).size === listed.length;
  if (!isUniqueButForCase || scope.settings.customComparator || passing.length === 0) {
    return leafAt(place, '$in', passing);
  }
  return leafAt(place, 'matches', (passing as string[]).map(escapePattern));
}

function endOf(place: Place, given: unknown, side: keyof Span): unknown {
  const value =
    isList(given) || isRegExp(given) ? refuse(place, `needs one value, not ${show(given)}.`) : valueOf(place, given);
  if (!place.field.isBound(given)) {
    refuse(place, `needs a field with an order, and ${place.field.name} has none. Use $eq.`);
  }
  return (holdsDates(place) ? spanOf(given)?.[side] : undefined) ?? value;
}

function bound(place: Place, operator: string, given: unknown): Condition {
  if (isBlank(given)) return noConstraint(place.scope);
  const placeOf = placeFinder(place.field);
  if (placeOf) return listedBetween(place, placeOf, operator, [given]);
  return leafAt(place, operator, endOf(place, given, operators[operator]!.takes === 'start' ? 'first' : 'last'));
}

function between(place: Place, [low, high]: readonly unknown[]): Condition {
  if (isBlank(low)) return bound(place, '$lte', high);
  if (isBlank(high)) return bound(place, '$gte', low);
  const placeOf = placeFinder(place.field);
  if (placeOf) return listedBetween(place, placeOf, '$between', [low, high]);
  return leafAt(place, '$between', [endOf(place, low, 'first'), endOf(place, high, 'last')]);
}

/** The condition that the list at a place has an element which equals one of some dates, or one which does not. */
function hasElement(place: Place, dates: readonly unknown[], { isOther = false } = {}): Condition {
  const equals = equalsDates({ ...place, scope: { ...place.scope, paths: ROW }, reader: undefined }, dates);
  return leafAt(place, '$elemMatch', undefined, isOther ? not(equals) : equals);
}

function listCondition(place: Place, operator: string, given: readonly unknown[]): Condition {
  if (!holdsDates(place)) {
    return leafAt(
      place,
      operator,
      given.map((entry) => valueOf(place, entry)),
    );
  }
  if (operators[operator]!.takes === 'only') {
    return group('and', [leafAt(place, '$type', 'array'), not(hasElement(place, given, { isOther: true }))]);
  }
  if (given.length === 0) return parseGroup('or', [], place.scope);
  return group(
    'and',
    given.map((entry) => equalsDates(place, [entry])),
  );
}

function contains(place: Place, operator: string, given: unknown): Condition {
  // Spaces are a part of text like any other.
  if (place.field.type === 'text' && isString(given)) return leafAt(place, operator, given);
  return holdsDates(place) ? hasElement(place, [given]) : leafAt(place, operator, valueOf(place, given));
}

export function declaredLeaf(
  place: Place,
  operator: string,
  operand: unknown,
  { inner }: Pick<Leaf, 'inner'>,
): Condition {
  const list = operand as readonly unknown[];
  switch (operators[operator]!.takes) {
    case 'value':
      return equalsOneOf(place, operator, [operand]);
    case 'values':
      return equalsOneOf(place, operator, list);
    case 'patterns':
      return matchesOneOf(place, list as string[]);
    case 'start':
    case 'end':
      return bound(place, operator, operand);
    case 'bounds':
      return between(place, list);
    case 'part':
      return contains(place, operator, operand);
    case 'all':
    case 'only':
      return listCondition(place, operator, list);
    default:
      return leafAt(place, operator, operand, inner);
  }
}
