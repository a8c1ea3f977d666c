import { attempt } from '../base/attempt.ts';
import { FilterError, located } from '../expression/errors.ts';
import { checkPatternLength } from '../expression/limits.ts';
import { show } from '../base/print.ts';
import { isDate, isFiniteNumber, isRegExp, isString, isValidDate, type Fields } from '../base/values.ts';
import { instantOf, UTC } from '../base/dates.ts';

/** A key that starts with exactly two `$` is a tag. The user's own keys that start with two or more get one more. */
export const isTag = (key: string): boolean => /^\$\$(?!\$)/.test(key);

export const escapeKey = (key: string): string => (key.startsWith('$$') ? `$${key}` : key);

export const unescapeKey = (key: string): string => (key.startsWith('$$') ? key.slice(1) : key);

/** The object that stands for a value which JSON lacks, or `undefined` if there is none. */
export function toTagged(value: unknown, at: string): Fields | undefined {
  if (value === undefined) return { $$undefined: true };
  if (typeof value === 'number' && !isFiniteNumber(value)) return { $$number: `${value}` };
  if (typeof value === 'bigint') return (checkPatternLength(`${value}`, at), { $$bigint: `${value}` });
  if (isRegExp(value)) return { $$regexp: `/${value.source}/${value.flags}` };
  if (isValidDate(value)) return { $$date: value.toISOString() };
  if (isDate(value)) throw new FilterError('INVALID_OPERAND', `Invalid Date${located(at)}. Pass a valid one.`, at);
  return undefined;
}

function readDate(text: string): Date | false {
  // Years before 0 and after 9999 have only the spelling of `toISOString`.
  if (new Date(text).toJSON() === text) return new Date(text);
  const date = new Date(instantOf(text, UTC));
  return /:.*[Z+-]/.test(text) && isValidDate(date) && date;
}

function readRegExp(text: string, at: string): RegExp | false {
  const end = text.lastIndexOf('/');
  const source = text.slice(1, end);
  checkPatternLength(source, at);
  return text[0] === '/' && end > 0 && (attempt(() => new RegExp(source, text.slice(end + 1))) ?? false);
}

/** The value that a tag's text stands for, or `false`. */
function readText(tag: string, text: string, at: string): unknown {
  if (tag === '$$regexp') return readRegExp(text, at);
  checkPatternLength(text, at);
  if (tag === '$$date') return readDate(text);
  if (tag === '$$bigint') return /^-?\d+$/.test(text) && BigInt(text);
  return tag === '$$number' && /^(NaN|-?Infinity)$/.test(text) && Number(text);
}

const EXAMPLES: Fields = {
  $$date: '2025-06-15T12:00:00Z',
  $$regexp: '/^a/i',
  $$bigint: '12',
  $$number: 'NaN',
  $$undefined: true,
};

/** The value that an object with this tag stands for. */
export function fromTagged(tagged: Fields, tag: string, at: string): unknown {
  const content = tagged[tag];
  if (Object.keys(tagged).length === 1) {
    if (tag === '$$undefined' && content === true) return undefined;
    const value = isString(content) && readText(tag, content, at);
    if (value !== false) return value;
  }
  const cure = EXAMPLES[tag]
    ? `Write it like ${show({ [tag]: EXAMPLES[tag] })}.`
    : `For a key of your own, write ${show(escapeKey(tag))}.`;
  throw new FilterError('INVALID_EXPRESSION', `${show(tagged)}${located(at)} is no valid tag. ${cure}`, at);
}
