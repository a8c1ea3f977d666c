import { show } from '../base/print.ts';
import type { Fields } from '../base/values.ts';
import { isDateLike } from '../base/dates.ts';
import { fail } from './errors.ts';
import type { Field, Kind } from './fields.ts';
import { isStar, splitToken, toPattern, type Token } from './scanner.ts';

function numberIn(text: string): number | bigint | undefined {
  if (/^[+-]?\d+$/.test(text) && !Number.isSafeInteger(+text)) return BigInt(text);
  return /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(+text) ? +text : undefined;
}

/** For each kind: the value that a text spells, if any, and what to write if it spells none. */
const READERS: Record<Kind, readonly [read: (text: string) => unknown, expected: string]> = {
  text: [(text) => text, 'text'],
  number: [numberIn, 'a number such as 42 or -1.5'],
  boolean: [(text) => (/^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined), 'true or false'],
  date: [(text) => (isDateLike(text) ? text : undefined), 'a date such as 2025-06-30 or 2025-06-30T12:00Z'],
};

function refuse(token: Token, field: Field, complaint: string): never {
  return fail(token.position, `${show(field.key)} ${complaint}.`, 'INVALID_OPERAND', field.key);
}

function readAs(kind: Kind, token: Token, field: Field): unknown {
  const [read, expected] = READERS[kind];
  return read(token.text) ?? refuse(token, field, `needs ${expected}, not ${show(token.text)}`);
}

/** What a value looks like. A leading zero or `+` marks a postcode or a phone number. */
function kindByLook({ text, hasQuotes }: Token): Kind {
  if (hasQuotes) return 'text';
  if (!/^(\+|0\d)/.test(text) && numberIn(text) !== undefined) return 'number';
  return /^(true|false)$/i.test(text) ? 'boolean' : isDateLike(text) ? 'date' : 'text';
}

/** The entries of a field's list that find one value. */
export function entriesFor(token: Token, field: Field): unknown[] {
  if (isStar(token)) return [{ $isEmpty: false }];
  const kind = field.kind ?? kindByLook(token);
  if (kind === 'text') return [toPattern(splitToken(token, '*'))];
  const value = readAs(kind, token, field);
  // Unlike `$eq`, a range also finds the ISO strings that spell the same day or instant differently.
  if (kind === 'date') return [{ $between: [value, value] }];
  return field.kind ? [value] : [token.text, value];
}

function kindOfEnds(ends: readonly Token[]): Kind {
  // A slip in a date must not turn into a comparison of text.
  if (ends.some((end) => !end.hasQuotes && /^\d{4}-\d\d?-\d\d?(T|$)/.test(end.text))) return 'date';
  const isCode = (end: Token): boolean => end.hasQuotes || (/^\d+$/.test(end.text) && kindByLook(end) === 'text');
  return !ends.some(isCode) && ends.some((end) => kindByLook(end) === 'number') ? 'number' : 'text';
}

/** The values of the one or two ends of a comparison or range, all of one kind. */
export function readEnds(ends: readonly Token[], field: Field): unknown[] {
  const kind = field.kind ?? kindOfEnds(ends);
  return ends.map((end) => {
    if (kind === 'boolean') refuse(end, field, 'has no order. Write a colon and then true or false');
    if (splitToken(end, '*').length > 1)
      refuse(end, field, 'cannot be compared with a *. Remove it, or put it in quotes');
    return readAs(kind, end, field);
  });
}

/** The operators for `low..high`, of which at least one is given. */
export function rangeFor(low: Token | undefined, high: Token | undefined, field: Field): Fields {
  const ends = readEnds(
    [low, high].filter((end) => end !== undefined),
    field,
  );
  return low && high ? { $between: ends } : { [low ? '$gte' : '$lte']: ends[0] };
}
