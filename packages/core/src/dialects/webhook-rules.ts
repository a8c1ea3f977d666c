import { ANYTHING, ARRAY, shape, STRING, validator } from '../expression/validators.ts';
import { isFiniteNumber, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, atField } from './build.ts';
import { FIELD, regexCondition } from './operands.ts';
import { check, lookUp, readEach, rootLocation, type Location } from './input.ts';

/** One condition of a webhook. `field` is a dotted path. */
export type WebhookRule =
  | {
      readonly field: string;
      readonly operator: 'greaterThan' | 'lessThan' | 'equal' | 'notEqual' | 'regex' | 'in';
      readonly value: string | number;
    }
  | {
      readonly field: string;
      readonly operator: 'isEmpty' | 'notEmpty';
      readonly value?: string | number | null | undefined;
    };

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const REGEX_LITERAL = /^\/(.*)\/([a-z]*)$/s;

const RULE = /* @__PURE__ */ shape(
  { field: FIELD, operator: STRING, value: ANYTHING },
  { required: ['field', 'operator'] },
);
const VALUE = /* @__PURE__ */ validator((value) => isString(value) || isFiniteNumber(value), 'a string or a number');
const PATTERN = /* @__PURE__ */ validator(
  (value) => isString(value) && REGEX_LITERAL.test(value),
  'a pattern between slashes, such as "/^TV /i"',
);

/** The number that decimal text spells. An id too long for a number becomes a bigint, so that it is not rounded. */
function parseNumber(text: string): number | bigint | undefined {
  const digits = text.trim();
  const number = Number(digits);
  if (!DECIMAL.test(digits) || !isFiniteNumber(number)) return undefined;
  const isLongInteger = /^[+-]?\d+$/.test(digits) && !Number.isSafeInteger(number);
  return isLongInteger ? BigInt(digits) : number;
}

function parseBoolean(text: string): boolean | undefined {
  if (text === '1') return true;
  if (text === '0') return false;
  return undefined;
}

/** All the values that a text may stand for. */
const valuesOf = (text: string): unknown[] =>
  [text, parseNumber(text), parseBoolean(text)].filter((value) => value !== undefined);

function textOf(value: unknown, at: string): string {
  check(value, VALUE, at);
  return String(value);
}

/** A bound that spells a number is not compared as text too, where "9" would lie above "10". */
function boundOf(value: unknown, at: string): unknown {
  const text = textOf(value, at);
  return parseNumber(text) ?? text;
}

const OPERATORS: Record<WebhookRule['operator'], (value: unknown, at: string) => Fields> = {
  greaterThan: (value, at) => ({ $gt: boundOf(value, at) }),
  lessThan: (value, at) => ({ $lt: boundOf(value, at) }),
  equal: (value, at) => ({ $in: valuesOf(textOf(value, at)) }),
  notEqual: (value, at) => ({ $nin: valuesOf(textOf(value, at)) }),
  in: (value, at) => ({
    $in: textOf(value, at)
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean)
      .flatMap(valuesOf),
  }),
  regex: (value, at) => {
    const literal = textOf(value, at);
    check(value, PATTERN, at);
    const [, source, flags] = REGEX_LITERAL.exec(literal)!;
    return regexCondition(source!, flags!.replace('g', ''), at);
  },
  isEmpty: () => ({ $isEmpty: true }),
  notEmpty: () => ({ $isEmpty: false }),
};

function readRule(written: unknown, { at }: Location): Fields {
  check(written, RULE, at, 'INVALID_EXPRESSION');
  const { field, operator, value } = written as WebhookRule;
  const toCondition = lookUp(OPERATORS, operator, at);
  return atField(field, toCondition(value, `${at}.value`));
}

/**
 * Turns webhook conditions, all of which must hold, into an expression. A value also matches the number it spells.
 *
 * @example fromRules([{ field: 'stock.qty', operator: 'lessThan', value: '20' }])
 */
export function fromRules<T = unknown>(rules: readonly WebhookRule[]): Expression<T> {
  check(rules, ARRAY, 'rules', 'INVALID_EXPRESSION');
  return allOf(readEach(rules, rootLocation('rules'), readRule)) as Expression<T>;
}
