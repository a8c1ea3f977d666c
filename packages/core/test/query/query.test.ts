import { filter, FilterError, matches } from '@cribble/core';
import { parseExpression, stringifyExpression } from '@cribble/core/json';
import { parseQuery, type QueryOptions } from '@cribble/core/query';
import { toSql } from '@cribble/core/sql';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fields, typed, untyped } from './fixtures.ts';

function errorOf(text: string, options?: QueryOptions) {
  try {
    parseQuery(text, options);
  } catch (error) {
    expect(error).toBeInstanceOf(FilterError);
    return error as FilterError;
  }
  throw new Error(`No error for ${text}`);
}

test.each(untyped)('reads %j', (text, expression) => {
  expect(parseQuery(text)).toEqual(expression);
});

test.each(typed)('reads %j by the types of its fields', (text, expression) => {
  expect(parseQuery(text, { fields })).toEqual(expression);
});

const rows = [
  { id: 1, name: 'São Paulo', zip: '01234', age: 30, on: true, at: new Date('2025-06-30T12:00Z'), tags: ['a'] },
  { id: 2, name: '5" nail', zip: 1234, age: '30', on: false, at: '2025-06-30T23:00Z', tags: [], sizes: [1, 9] },
  { id: 3, name: '100%', zip: '', age: 0, at: '2025-07-01', sizes: [5] },
];

test.each([
  ['paulo sao', [1]],
  ['"paulo sao"', []],
  ['pa*lo', [1]],
  ['"5\\" n"', [2]],
  ['%', [3]],
  ['zip:01234', [1]],
  ['age:30', [1, 2]],
  ['-on:true', [2, 3]],
  ['at:2025-06-30', [1, 2]],
  ['at:2025-06-30T14:00+02:00', [1]],
  ['sizes:4..6', [3]],
  ['tags:*', [1]],
  ['-zip:*', [3]],
  ['age:* on:*', [1, 2]],
  ['__proto__:x', []],
])('%j finds %j', (text, ids) => {
  expect(filter(rows, parseQuery(text), { timeZone: 'UTC' }).map((row) => (row as { id: number }).id)).toEqual(ids);
});

test.each([
  ['a (b', 2, 'never closed'],
  ['a b)', 3, 'closes nothing'],
  ['a:"b', 2, 'never closed'],
  ['a OR', 4, 'missing'],
  ['AND a', 0, 'missing'],
  ['()', 1, 'missing'],
  ['a: b', 2, 'no space'],
  ['a:b,', 4, 'missing'],
  ['a:(b OR c)', 2, 'size:S,M'],
  ['a:b(c)', 3, 'quotes'],
  [':a', 0, 'needs a field'],
  ['a=>1', 2, '>='],
  ['a>1,000', 3, 'without commas'],
  ['a:..', 2, '1..5'],
  ['a:wait...', 6, 'quotes'],
  ['a:1..x', 5, 'a number'],
  ['a>2025-02-30', 2, 'a date'],
  ['a>b*', 2, '*'],
  ['a..b:c', 0, 'empty part'],
])('%j fails at %i', (text, position, words) => {
  expect(errorOf(text)).toMatchObject({ position, message: expect.stringContaining(words) });
});

test.each([
  ['population:abc', 'INVALID_OPERAND', 11, 'a number'],
  ['population:1,2*', 'INVALID_OPERAND', 13, 'a number'],
  ['capital:yes', 'INVALID_OPERAND', 8, 'true or false'],
  ['capital>true', 'INVALID_OPERAND', 8, 'no order'],
  ['founded>2025', 'INVALID_OPERAND', 8, '2025-06-30'],
  ['x -populaton:1', 'NOT_ALLOWED', 3, 'Did you mean "population"?'],
  ['constructor:1', 'NOT_ALLOWED', 0, 'Use one of zip, tags'],
  ['zip.x:1', 'NOT_ALLOWED', 0, 'no field'],
])('with fields, %j is %s at %i', (text, code, position, words) => {
  expect(errorOf(text, { fields })).toMatchObject({ code, position, message: expect.stringContaining(words) });
});

test('refuses wrong arguments', () => {
  expect(errorOf(null as never).code).toBe('INVALID_EXPRESSION');
  for (const options of [{ field: {} }, { fields: ['a'] }, { fields: { a: 'int' } }, { fields: new Map() }, 'a'])
    expect(errorOf('', options as never).code).toBe('INVALID_OPTION');
});

test.each<[string, (size: number) => string, number]>([
  ['length', (size) => 'a'.padEnd(size), 10_000],
  ['value', (size) => `a:${'%'.repeat(size)}`, 1_000],
  ['conditions', (size) => 'a:1,2..3 '.repeat(size), 1_000],
  ['nesting', (size) => `${'a OR a a ('.repeat(size)}a OR a a b!=1,2..3${')'.repeat(size)}`, 20],
  ['negation', (size) => `${'-'.repeat(size)}a`, 20],
  ['path', (size) => `${'a.'.repeat(size - 1)}a:1`, 64],
])('the limit on %s', (_, textOf, limit) => {
  expect(() => parseExpression(stringifyExpression(parseQuery(textOf(limit))))).not.toThrow();
  expect(errorOf(textOf(limit + 1))).toMatchObject({ code: 'LIMIT_EXCEEDED', position: expect.any(Number) });
});

test.each(typed)('%j translates to SQL', (text) => {
  const { 'prices.*': price, ...others } = fields;
  const columns = { ...others, tags: 'text[]', 'prices.eur': price } as const;
  expect(toSql(parseQuery(text, { fields: columns }), { table: 'cities', columns }).values).not.toEqual([]);
});

const signs = [...' ()"“”:,.*-<>=!\\%_$\0\n1aﷺ＂', '..', ' OR ', ' AND ', 'NOT ', 'true', '2025-06-30', '__proto__'];
const textOf = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 10 }).map((chosen) => chosen.join(''));

test('random text gives an expression that can be run and stored, or an error within the text', async () => {
  const texts = textOf([...signs, ...Object.keys(fields).map((name) => ` ${name}:`)]);
  await fc.assert(
    fc.property(texts, fc.constantFrom({}, { fields }), (text, options) => {
      let expression;
      try {
        expression = parseQuery(text, options);
      } catch (error) {
        return error instanceof FilterError && error.position! >= 0 && error.position! <= text.length;
      }
      expect(filter(rows, parseExpression(stringifyExpression(expression)))).toEqual(filter(rows, expression));
      return true;
    }),
    { seed: 6, numRuns: 5000 },
  );
});

test('any quoted name and value stand for themselves', async () => {
  const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;
  await fc.assert(
    fc.property(textOf(signs), textOf(signs), (name, value) => {
      const expression = parseQuery(`${quote(name)}:${quote(value)}`);
      expect(matches({ [name]: value }, expression)).toBe(true);
      expect(matches({ [name]: `${value}z` }, expression)).toBe(false);
      expect(matches({ [name]: `z${value.slice(1)}` }, expression)).toBe(false);
    }),
    { seed: 6, numRuns: 1000 },
  );
});
