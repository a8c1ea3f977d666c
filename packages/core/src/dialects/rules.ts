import { ANYTHING, ARRAY, shape, STRING, validator } from '../expression/validators.ts';
import { isFiniteNumber, isString, type Fields } from '../base/values.ts';
import type { Expression } from '../types/index.ts';
import { allOf, atField } from './build.ts';
import { FIELD, regexCondition } from './operands.ts';
import { check, lookUp, readEach, top, type Place } from './place.ts';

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
function numberIn(text: string): number | bigint | undefined {
  const digits = text.trim();
  const number = Number(digits);
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(digits) || !isFiniteNumber(number)) return undefined;
  return /[.e]/i.test(digits) || Number.isSafeInteger(number) ? number : BigInt(digits);
}

/** All the values that a text stands for. */
function readingsOf(text: string): unknown[] {
  const truth = text === '1' || text === '0' ? text === '1' : undefined;
  return [text, numberIn(text), truth].filter((reading) => reading !== undefined);
}

function textOf(value: unknown, at: string): string {
  check(value, VALUE, at);
  return String(value);
}

/** A bound that spells a number is not compared as text too, where "9" would lie above "10". */
function boundOf(value: unknown, at: string): unknown {
  const text = textOf(value, at);
  return numberIn(text) ?? text;
}

const OPERATORS: Record<WebhookRule['operator'], (value: unknown, at: string) => Fields> = {
  greaterThan: (value, at) => ({ $gt: boundOf(value, at) }),
  lessThan: (value, at) => ({ $lt: boundOf(value, at) }),
  equal: (value, at) => ({ $in: readingsOf(textOf(value, at)) }),
  notEqual: (value, at) => ({ $nin: readingsOf(textOf(value, at)) }),
  in: (value, at) => ({
    $in: textOf(value, at)
      .split(',')
      .map((entry) => entry.trim())
      .filter(Boolean)
      .flatMap(readingsOf),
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

function readRule(written: unknown, { at }: Place): Fields {
  check(written, RULE, at, 'INVALID_EXPRESSION');
  const { field, operator, value } = written as WebhookRule;
  return atField(field, lookUp(OPERATORS, operator, at)(value, `${at}.value`));
}

/**
 * Turns webhook conditions, all of which must hold, into an expression. A value also matches the number it spells.
 *
 * @example fromRules([{ field: 'stock.qty', operator: 'lessThan', value: '20' }])
 */
export function fromRules<T = unknown>(rules: readonly WebhookRule[]): Expression<T> {
  check(rules, ARRAY, 'rules', 'INVALID_EXPRESSION');
  return allOf(readEach(rules, top('rules'), readRule)) as Expression<T>;
}
