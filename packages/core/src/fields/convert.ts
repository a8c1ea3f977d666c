// Each converter returns a clean value as it is. It keeps `null`, and gives `undefined` for what it cannot read.
import { isList, listIn } from '../base/collections.ts';
import { numberInText } from '../base/number-text.ts';
import { toPoint } from '../base/points.ts';
import { isDecimal, plainValue } from '../base/value-objects.ts';
import { isNullish, isNumeric, isObject, isString, isValidDate } from '../base/values.ts';
import type { ValueType } from '../expression/declaration.ts';
import { spanOf, toDate } from './dates.ts';

export type Convert = (value: unknown) => unknown;

export function isBlankText(text: string): boolean {
  const first = text.charCodeAt(0);
  const startsWithAsciiLetterOrSign = first > 0x20 && first < 0x7f;
  return !startsWithAsciiLetterOrSign && text.trim() === '';
}

export const isBlank = (value: unknown): boolean => isNullish(value) || (isString(value) && isBlankText(value));

const keepingNull =
  (convert: Convert): Convert =>
  (value) =>
    value === null ? null : convert(value);

function toNumber(given: unknown): number | bigint | undefined {
  const value = plainValue(given);
  if (!isString(value)) return isNumeric(value) ? value : undefined;
  const number = numberInText(value);
  const losesDigits = number !== undefined && !Number.isSafeInteger(number) && /^\s*[+-]?\d+\s*$/.test(value);
  return losesDigits ? BigInt(value) : number;
}

export function toText(given: unknown): string | undefined {
  if (isString(given)) return isBlankText(given) ? undefined : given;
  if (isDecimal(given)) return String(given);
  const value = plainValue(given);
  if (isString(value) || isNumeric(value) || typeof value === 'boolean') return String(value);
  return isValidDate(value) ? value.toISOString() : undefined;
}

export function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value;
  const word = toText(value)?.trim() ?? '';
  if (/^(true|t|yes|y|on|1)$/i.test(word)) return true;
  return /^(false|f|no|n|off|0)$/i.test(word) ? false : undefined;
}

function pointAt(latitude: unknown, longitude: unknown): unknown {
  const lng = Number(toNumber(longitude));
  const wrapped = Math.abs(lng) > 180 ? lng - 360 * Math.round(lng / 360) : lng;
  return toPoint({ lat: Number(toNumber(latitude)), lng: wrapped });
}

/** Also reads coordinates that are text, and `'52.5, 13.4'` with the latitude first. */
export function toCleanPoint(value: unknown): unknown {
  if (isString(value)) {
    const parts = value.split(',');
    return parts.length === 2 ? pointAt(parts[0], parts[1]) : undefined;
  }
  if (!isObject(value)) return undefined;
  if (toPoint(value)) return value;
  const geoJson = value.type === 'Point' ? listIn(value.coordinates) : undefined;
  if (geoJson) return pointAt(geoJson[1], geoJson[0]);
  return pointAt(value.lat ?? value.latitude, value.lng ?? value.lon ?? value.longitude);
}

/** In a row, a month or a year is its first day. */
const toDateOrFirstDay: Convert = (value) => spanOf(value)?.first ?? toDate(value);

export const CONVERTERS: Readonly<Record<ValueType, Convert>> = {
  text: keepingNull(toText),
  number: keepingNull(toNumber),
  boolean: keepingNull(toBoolean),
  date: keepingNull(toDateOrFirstDay),
  timestamp: keepingNull(toDateOrFirstDay),
  point: keepingNull(toCleanPoint),
  jsonb: (value) => value,
};

/** The commonest shape of a point. */
function isLatLng(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { lat, lng } = value;
  return typeof lat === 'number' && typeof lng === 'number' && Math.abs(lat) <= 90 && Math.abs(lng) <= 180;
}

/** A quick test that most values pass, and that spares them the converter. Date text has to be parsed, so it fails. */
export function isObviouslyClean(value: unknown, type: ValueType): boolean {
  if (typeof value === 'number') return type === 'number' && !Number.isNaN(value);
  if (typeof value === 'string') return type === 'text' && !isBlankText(value);
  if (typeof value === 'boolean') return type === 'boolean';
  if (type === 'point') return isLatLng(value);
  return (type === 'date' || type === 'timestamp') && value instanceof Date && !Number.isNaN(value.getTime());
}

const A_DATE = 'a valid Date, or ISO text such as "2024-02" or "2024-02-29T15:00Z"';

/** What an error asks for. */
export const EXPECTED: Readonly<Record<ValueType, string>> = {
  text: 'text',
  number: 'a number',
  boolean: 'true or false',
  date: A_DATE,
  timestamp: A_DATE,
  point: 'a point',
  jsonb: 'any value',
};

/** A copy of a list with its elements converted, and those of the lists in it, however deep or cyclic. */
function convertList(list: Iterable<unknown>, convert: Convert): unknown[] {
  const copies = new Map<Iterable<unknown>, unknown[]>([[list, []]]);
  // A Map's loop also visits what is added on the way.
  for (const [original, copy] of copies) {
    for (const element of original) {
      if (isList(element) && !copies.has(element)) copies.set(element, []);
      copy.push(isList(element) ? copies.get(element) : convert(element));
    }
  }
  return copies.get(list)!;
}

/** Makes the function that converts what a row holds at a field. With `wraps`, a lone value becomes a list of one. */
export function valueConverter(type: ValueType, wraps: boolean): Convert {
  const convert = CONVERTERS[type];
  const isClean = (element: unknown): boolean => isObviouslyClean(element, type) || convert(element) === element;
  return (value) => {
    if (!wraps && isObviouslyClean(value, type)) return value;
    const list = listIn(value);
    if (list) return list.every(isClean) ? value : convertList(value as Iterable<unknown>, convert);
    const converted = convert(value);
    return wraps && !isNullish(converted) ? [converted] : converted;
  };
}
