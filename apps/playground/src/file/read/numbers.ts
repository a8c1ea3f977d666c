import type { NumberFormat } from './types.ts';

/** Whole digits, grouped in threes or the Indian way, then a fraction and an exponent. */
function pattern(group: string, decimal: string): RegExp {
  const mark = `[${group}'’ ]`;
  const whole = `0|[1-9]\\d*|[1-9]\\d{0,2}(?:${mark}\\d{3})+|[1-9]\\d?(?:,\\d\\d)+,\\d{3}`;
  return new RegExp(`^([+-]?)(?=[${decimal}]?\\d)(${whole})?(?:[${decimal}](\\d+))?(e[+-]?\\d+)?$`, 'i');
}

const PATTERNS = { 'decimal-point': pattern(',', '.'), 'decimal-comma': pattern('.', ',') };
const SHORT_INTEGER = /^-?[1-9]\d{0,14}$/;
const UNIT = /\s?[\p{Sc}%]\s?/u;

/** The number that text spells in a format. A code, or an integer that would lose digits, is not one. */
export function parseNumber(text: string, format: NumberFormat): number | undefined {
  if (SHORT_INTEGER.test(text)) return Number(text);
  // NFKC makes plain digits and spaces of full-width and no-break ones.
  const signed = text
    .replace(/[\s\uFF01-\uFF5E]/g, (character) => character.normalize('NFKC'))
    .replace(UNIT, '')
    .replace('−', '-')
    .replace(/^\((.+)\)$|^(.+)-$/, '-$1$2');
  const match = PATTERNS[format].exec(signed);
  if (!match || isCode(text)) return undefined;
  const [, sign = '', whole = '0', fraction = '0', exponent = ''] = match;
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  return Number.isFinite(value) && (exponent !== '' || Math.abs(value) <= Number.MAX_SAFE_INTEGER) ? value : undefined;
}

/** Whether text is a number in either format. */
export function isNumber(text: string): boolean {
  return (parseNumber(text, 'decimal-point') ?? parseNumber(text, 'decimal-comma')) !== undefined;
}

/** Digits that a number would spoil: leading zeros, a phone number's plus, or too many of them. */
export function isCode(text: string): boolean {
  return /^(?:0\d+|\+\d{8,})$/.test(text) || (/^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text)));
}

/** The currency or percent sign that goes with a number. */
export function unitOf(text: string): string | undefined {
  return UNIT.exec(text)?.[0].trim();
}
