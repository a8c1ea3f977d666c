import { show } from '../base/print.ts';
import { isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { checkLimit, fail } from './errors.ts';
import { readFields, type KnownField } from './fields.ts';
import { peek, take, type Cursor } from './scanner.ts';
import { takeTerm } from './term.ts';
import type { QueryOptions } from './types.ts';

interface Parser extends Cursor {
  readonly known: readonly KnownField[] | undefined;
  conditions: number;
}

const SPACE = /\s*/y;
const OR = /OR(?![^\s()])/y;
const AND = /AND(?![^\s()])/y;
// A dash on its own, as in "Paris - Texas", is a word.
const NEGATION = /NOT(?![^\s()])|-(?=[^\s)])/y;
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
  checkLimit('characters', text.length);
  const parser: Parser = { text, at: 0, known, conditions: 0 };
  const expression = isAt(parser, END) ? {} : takeAlternatives(parser, 0);
  if (parser.at < text.length) fail(parser.at, 'This ) closes nothing. Remove it, or put it in quotes.');
  return expression as Expression<T>;
}

/** Skips spaces, and says whether the pattern comes next. */
function isAt(parser: Parser, pattern: RegExp): boolean {
  take(parser, SPACE);
  return peek(parser, pattern) !== undefined;
}

function takeAlternatives(parser: Parser, depth: number): Fields {
  const alternatives = [];
  do alternatives.push(takeSequence(parser, depth));
  while (take(parser, OR));
  return alternatives.length > 1 ? { $or: alternatives } : alternatives[0]!;
}

function takeSequence(parser: Parser, depth: number): Fields {
  const members = [takeMember(parser, depth)];
  while (!isAt(parser, END) && !isAt(parser, OR)) {
    take(parser, AND);
    members.push(takeMember(parser, depth));
  }
  const entries = members.flatMap((member) => Object.entries(member));
  // Unlike an assignment, `fromEntries` makes `__proto__` an own key.
  const merged = Object.fromEntries(entries);
  return Object.keys(merged).length === entries.length ? merged : { $and: members };
}

function takeMember(parser: Parser, depth: number): Fields {
  if (isAt(parser, END) || isAt(parser, OR) || isAt(parser, AND))
    fail(parser.at, 'A word or a condition is missing here. Add one. To search for AND, OR or NOT, put it in quotes.');
  const start = parser.at;
  const opener = take(parser, NEGATION) ?? take(parser, /\(/y);
  if (!opener) {
    checkLimit('conditions', ++parser.conditions, start);
    return takeTerm(parser, parser.known);
  }
  checkLimit('levels of parentheses and negation', depth + 1, start);
  if (opener !== '(') return { $not: takeMember(parser, depth + 1) };
  const inner = takeAlternatives(parser, depth + 1);
  if (!take(parser, /\)/y)) fail(start, 'This ( is never closed. Add a ), or put it in quotes.');
  return inner;
}
