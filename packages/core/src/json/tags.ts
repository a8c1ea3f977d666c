import { attempt } from '../base/attempt.ts';
import { FilterError, located } from '../expression/errors.ts';
import { checkPatternLength } from '../expression/limits.ts';
import { show } from '../base/print.ts';
import { isDate, isFiniteNumber, isRegExp, isString, isValidDate, type Fields } from '../base/values.ts';
import { instantOf, UTC } from '../base/dates.ts';

/** A key that starts with exactly two `$` is a tag. */
export const isTag = (key: string): boolean => /^\$\$(?!\$)/.test(key);

/** A user's key that starts with `$$` gets a third `$`, so that it is never read as a tag. */
export const escapeKey = (key: string): string => (key.startsWith('$$') ? `$${key}` : key);

export const unescapeKey = (key: string): string => (key.startsWith('$$') ? key.slice(1) : key);

/** The tagged object for a value that JSON lacks, such as a Date. For any other value, `undefined`. */
export function toTagged(value: unknown, at: string): Fields | undefined {
  if (value === undefined) return { $$undefined: true };
  if (typeof value === 'number' && !isFiniteNumber(value)) return { $$number: `${value}` };
  if (typeof value === 'bigint') {
    const digits = String(value);
    checkPatternLength(digits, at);
    return { $$bigint: digits };
  }
  if (isRegExp(value)) return { $$regexp: `/${value.source}/${value.flags}` };
  if (isValidDate(value)) return { $$date: value.toISOString() };
  if (isDate(value)) throw new FilterError('INVALID_OPERAND', `Invalid Date${located(at)}. Pass a valid one.`, at);
  return undefined;
}

function readDate(text: string): Date | undefined {
  // The exact form of `toISOString` comes first, as only it covers years before 0 and after 9999.
  const parsed = new Date(text);
  if (parsed.toJSON() === text) return parsed;
  const hasTimeAndZone = /:.*[Z+-]/.test(text);
  const date = new Date(instantOf(text, UTC));
  return hasTimeAndZone && isValidDate(date) ? date : undefined;
}

/** Reads `/source/flags`. */
function readRegExp(text: string, at: string): RegExp | undefined {
  const lastSlash = text.lastIndexOf('/');
  const source = text.slice(1, lastSlash);
  const flags = text.slice(lastSlash + 1);
  checkPatternLength(source, at);
  if (!text.startsWith('/') || lastSlash === 0) return undefined;
  return attempt(() => new RegExp(source, flags));
}

/** The value that a tag's text stands for, or `undefined` if the tag is unknown or the text is not valid for it. */
function readText(tag: string, text: string, at: string): unknown {
  if (tag === '$$regexp') return readRegExp(text, at);
  checkPatternLength(text, at);
  if (tag === '$$date') return readDate(text);
  if (tag === '$$bigint' && /^-?\d+$/.test(text)) return BigInt(text);
  if (tag === '$$number' && /^(NaN|-?Infinity)$/.test(text)) return Number(text);
  return undefined;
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
    const value = isString(content) ? readText(tag, content, at) : undefined;
    if (value !== undefined) return value;
  }
  const hint = EXAMPLES[tag]
    ? `Write it like ${show({ [tag]: EXAMPLES[tag] })}.`
    : `For a key of your own, write ${show(escapeKey(tag))}.`;
  throw new FilterError('INVALID_EXPRESSION', `${show(tagged)}${located(at)} is no valid tag. ${hint}`, at);
}
