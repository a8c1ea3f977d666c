import { attempt } from '../base/attempt.ts';
import { listIn } from '../base/collections.ts';
import { dayOf, instantOf, isDateLike, isDateOnly } from '../base/dates.ts';
import { zoneNamed, type Zone } from '../base/time-zone.ts';
import { isDecimal, isValueObject, plainValue } from '../base/value-objects.ts';
import {
  definedKeys,
  isArray,
  isDate,
  isFunction,
  isNullish,
  isObject,
  isPlainObject,
  isRegExp,
  type Fields,
} from '../base/values.ts';
import type { Test, TestContext } from '../expression/operator.ts';
import { regexTest } from './patterns.ts';

/** The entries, and what equals them without being identical: a missing value for `null`, a bigint for its number. */
function identicalValues(entries: readonly unknown[]): Set<unknown> {
  const values = new Set(entries);
  for (const entry of entries) {
    if (entry === null) values.add(undefined);
    else if (Number.isInteger(entry)) values.add(BigInt(entry as number));
    else if (typeof entry === 'bigint' && fitsNumber(entry)) values.add(Number(entry));
  }
  return values;
}

const fitsNumber = (value: bigint): boolean => Number.isFinite(Number(value)) && BigInt(Number(value)) === value;

const isExactDecimal = (value: unknown): boolean => isDecimal(value) && isFunction(value.equals);

/** The test that a value exactly equals one of the entries. With `matchRegExps`, a RegExp entry matches text. */
export function equalsAny(
  given: readonly unknown[],
  context: TestContext,
  options: { matchRegExps?: boolean } = {},
): Test {
  const zone = zoneNamed(context.settings.timeZone);
  const entries = [...given, ...given.filter(isValueObject).map(plainValue)];
  const identical = identicalValues(entries);
  const tests = entries
    .filter((entry): entry is Fields => isObject(entry) && !isDate(entry))
    .map((entry) => (options.matchRegExps && isRegExp(entry) ? regexTest(entry) : equalsObject(entry, context)));
  if (entries.some(isDate)) tests.push(sameDateTest(entries.filter(isDate), zone));

  // Most rows hold no `Date` and no value object, so the tests for them are made when the first one does.
  let equalsDate: Test | undefined;
  let equalsPlainValue: Test | undefined;
  return (value) => {
    if (identical.has(value)) return true;
    if (tests.length > 0 && tests.some((equals) => equals(value))) return true;
    if (!isObject(value)) return false;
    if (isDate(value)) {
      equalsDate ??= sameDateTest(entries.filter(isDateLike), zone);
      return equalsDate(value);
    }
    const plain = plainValue(value);
    if (plain !== value) {
      // Two decimals have been compared above, with all their digits.
      equalsPlainValue ??= equalsAny(given.filter((entry) => !isExactDecimal(entry)).map(plainValue), context, options);
      if (equalsPlainValue(plain)) return true;
    }
    return isFunction(value.equals) && given.some((entry) => callEquals(value, entry));
  };
}

/** Instants are compared, or calendar days where either side has no time. */
function sameDateTest(dates: readonly unknown[], zone: Zone): Test {
  const instants = new Set<number>();
  const wholeDays = new Set<number>();
  const days = new Set<number>();
  for (const date of dates) {
    days.add(dayOf(date, zone));
    if (isDateOnly(date)) wholeDays.add(dayOf(date, zone));
    else instants.add(instantOf(date, zone));
  }
  return (value) => {
    if (isDateOnly(value)) return days.has(dayOf(value, zone));
    const instant = typeof value === 'number' ? value : instantOf(value, zone);
    return instants.has(instant) || wholeDays.has(dayOf(value, zone));
  };
}

/** Asks an object's own `equals`. Those of decimals and buffers throw when they meet a value of another kind. */
const callEquals = (holder: Fields, other: unknown): boolean =>
  !isNullish(other) && Boolean(attempt(() => (holder.equals as Test)(other)));

function equalsObject(operand: Fields, context: TestContext): Test {
  if (isFunction(operand.equals)) return (value) => callEquals(operand, value);
  const list = listIn(operand);
  if (!list && !isPlainObject(operand)) return (value) => isRegExp(value) && String(value) === String(operand);

  const parts = (list ?? operand) as Fields;
  const keys = definedKeys(parts);
  const tests = keys.map((key) => equalsAny([parts[key]], context));
  const hasSameForm = (value: unknown): value is Fields =>
    list ? isArray(value) && value.length === list.length : isPlainObject(value);
  return (given) => {
    const value = listIn(given) ?? given;
    return (
      hasSameForm(value) &&
      keys.every((key, at) => value[key] !== undefined && tests[at]!(value[key])) &&
      definedKeys(value).length === keys.length
    );
  };
}
