import type { Fields } from '../base/values.ts';
import { foldForSearch } from '../operators/search-terms.ts';
import { fail } from './errors.ts';
import { findField, type Field, type KnownField } from './fields.ts';
import { isStar, peek, splitToken, take, takeToken, toPattern, type Cursor, type Token } from './scanner.ts';
import { alternativesFor, rangeFor, readBounds } from './values.ts';

/** Runs up to a space, a parenthesis, a quote or a sign. A `!` ends it only as part of `!=`. */
const WORD = /(?:(?!!=)[^\s()"“:<>=])+/y;
/** Runs up to a space, a parenthesis, a quote, a comma or the `..` of a range. */
const VALUE = /(?:(?!\.\.)[^\s()"“,])+/y;
/** A colon, which a comparison may follow, or a comparison alone, which may have spaces around it. */
const SIGN = /:(?:[<>]=?)?|\s*(?:[<>=]=?|!=)\s*/y;

const COMPARISONS: Record<string, string> = { '>': '$gt', '>=': '$gte', '<': '$lt', '<=': '$lte' };

/** Reads a word, a phrase, or a condition on a field. */
export function takeTerm(cursor: Cursor, known: readonly KnownField[] | undefined): Fields {
  const name = takeToken(cursor, WORD);
  if (!name) {
    fail(
      cursor.position,
      'This sign needs a field before it, as in size:5 or size>5. To search for it, put it in quotes.',
    );
  }
  const sign = take(cursor, SIGN)?.trim();
  if (!sign) return searchFor(name, known);

  const field = findField(name, known);
  const operator = COMPARISONS[sign.replace(':', '')];
  const condition = operator ? takeComparison(cursor, operator, field) : takeList(cursor, field);
  if (peek(cursor, /[^\s)]/y)) {
    fail(cursor.position, 'The value ends before this sign. Put the value in quotes, or start another condition.');
  }
  const expression = { [field.key]: condition };
  return sign === '!=' ? { $not: expression } : expression;
}

/** Where fields are declared for search, a pattern is looked for in them, as a word is. */
function inSearchFields(pattern: string, known: readonly KnownField[] = []): Fields | undefined {
  const searched = known.flatMap(({ declared }) => (declared?.searchWeight ? [declared] : []));
  if (searched.length === 0) return undefined;
  return { $or: searched.filter(({ type }) => type === 'text').map(({ name }) => ({ [name]: pattern })) };
}

function searchFor(word: Token, known: readonly KnownField[] | undefined): Fields {
  const literals = splitToken(word, '*').filter(Boolean);
  if (literals.length === 0) return {};
  // `$search` has no wildcard and cannot look for a quote. A plain string, as an expression on the whole row, can.
  const pattern = `%${toPattern(literals)}%`;
  if (literals.length > 1) return inSearchFields(pattern, known) ?? { $and: [pattern] };
  const text = literals[0]!;
  const folded = foldForSearch(text);
  if (folded.includes('"')) return inSearchFields(pattern, known) ?? { $and: [toPattern(literals)] };
  const isPhrase = /\s/.test(folded);
  return { $search: isPhrase ? `"${text}"` : text };
}

function takeValue(cursor: Cursor): Token | undefined {
  if (peek(cursor, /[<>=]/y)) {
    fail(
      cursor.position,
      'This sign cannot stand here. Compare with one of > >= < <= = !=, or put the value in quotes.',
    );
  }
  return takeToken(cursor, VALUE);
}

function failForMissingValue(cursor: Cursor): never {
  const hint = peek(cursor, /\(/y)
    ? 'For one of several, write size:S,M'
    : 'Write it with no space before it, as in size:M or size:S,M';
  fail(cursor.position, `A value is missing. ${hint}.`);
}

function takeComparison(cursor: Cursor, operator: string, field: Field): Fields {
  const token = takeValue(cursor);
  if (!token) failForMissingValue(cursor);
  if (peek(cursor, /,|\.\./y)) {
    fail(cursor.position, 'A comparison takes one value. Write numbers without commas, and a range as size:1..5.');
  }
  const [bound] = readBounds([token], field);
  return { [operator]: bound };
}

/** Reads values and ranges with commas between them, of which any may match. */
function takeList(cursor: Cursor, field: Field): unknown {
  const alternatives = takeValueOrRange(cursor, field);
  while (take(cursor, /,/y)) alternatives.push(...takeValueOrRange(cursor, field));
  return alternatives.length > 1 ? alternatives : alternatives[0];
}

/** A `*` at an end of a range leaves it open, as writing nothing does. */
const unlessStar = (token: Token | undefined): Token | undefined => (token && isStar(token) ? undefined : token);

function takeValueOrRange(cursor: Cursor, field: Field): unknown[] {
  const first = takeValue(cursor);
  const dotsPosition = cursor.position;
  const dots = take(cursor, /\.{2,}/y);
  if (!dots) {
    if (!first) failForMissingValue(cursor);
    return alternativesFor(first, field);
  }
  const low = unlessStar(first);
  const high = unlessStar(takeValue(cursor));
  if (dots !== '..' || (!low && !high)) {
    fail(dotsPosition, 'A range is written 1..5, 1.. or ..5. Put a value with several dots in a row in quotes.');
  }
  return [rangeFor(low, high, field)];
}
