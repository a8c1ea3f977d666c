import { show } from '../base/print.ts';
import { isString, type Fields } from '../base/values.ts';
import { isDateLike } from '../base/dates.ts';
import { fail } from './errors.ts';
import type { Field, Kind } from './fields.ts';
import { isStar, splitToken, toPattern, type Token } from './scanner.ts';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;
/** Also a date with a slip in it, such as a month of one digit. */
const ROUGH_DATE = /^\d{4}-\d\d?-\d\d?(T|$)/;

function parseNumber(text: string): number | bigint | undefined {
  const number = Number(text);
  if (INTEGER.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return DECIMAL.test(text) && Number.isFinite(number) ? number : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  if (/^true$/i.test(text)) return true;
  if (/^false$/i.test(text)) return false;
  return undefined;
}

interface ValueParser {
  /** The value that a text stands for, or `undefined` if it is not of this kind. */
  readonly parse: (text: string) => unknown;
  /** For the message, when it is not. */
  readonly expected: string;
}

const PARSERS: Record<Kind, ValueParser> = {
  text: { parse: (text) => text, expected: 'text' },
  number: { parse: parseNumber, expected: 'a number such as 42 or -1.5' },
  boolean: { parse: parseBoolean, expected: 'true or false' },
  date: {
    parse: (text) => (isDateLike(text) ? text : undefined),
    expected: 'a date such as 2025-06-30 or 2025-06-30T12:00Z',
  },
  point: { parse: () => undefined, expected: 'a * to ask whether it has a position' },
};

/** A declaration also takes a month or a year for a date, and the engine gives it its span. */
function parserFor(kind: Kind, field: Field): ValueParser {
  const { declared } = field;
  if (field.kind !== 'date' || !declared) return PARSERS[kind];
  return {
    parse: (text) => (isDateLike(text) || (/^\d{4}(-|$)/.test(text) && declared.isBound(text)) ? text : undefined),
    expected: 'a date such as 2025, 2025-06, 2025-06-30 or 2025-06-30T12:00Z',
  };
}

function refuse(token: Token, field: Field, message: string): never {
  fail(token.position, `${show(field.key)} ${message}.`, 'INVALID_OPERAND', field.key);
}

function readAs(kind: Kind, token: Token, field: Field): unknown {
  const { parse, expected } = parserFor(kind, field);
  const value = parse(token.text);
  if (value === undefined) refuse(token, field, `needs ${expected}, not ${show(token.text)}`);
  return value;
}

/** The kind of a value whose field declares none. */
function inferKind({ text, hasQuotes }: Token): Kind {
  if (hasQuotes) return 'text';
  const isPostcodeOrPhone = /^(\+|0\d)/.test(text);
  if (!isPostcodeOrPhone && parseNumber(text) !== undefined) return 'number';
  if (parseBoolean(text) !== undefined) return 'boolean';
  return isDateLike(text) ? 'date' : 'text';
}

/** The conditions that find one value in a field. Any of them may match. */
export function alternativesFor(token: Token, field: Field): unknown[] {
  if (isStar(token)) return [{ $isEmpty: false }];
  const kind = field.kind ?? inferKind(token);
  if (kind === 'text') return [toPattern(splitToken(token, '*'))];
  const value = readAs(kind, token, field);
  // Unlike `$eq`, a range also finds the ISO strings that spell the same day or instant differently.
  if (kind === 'date') return [{ $between: [value, value] }];
  // A field without a declared kind may hold the value as text.
  return field.kind ? [value] : [token.text, value];
}

/** Quoted text, or digits that are no number, such as the postcode `01234`. */
const isCode = (token: Token): boolean => token.hasQuotes || (/^\d+$/.test(token.text) && inferKind(token) === 'text');

function inferKindOfBounds(bounds: readonly Token[]): Kind {
  // A slip in a date must be an error, and not turn into a comparison of text.
  if (bounds.some((bound) => !bound.hasQuotes && ROUGH_DATE.test(bound.text))) return 'date';
  if (bounds.some(isCode)) return 'text';
  return bounds.some((bound) => inferKind(bound) === 'number') ? 'number' : 'text';
}

/** Only a listed value has a place in a listed order. As in the rest of a query, it may be typed in any case. */
function listedBound(value: unknown, token: Token, field: Field): unknown {
  const listed = field.declared?.values?.map((entry) => entry.value);
  if (!listed || listed.includes(value)) return value;
  const inOtherCase = listed.find((entry) => isString(entry) && entry.toLowerCase() === token.text.toLowerCase());
  if (inOtherCase !== undefined) return inOtherCase;
  if (!field.declared!.isBound(value)) refuse(token, field, `needs one of ${show(listed)}, not ${show(token.text)}`);
  return value;
}

/** The values of the one or two bounds of a comparison or range, all of one kind. */
export function readBounds(bounds: readonly Token[], field: Field): unknown[] {
  const kind = field.kind ?? inferKindOfBounds(bounds);
  return bounds.map((bound) => {
    if (kind === 'boolean') refuse(bound, field, 'has no order. Write a colon and then true or false');
    const hasWildcard = splitToken(bound, '*').length > 1;
    if (hasWildcard) refuse(bound, field, 'cannot be compared with a *. Remove it, or put it in quotes');
    return listedBound(readAs(kind, bound, field), bound, field);
  });
}

/** The operators for `low..high`, of which at least one is given. */
export function rangeFor(low: Token | undefined, high: Token | undefined, field: Field): Fields {
  const given = [low, high].filter((bound) => bound !== undefined);
  const values = readBounds(given, field);
  if (low && high) return { $between: values };
  return low ? { $gte: values[0] } : { $lte: values[0] };
}
