import type { Test, TestContext } from '../expression/operator.ts';
import { zoneNamed, type Zone } from '../expression/time-zone.ts';
import { isArray, isFunction, isObject, isPlainObject, isRegExp, isString, type Fields } from '../expression/values.ts';
import { dayOf, instantOf, isDateLike, isDateOnly } from './dates.ts';
import { regexTest } from './patterns.ts';

/** The test that a value exactly equals one of the entries. With `matchRegExps`, a RegExp entry matches text. */
export function equalsAny(entries: readonly unknown[], context: TestContext, matchRegExps?: boolean): Test {
  const zone = zoneNamed(context.settings.timeZone);
  const identical = new Set(entries);
  const dates: unknown[] = [];
  const tests: Test[] = [];
  for (const entry of entries) {
    if (entry === null) identical.add(undefined);
    else if (typeof entry === 'bigint') identical.add(Number(entry) == (entry as unknown) ? Number(entry) : entry);
    else if (Number.isInteger(entry)) identical.add(BigInt(entry as number));
    else if (entry instanceof Date) dates.push(entry);
    else if (isRegExp(entry))
      tests.push(matchRegExps ? regexTest(entry) : (value) => isRegExp(value) && `${value}` === `${entry}`);
    else if (isObject(entry)) tests.push(equalsObject(entry, context));
  }
  if (dates.length) tests.push(sameDateTest(dates, zone));

  const isoDates = entries.filter((entry) => isString(entry) && isDateLike(entry));
  const isOnIsoDate = isoDates.length ? sameDateTest(isoDates, zone) : undefined;
  return (value) => {
    if (identical.has(value)) return true;
    for (const test of tests) if (test(value)) return true;
    if (!isObject(value)) return false;
    if (value instanceof Date) return !!isOnIsoDate?.(value);
    return isFunction(value.equals) && entries.some((entry) => saysEqual(value, entry));
  };
}

/** Instants are compared, or calendar days where either side has no time. */
function sameDateTest(dates: readonly unknown[], zone: Zone): Test {
  const instants = new Set(dates.filter((date) => !isDateOnly(date)).map((date) => instantOf(date, zone)));
  const wholeDays = new Set(dates.filter(isDateOnly).map((date) => dayOf(date, zone)));
  const days = new Set(dates.map((date) => dayOf(date, zone)));
  return (value) =>
    isDateOnly(value)
      ? days.has(dayOf(value, zone))
      : instants.has(typeof value === 'number' ? value : instantOf(value, zone)) ||
        (wholeDays.size > 0 && wholeDays.has(dayOf(value, zone)));
}

function saysEqual(holder: Fields, other: unknown): boolean {
  try {
    return other != null && !!(holder.equals as Test)(other);
  } catch {
    // Decimals and buffers throw when they meet a value of another kind.
    return false;
  }
}

const definedKeys = (fields: Fields): string[] => Object.keys(fields).filter((key) => fields[key] !== undefined);

function equalsObject(operand: Fields, context: TestContext): Test {
  if (isFunction(operand.equals)) return (value) => saysEqual(operand, value);
  const isList = isArray(operand);
  if (!isList && !isPlainObject(operand)) return () => false;
  const keys = definedKeys(operand);
  const tests = keys.map((key) => equalsAny([operand[key]], context));
  return (value) =>
    (isList ? isArray(value) && value.length === operand.length : isPlainObject(value)) &&
    keys.every((key, at) => (value as Fields)[key] !== undefined && tests[at]!((value as Fields)[key])) &&
    definedKeys(value as Fields).length === keys.length;
}

/** Whether an operand can be compared: no symbol and no invalid date at any depth. It must be free of cycles. */
export const isComparable = (operand: unknown): boolean =>
  isArray(operand) || isPlainObject(operand)
    ? Object.values(operand).every(isComparable)
    : operand instanceof Date
      ? isDateLike(operand)
      : typeof operand !== 'symbol';
