import { isList, isSet, listIn } from '../base/collections.ts';
import { isValueObject } from '../base/value-objects.ts';
import { definedKeys, hasTag, isArray, isPlainObject, isRecord, isString, type Fields } from '../base/values.ts';
import { checkNesting, checkObjectCount } from '../expression/limits.ts';
import type { Operator } from '../expression/operator.ts';
import { checkSpelling } from '../expression/settings.ts';
import { BOOLEAN, checkOption } from '../expression/validators.ts';
import { operatorForKey } from '../operators/table.ts';
import type { OmitEmptyOptions, WithoutEmpty } from '../types/index.ts';

/** Where a value stands. */
interface Place {
  /** The operator whose operand it is, or is an entry of. */
  readonly operator: Operator | undefined;
  /** Only at a field does `null` ask for something. A setting is a part of an operand, such as `days`. */
  readonly subject: 'row' | 'field' | 'setting';
  readonly depth: number;
  readonly options: OmitEmptyOptions;
  /** How many objects the whole expression has so far. */
  readonly total: { objects: number };
}

/**
 * Turns form state into an expression: drops conditions whose value or operand is `''`, `[]` or `undefined`, a `null`
 * that no operator could use, and the groups that this leaves empty. `0` and `false` stay. A number in place of the
 * options is ignored, so `list.map(omitEmpty)` works.
 *
 * @example omitEmpty({ name: '', price: { $gte: 0, $lte: null } }) // { price: { $gte: 0 } }
 */
export function omitEmpty<const E, DropNull extends boolean = false>(
  expression: E,
  options?: OmitEmptyOptions<DropNull> | number,
): WithoutEmpty<E, DropNull> {
  const top: Place = {
    // A list at the top is an `$or`.
    operator: operatorForKey('$or'),
    subject: 'row',
    depth: 0,
    options: readOptions(options),
    total: { objects: 0 },
  };
  // A form's model may be an instance of a class.
  const isModel = hasTag(expression, '[object Object]') && !isValueObject(expression);
  if (!isModel && !isArray(expression)) return trimmed(expression, top) as WithoutEmpty<E, DropNull>;
  return (prune(isModel ? { ...expression } : expression, top) ?? {}) as WithoutEmpty<E, DropNull>;
}

const OPTION_NAMES = ['dropNull', 'trim'];

function readOptions(options: unknown): OmitEmptyOptions {
  if (!isRecord(options)) return {};
  for (const name of definedKeys(options)) {
    if (OPTION_NAMES.includes(name)) checkOption(name, options[name], BOOLEAN);
    else checkSpelling(name, OPTION_NAMES);
  }
  return options;
}

const trimmed = (value: unknown, { options }: Place): unknown =>
  options.trim && isString(value) ? value.trim() : value;

const isBlank = (value: unknown, place: Place): boolean =>
  value === undefined || trimmed(value, place) === '' || listIn(value)?.length === 0;

/** Whether a part that cannot be `null` is yet to be filled in. */
const isUnset = (value: unknown, place: Place): boolean => value === null || isBlank(value, place);

function keepsNull({ operator, subject, options }: Place): boolean {
  // `$contains` could look for `null` in a list, but far more often stands behind a text box.
  return subject === 'field' && !options.dropNull && operator?.takes !== 'part' && !operator?.validate?.(null);
}

function placeOfKey(key: string, place: Place): Place {
  const operator = operatorForKey(key);
  return { ...place, operator, subject: subjectBelow(operator, place), depth: place.depth + 1 };
}

function subjectBelow(operator: Operator | undefined, { subject }: Place): Place['subject'] {
  if (subject === 'setting' || operator?.isLogical) return subject;
  if (operator?.inner === 'element') return 'row';
  const takesValues = !operator?.validate?.([null]);
  return takesValues ? 'field' : 'setting';
}

function countObject({ depth, total }: Place): void {
  total.objects += 1;
  checkNesting(depth, '');
  checkObjectCount(total.objects, '');
}

