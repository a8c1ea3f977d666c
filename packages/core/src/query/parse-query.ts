import { show } from '../base/print.ts';
import { isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { checkLength, checkLimit, fail } from './errors.ts';
import { readFields, type KnownField } from './fields.ts';
import { peek, take, type Cursor } from './scanner.ts';
import { takeTerm } from './term.ts';
import type { QueryOptions } from './types.ts';

interface Parser extends Cursor {
  readonly known: readonly KnownField[] | undefined;
  conditionCount: number;
}

const SPACE = /\s*/y;
// A keyword must end at a space, a parenthesis or the end of the query.
const OR = /OR(?![^\s()])/y;
const AND = /AND(?![^\s()])/y;
// A dash on its own, as in "Paris - Texas", is a word.
const NEGATION = /NOT(?![^\s()])|-(?=[^\s)])/y;
/** The end of a group or of the query. */
const END = /\)|$/y;

/**
 * Reads what a person types into a search box, and returns the expression for it. A `FilterError` from here has the
 * `position` of the fault.
 *
 * @example parseQuery('country:DE,AT population>=10000 (name:San* OR "new york")')
 */
export function parseQuery<T = unknown>(text: string, options?: QueryOptions): Expression<T> {
  const known = readFields(options);
  if (!isString(text)) fail(0, `${show(text)} is no text. Pass the query as a string.`);
  checkLength(text);
  const parser: Parser = { text, position: 0, known, conditionCount: 0 };
  const expression = isAt(parser, END) ? {} : takeAlternatives(parser, 0);
  if (parser.position < text.length) fail(parser.position, 'This ) closes nothing. Remove it, or put it in quotes.');
  return expression as Expression<T>;
}

/** Skips spaces, and says whether the pattern comes next. */
function isAt(parser: Parser, pattern: RegExp): boolean {
  take(parser, SPACE);
  return peek(parser, pattern) !== undefined;
}

/** Reads sequences with `OR` between them. */
function takeAlternatives(parser: Parser, depth: number): Fields {
  const alternatives = [takeSequence(parser, depth)];
  while (take(parser, OR)) alternatives.push(takeSequence(parser, depth));
  return alternatives.length > 1 ? { $or: alternatives } : alternatives[0]!;
}

/** Reads members that must all hold. `AND` between them is optional. */
function takeSequence(parser: Parser, depth: number): Fields {
  const members = [takeMember(parser, depth)];
  while (!isAt(parser, END) && !isAt(parser, OR)) {
    take(parser, AND);
    members.push(takeMember(parser, depth));
  }
  return allOf(members);
}

/** One object with the keys of all members, or an `$and` if two of them have the same key. */
function allOf(members: Fields[]): Fields {
  const entries = members.flatMap((member) => Object.entries(member));
  // Unlike an assignment, `fromEntries` makes `__proto__` an own key.
  const merged = Object.fromEntries(entries);
  return Object.keys(merged).length === entries.length ? merged : { $and: members };
}

/** Reads a negation, a group in parentheses, or a term. */
function takeMember(parser: Parser, depth: number): Fields {
  if (isAt(parser, END) || isAt(parser, OR) || isAt(parser, AND)) {
    fail(
      parser.position,
      'A word or a condition is missing here. Add one. To search for AND, OR or NOT, put it in quotes.',
    );
  }
  const start = parser.position;
  if (take(parser, NEGATION)) {
    checkLimit('levels of parentheses and negation', depth + 1, start);
    return { $not: takeMember(parser, depth + 1) };
  }
  if (take(parser, /\(/y)) {
    checkLimit('levels of parentheses and negation', depth + 1, start);
    const group = takeAlternatives(parser, depth + 1);
    if (!take(parser, /\)/y)) fail(start, 'This ( is never closed. Add a ), or put it in quotes.');
    return group;
  }
  parser.conditionCount += 1;
  checkLimit('conditions', parser.conditionCount, start);
  return takeTerm(parser, parser.known);
}
