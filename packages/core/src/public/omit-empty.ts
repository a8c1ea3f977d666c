import { isArray, isPlainObject, type Fields } from '../base/values.ts';
import { checkNesting, checkObjectCount } from '../expression/limits.ts';
import type { Operator } from '../expression/operator.ts';
import { operatorForKey } from '../operators/table.ts';
import type { WithoutEmpty } from '../types/index.ts';

/** Where a value stands. */
interface Place {
  /** The operator whose operand it is, or is an entry of. */
  readonly operator: Operator | undefined;
  readonly depth: number;
  /** How many objects the whole expression has so far. */
  readonly total: { objects: number };
}

/**
 * Turns form state into an expression: drops conditions whose value or operand is `''`, `[]` or `undefined`, and the
 * groups that this leaves empty. `null`, `0` and `false` stay.
 *
 * @example omitEmpty({ name: '', price: { $gte: 0, $lte: undefined } }) // { price: { $gte: 0 } }
 */
export function omitEmpty<const E>(expression: E): WithoutEmpty<E> {
  if (!isArray(expression) && !isPlainObject(expression)) return expression as WithoutEmpty<E>;
  // A list at the top is an `$or`.
  const top: Place = { operator: operatorForKey('$or'), depth: 0, total: { objects: 0 } };
  return (prune(expression, top) ?? {}) as WithoutEmpty<E>;
}

const isBlank = (value: unknown): boolean =>
  value === undefined || value === '' || (isArray(value) && value.length === 0);

/** What remains of a value, or `undefined`. */
function prune(value: unknown, place: Place): unknown {
  // Blank flags are flags too.
  if (place.operator?.adjusts) return value;
  if (isBlank(value)) return undefined;
  if (place.operator?.operand === 'value' || !(isArray(value) || isPlainObject(value))) return value;
  place.total.objects += 1;
  checkNesting(place.depth, '');
  checkObjectCount(place.total.objects, '');
  return isArray(value) ? pruneList(value, place) : pruneObject(value, place);
}

function pruneList(list: readonly unknown[], place: Place): unknown[] | undefined {
  const pruneEntry = (entry: unknown): unknown => {
    // In a field's list `''` is a value that someone ticked; among expressions it is a blank search box.
    if (entry === '' && place.operator?.operand !== 'expressions') return entry;
    return prune(entry, isArray(entry) ? { ...place, depth: place.depth + 1 } : place);
  };
  const kept = list.map(pruneEntry).filter((entry) => entry !== undefined);
  return kept.length > 0 ? kept : undefined;
}

/** A `$between` with a blank end is a bound on the other end alone. */
function withOpenEnds(fields: Fields): Fields {
  const { $between, ...rest } = fields;
  if (!isArray($between) || $between.length !== 2 || !$between.some(isBlank)) return fields;
  const bounds = { $gte: $between[0], $lte: $between[1] };
  const hasBoundsAlready = '$gte' in rest || '$lte' in rest;
  return hasBoundsAlready ? { ...rest, $and: [bounds, ...[rest.$and ?? []].flat()] } : { ...rest, ...bounds };
}

function pruneObject(fields: Fields, { operator, depth, total }: Place): Fields | undefined {
  const kept = new Map<string, unknown>();
  for (const [key, value] of Object.entries(withOpenEnds(fields))) {
    const rest = prune(value, { operator: operatorForKey(key), depth: depth + 1, total });
    if (rest !== undefined) kept.set(key, rest);
  }
  for (const key of kept.keys()) {
    const adjusted = operatorForKey(key)?.adjusts;
    if (adjusted && !adjusted.some((name) => kept.has(name))) kept.delete(key);
  }
  const hasCondition = [...kept.keys()].some((key) => !operator?.qualifiers?.includes(key));
  return hasCondition ? Object.fromEntries(kept) : undefined;
}