/** What remains of a value, or `undefined`. */
function prune(value: unknown, place: Place): unknown {
  if (value === null) return keepsNull(place) ? null : undefined;
  // Blank flags are flags too.
  if (place.operator?.adjusts) return value;
  if (isBlank(value, place)) return undefined;
  if (!isList(value) && !isPlainObject(value)) return trimmed(value, place);
  if (place.operator?.operand === 'value' || isSet(value)) return pruneWhole(value, place);
  countObject(place);
  return isArray(value) ? pruneList(value, place) : pruneObject(value, place);
}

/** An operand that is one value: it stays as it is, or goes altogether if a part that it needs is unset. */
function pruneWhole(operand: unknown, place: Place): unknown {
  const { operator, subject, options } = place;
  if (subject !== 'setting') {
    if (!options.trim || !isList(operand)) return operand;
    const entries = Array.from(operand, (entry) => trimmed(entry, place));
    return isSet(operand) ? new Set(entries) : entries;
  }
  const isGiven = ([key, part]: [string, unknown]): boolean =>
    !operator?.qualifiers?.includes(key) || !isUnset(part, place);
  const given = isPlainObject(operand)
    ? Object.fromEntries(Object.entries(operand).filter(isGiven))
    : listIn(operand)!.map((part) => trimmed(part, place));
  // Any other fault is left for the parser to report.
  return operator?.validate?.(given) && hasUnsetPart(given, place) ? undefined : given;
}

function hasUnsetPart(value: unknown, place: Place): boolean {
  if (!isArray(value) && !isPlainObject(value)) return isUnset(value, place);
  countObject(place);
  const parts = Object.values(value);
  return parts.length === 0 || parts.some((part) => hasUnsetPart(part, { ...place, depth: place.depth + 1 }));
}

function pruneList(list: readonly unknown[], place: Place): unknown[] | undefined {
  const holdsExpressions = place.operator?.operand === 'expressions';
  const pruneEntry = (entry: unknown): unknown => {
    // In a field's list `''` and `null` are values that someone ticked; among expressions they are blank inputs.
    const isTicked = !holdsExpressions && place.subject === 'field' && (entry === null || isString(entry));
    if (isTicked) return trimmed(entry, place);
    // The entry of an `$or` is an expression, and not the list that the operator asks for.
    if (entry === null) return prune(entry, { ...place, operator: undefined });
    return prune(entry, isArray(entry) ? { ...place, depth: place.depth + 1 } : place);
  };
  const kept = list.map(pruneEntry).filter((entry) => entry !== undefined);
  return kept.length > 0 ? kept : undefined;
}

/** A `$between` with an unset end is a bound on the other end alone. */
function withOpenEnds(fields: Fields, place: Place): Fields {
  const { $between, ...rest } = fields;
  if (!isArray($between) || $between.length !== 2 || !$between.some((end) => isUnset(end, place))) return fields;
  const bounds = { $gte: $between[0], $lte: $between[1] };
  const hasBoundsAlready = '$gte' in rest || '$lte' in rest;
  return hasBoundsAlready ? { ...rest, $and: [bounds, ...[rest.$and ?? []].flat()] } : { ...rest, ...bounds };
}

function pruneObject(fields: Fields, place: Place): Fields | undefined {
  const kept = new Map<string, unknown>();
  for (const [key, value] of Object.entries(withOpenEnds(fields, place))) {
    const rest = prune(value, placeOfKey(key, place));
    if (rest !== undefined) kept.set(key, rest);
  }
  for (const key of kept.keys()) {
    const adjusted = operatorForKey(key)?.adjusts;
    if (adjusted && !adjusted.some((name) => kept.has(name))) kept.delete(key);
  }
  const hasCondition = [...kept.keys()].some((key) => !place.operator?.qualifiers?.includes(key));
  return hasCondition ? Object.fromEntries(kept) : undefined;
}
