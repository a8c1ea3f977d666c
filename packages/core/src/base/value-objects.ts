// The dates and decimals of other libraries, recognised by their public methods.
import { attempt } from './attempt.ts';
import { tagOf } from './collections.ts';
import { isFunction, isObject, type Fields } from './values.ts';

const call = (holder: Fields, method: string, ...given: unknown[]): unknown =>
  (holder[method] as (...given: unknown[]) => unknown)(...given);

/** An entity may have a `toNumber` too, but does not print as its value. */
export function isDecimal(value: unknown): value is Fields {
  if (!isObject(value) || !isFunction(value.toNumber)) return false;
  return value.toString !== Object.prototype.toString || value.valueOf !== Object.prototype.valueOf;
}

/** A whole number that is too large for a number to hold exactly becomes a bigint. */
function numberOfDecimal(decimal: Fields): unknown {
  const number = attempt(() => call(decimal, 'toNumber'));
  if (typeof number === 'number' && !(Math.abs(number) > Number.MAX_SAFE_INTEGER)) return number;
  const digits = String(isFunction(decimal.toFixed) && Number.isFinite(number) ? call(decimal, 'toFixed') : decimal);
  return /^-?\d+$/.test(digits) ? BigInt(digits) : (number ?? decimal);
}

/** Temporal's plain types name no instant, so they become ISO text without an offset. */
function plainTemporal(value: Fields, tag: string): unknown {
  if (typeof value.epochMilliseconds === 'number') return new Date(value.epochMilliseconds);
  if (!tag.startsWith('Temporal.Plain')) return value;
  return String(isFunction(value.withCalendar) ? call(value, 'withCalendar', 'iso8601') : value);
}

/** The `Date`, ISO text, number or bigint that a value object stands for. Any other value is returned as it is. */
export function plainValue(value: unknown): unknown {
  if (!isObject(value) || value instanceof Date) return value;
  if (isFunction(value.toDate)) {
    // Firestore has `toMillis`, and dayjs and Moment are their milliseconds. An entity's `toDate` may mean its end.
    if (isFunction(value.toMillis) || typeof value.valueOf() === 'number') return call(value, 'toDate');
  }
  if (isFunction(value.toJSDate)) return call(value, 'toJSDate');
  if (isDecimal(value as unknown)) return numberOfDecimal(value);
  const tag = tagOf(value);
  return typeof tag === 'string' && tag.startsWith('Temporal.') ? plainTemporal(value, tag) : value;
}

export const isValueObject = (value: unknown): boolean => isObject(value) && plainValue(value) !== value;
