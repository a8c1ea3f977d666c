import type { Fields } from '../base/values.ts';
import { foldForSearch } from '../operators/search-terms.ts';
import { fail } from './errors.ts';
import { findField, type Field, type KnownField } from './fields.ts';
import { isStar, peek, splitToken, take, takeToken, toPattern, type Cursor, type Token } from './scanner.ts';
import { entriesFor, rangeFor, readEnds } from './values.ts';

const WORD = /(?:(?!!=)[^\s()"“:<>=])+/y;
const VALUE = /(?:(?!\.\.)[^\s()"“,])+/y;
const SIGN = /:(?:[<>]=?)?|\s*(?:[<>=]=?|!=)\s*/y;

const COMPARISONS: Record<string, string> = { '>': '$gt', '>=': '$gte', '<': '$lt', '<=': '$lte' };

/** Reads a word, a phrase, or a condition on a field. */
export function takeTerm(cursor: Cursor, known: readonly KnownField[] | undefined): Fields {
  const name =
    takeToken(cursor, WORD) ??
    fail(cursor.at, 'This sign needs a field before it, as in size:5 or size>5. To search for it, put it in quotes.');
  const sign = take(cursor, SIGN)?.trim();
  if (!sign) return searchFor(name);
  const field = findField(name, known);
  const comparison = COMPARISONS[sign.replace(':', '')];
  const condition = { [field.key]: comparison ? takeBound(cursor, comparison, field) : takeList(cursor, field) };
  if (peek(cursor, /[^\s)]/y))
    fail(cursor.at, 'The value ends before this sign. Put the value in quotes, or start another condition.');
  return sign === '!=' ? { $not: condition } : condition;
}

function searchFor(word: Token): Fields {
  const runs = splitToken(word, '*').filter(Boolean);
  const [text = ''] = runs;
  const folded = foldForSearch(text);
  // `$search` has no wildcard and no way to write a quote, but a string that stands for the whole row has both.
  if (runs.length > 1) return { $and: [toPattern(['', ...runs, ''])] };
  if (folded.includes('"')) return { $and: [toPattern(runs)] };
  return text ? { $search: /\s/.test(folded) ? `"${text}"` : text } : {};
}

function takeValue(cursor: Cursor): Token | undefined {
  if (peek(cursor, /[<>=]/y))
    fail(cursor.at, 'This sign cannot stand here. Compare with one of > >= < <= = !=, or put the value in quotes.');
  return takeToken(cursor, VALUE);
}

function missingValue(cursor: Cursor): never {
  const cure = peek(cursor, /\(/y)
    ? 'For one of several, write size:S,M'
    : 'Write it with no space before it, as in size:M or size:S,M';
  return fail(cursor.at, `A value is missing. ${cure}.`);
}

function takeBound(cursor: Cursor, operator: string, field: Field): Fields {
  const end = takeValue(cursor) ?? missingValue(cursor);
  if (peek(cursor, /,|\.\./y))
    fail(cursor.at, 'A comparison takes one value. Write numbers without commas, and a range as size:1..5.');
  return { [operator]: readEnds([end], field)[0] };
}

function takeList(cursor: Cursor, field: Field): unknown {
  const entries = [];
  do entries.push(...takeItem(cursor, field));
  while (take(cursor, /,/y));
  return entries.length > 1 ? entries : entries[0];
}

function takeItem(cursor: Cursor, field: Field): unknown[] {
  const first = takeValue(cursor);
  const dotsAt = cursor.at;
  const dots = take(cursor, /\.{2,}/y);
  if (!dots) return entriesFor(first ?? missingValue(cursor), field);
  const [low, high] = [first, takeValue(cursor)].map((end) => (end && !isStar(end) ? end : undefined));
  if (dots.length > 2 || !(low ?? high))
    fail(dotsAt, 'A range is written 1..5, 1.. or ..5. Put a value with several dots in a row in quotes.');
  return [rangeFor(low, high, field)];
}
