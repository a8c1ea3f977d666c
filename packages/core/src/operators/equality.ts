import { attempt } from '../base/attempt.ts';
import type { Shortcut, Test, TestContext } from '../expression/operator.ts';
import { definedKeys } from '../expression/rules.ts';
import { zoneNamed, type Zone } from '../base/time-zone.ts';
import {
  isArray,
  isDate,
  isFiniteNumber,
  isFunction,
  isNumeric,
  isObject,
  isPlainObject,
  isRegExp,
  isString,
  type Fields,
} from '../base/values.ts';
import { dayOf, instantOf, isDateLike, isDateOnly } from '../base/dates.ts';
import { regexTest } from './patterns.ts';

/** The test that a value exactly equals one of the entries. With `matchRegExps`, a RegExp entry matches text. */
export function equalsAny(entries: readonly unknown[], context: TestContext, matchRegExps?: boolean): Shortcut {
  const zone = zoneNamed(context.settings.timeZone);
  const identical = new Set(entries);
  const tests: Test[] = [];
  for (const entry of entries) {
    if (entry === null) identical.add(undefined);
    else if (Number.isInteger(entry)) identical.add(BigInt(entry as number));
    else if (isNumeric(entry) && Number(entry) == entry) identical.add(Number(entry));
    else if (isObject(entry) && !isDate(entry))
      tests.push(matchRegExps && isRegExp(entry) ? regexTest(entry) : equalsObject(entry, context));
  }
  if (entries.some(isDate)) tests.push(sameDateTest(entries.filter(isDate), zone));

  let isOnDate: Test | undefined;
  const test: Shortcut = (value) =>
    identical.has(value) ||
    (tests.length > 0 && tests.some((equals) => equals(value))) ||
    (isDate(value)
      ? (isOnDate ??= sameDateTest(entries.filter(isDateLike), zone))(value)
      : isObject(value) && isFunction(value.equals) && entries.some((entry) => saysEqual(value, entry)));

  const [only] = entries;
  if (entries.length === 1) {
    if (isString(only)) test.text = only;
    if (isFiniteNumber(only)) test.low = test.high = only;
  }
  return test;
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
  return (value) =>
    isDateOnly(value)
      ? days.has(dayOf(value, zone))
      : instants.has(typeof value === 'number' ? value : instantOf(value, zone)) || wholeDays.has(dayOf(value, zone));
}

/** Decimals and buffers throw when they meet a value of another kind. */
const saysEqual = (holder: Fields, other: unknown): boolean =>
  other != null && (attempt(() => (holder.equals as Test)(other)) ?? false);

function equalsObject(operand: Fields, context: TestContext): Test {
  if (isFunction(operand.equals)) return (value) => saysEqual(operand, value);
  if (!isArray(operand) && !isPlainObject(operand)) return (value) => isRegExp(value) && `${value}` === `${operand}`;
  const keys = definedKeys(operand);
  const tests = keys.map((key) => equalsAny([(operand as Fields)[key]], context));
  return (value) =>
    (isArray(operand) ? isArray(value) && value.length === operand.length : isPlainObject(value)) &&
    keys.every((key, at) => (value as Fields)[key] !== undefined && tests[at]!((value as Fields)[key])) &&
    definedKeys(value).length === keys.length;
}
