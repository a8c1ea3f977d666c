import { isDateLike } from '../base/dates.ts';
import { isFiniteNumber, isString } from '../base/values.ts';
import { isDateType, type DeclaredField } from '../expression/declaration.ts';
import type { RangeBounds } from '../listing/types.ts';
import { hasLoneSurrogate, invalidParam, readJson } from './values.ts';

type Bound = RangeBounds['from'];

const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;

/** A quote at the start, or dots that could be taken for those between the ends. */
const NEEDS_QUOTES = /^[".]|\.\.|\.$/;

const isYear = (text: string, declared: DeclaredField | undefined): boolean =>
  isDateType(declared?.type) && /^\d{4}$/.test(text);

function writeBound(bound: Bound): string {
  if (bound === undefined) return '';
  if (!isString(bound)) return Object.is(bound, -0) ? '-0' : String(bound);
  const needsQuotes = NEEDS_QUOTES.test(bound) || hasLoneSurrogate(bound);
  return needsQuotes ? JSON.stringify(bound).replace(/\./g, '\\u002e') : bound;
}

function readBound(text: string, name: string, declared: DeclaredField | undefined): Bound {
  if (text === '') return undefined;
  if (declared && text.startsWith('"')) return readJson(text, name) as string;
  if (declared?.type === 'text' || isYear(text, declared)) return text;
  return DECIMAL.test(text) ? Number(text) : text;
}

function isValidBound(bound: Bound, declared: DeclaredField | undefined): boolean {
  if (bound === undefined) return true;
  return declared ? declared.isBound(bound) : isFiniteNumber(bound) || isDateLike(bound);
}

function expectedEnds(declared: DeclaredField | undefined): string {
  if (!declared) return 'numbers or ISO dates';
  if (declared.values) return 'the values that its field lists';
  return isDateType(declared.type) ? 'ISO dates, months or years' : `values of the type ${declared.type}`;
}

/** `from..to`, or `''` if both ends are open. */
export function writeBounds({ from, to }: RangeBounds): string {
  if (from === undefined && to === undefined) return '';
  return `${writeBound(from)}..${writeBound(to)}`;
}

export function readBounds(text: string, name: string, declared: DeclaredField | undefined): RangeBounds {
  // A third part is enough to know that there are too many.
  const bounds = text.split('..', 3).map((end) => readBound(end, name, declared));
  if (bounds.length !== 2 || !bounds.every((bound) => isValidBound(bound, declared))) {
    throw invalidParam(name, text, `from..to with ${expectedEnds(declared)}`);
  }
  const [from, to] = bounds;
  return { from, to };
}
