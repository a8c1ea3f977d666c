import type { WithoutEmpty } from '../types/index.ts';
import { checkNesting, checkObjectCount } from '../expression/limits.ts';
import { isArray, isPlainObject, type Fields } from '../base/values.ts';

const GROUPS = ['$and', '$or', '$nor'];

/** Operators whose object or list is one value, and not more conditions. */
const TAKES_A_VALUE = [
  '$eq',
  '$ne',
  '$in',
  '$nin',
  '$all',
  '$containedBy',
  '$contains',
  '$between',
  '$mod',
  '$near',
  '$geoBox',
  '$geoPolygon',
  '$timeOfDay',
];

/** The keys that only qualify another, by the operator that holds them: alone they are no condition. */
const QUALIFIERS: Record<string, readonly string[]> = {
  $age: ['unit'],
  $dayOfWeek: ['timezone'],
  $search: ['fields', 'fuzzy'],
};

/**
 * Turns form state into an expression: drops conditions whose value or operand is `''`, `[]` or `undefined`, and the
 * groups that this leaves empty. `null`, `0` and `false` stay.
 *
 * @example omitEmpty({ name: '', price: { $gte: 0, $lte: undefined } }) // { price: { $gte: 0 } }
 */
export function omitEmpty<const E>(expression: E): WithoutEmpty<E> {
  if (!isArray(expression) && !isPlainObject(expression)) return expression as WithoutEmpty<E>;
  return (prune(expression, '$or', 0, { objects: 0 }) ?? {}) as WithoutEmpty<E>;
}

const isBlank = (value: unknown): boolean => value === undefined || value === '' || (isArray(value) && !value.length);

interface Tally {
  objects: number;
}

/** What remains of the value at a key, or `undefined`. */
function prune(value: unknown, key: string, depth: number, tally: Tally): unknown {
  if (key === '$options') return value;
  if (isBlank(value)) return undefined;
  if (TAKES_A_VALUE.includes(key) || !(isArray(value) || isPlainObject(value))) return value;
  checkNesting(depth, '');
  checkObjectCount(++tally.objects, '');
  return isArray(value) ? pruneList(value, key, depth, tally) : pruneObject(value, key, depth, tally);
}

function pruneList(list: readonly unknown[], key: string, depth: number, tally: Tally): unknown[] | undefined {
  // In a field's list `''` is a value that someone ticked; in a group it is a blank search box.
  const kept = list
    .map((entry) => (entry === '' && !GROUPS.includes(key) ? entry : prune(entry, key, depth + +isArray(entry), tally)))
    .filter((entry) => entry !== undefined);
  return kept.length ? kept : undefined;
}

/** A `$between` with a blank end is a bound on the other end alone. */
function withOpenEnds(fields: Fields): Fields {
  const { $between, ...rest } = fields;
  if (!isArray($between) || $between.length !== 2 || !$between.some(isBlank)) return fields;
  const bounds = { $gte: $between[0], $lte: $between[1] };
  return '$gte' in rest || '$lte' in rest
    ? { ...rest, $and: [bounds, ...[rest.$and ?? []].flat()] }
    : { ...rest, ...bounds };
}

function pruneObject(fields: Fields, holder: string, depth: number, tally: Tally): Fields | undefined {
  const kept = Object.entries(withOpenEnds(fields))
    .map(([key, value]) => [key, prune(value, key, depth + 1, tally)] as const)
    .filter(([, value]) => value !== undefined);
  const hasPattern = kept.some(([key]) => key === '$regex' || key === '$match');
  const entries = kept.filter(([key]) => hasPattern || key !== '$options');
  const qualifiers = Object.hasOwn(QUALIFIERS, holder) ? QUALIFIERS[holder]! : [];
  return entries.some(([key]) => !qualifiers.includes(key)) ? Object.fromEntries(entries) : undefined;
}
