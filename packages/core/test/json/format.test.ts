import { filter, FilterError } from '@cribble/core';
import { parseExpression, stringifyExpression } from '@cribble/core/json';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { operators } from '../../src/operators/table.ts';
import { seeded } from '../properties/arbitraries.ts';
import { errorOf, wrapped } from '../support.ts';
import { alsoRead, written } from './fixtures.ts';

const stringify = stringifyExpression as (expression: unknown) => string;
const parse = (text: string) => parseExpression(text, { regex: true });

test.each(written)('writes and reads %s', (text, expression) => {
  expect(stringify(expression)).toBe(text);
  expect(parse(text)).toStrictEqual(expression);
});

test.each(alsoRead)('reads %s', (text, expression) => expect(parse(text)).toStrictEqual(expression));

test('a key that holds undefined is left out', () => {
  expect(stringify({ a: undefined, b: { $gte: 1, $lte: undefined } })).toBe('{"b":{"$gte":1}}');
});

test('__proto__ stays an own key', () => {
  const text = '{"__proto__":{"admin":true}}';
  const expression = parse(text);
  expect(Object.getPrototypeOf(expression)).toBe(Object.prototype);
  expect(stringify(expression)).toBe(text);
  expect(filter([{ admin: true }, JSON.parse(text)], expression).map(Object.keys)).toEqual([['__proto__']]);
});

test.each([
  [() => true, ''],
  [{ $or: [{ a: () => true }] }, '$or[0].a'],
  [{ a: { $type: Date } }, 'a.$type'],
  [{ a: new (class Id {})() }, 'a'],
  [{ a: { $in: [new Map()] } }, 'a.$in[0]'],
  [{ a: { $eq: { toJSON: () => 1 } } }, 'a.$eq.toJSON'],
  [{ a: Symbol() }, 'a'],
])('%o is unsupported', (expression, path) => {
  expect(errorOf(() => stringify(expression))).toMatchObject({ code: 'UNSUPPORTED', path });
});

test('an invalid date is not written', () => {
  expect(errorOf(() => stringify({ a: new Date(NaN) })).code).toBe('INVALID_OPERAND');
});

test.each([
  '',
  '{a:1}',
  '{"$$date":"2025-02-30T00:00:00.000Z"}',
  '{"$$date":"2025-06-15T12:00"}',
  '{"$$date":0}',
  '{"$$bigint":"1","a":1}',
  '{"$$bigint":""}',
  '{"$$number":"1"}',
  '{"$$regexp":"/(/"}',
  '{"$$regexp":"/"}',
  '{"$$undefined":false}',
  '{"$$set":[]}',
  {} as string,
])('%o is malformed', (text) => expect(errorOf(() => parse(text)).code).toBe('INVALID_EXPRESSION'));

test('the expression is validated, with own operators and aliases', () => {
  const options: object = { operators: { $odd: () => (value: number) => value % 2 }, aliases: { $any: ['a', 'b'] } };
  expect(errorOf(() => parse('{"a":{"$in":1}}')).code).toBe('INVALID_OPERAND');
  expect(errorOf(() => parse('{"$any":{"$odd":true}}')).code).toBe('UNKNOWN_OPERATOR');
  expect(parseExpression('{"$any":{"$odd":true}}', undefined, options)).toEqual({ $any: { $odd: true } });
});

test('size and depth are limited both ways', () => {
  const cyclic: Record<string, unknown> = {};
  cyclic.a = cyclic;
  const sized = (text: string) => `{"a":{"$eq":"${text}"}}`;
  for (const call of [
    () => parse('x'.repeat(1_000_001)),
    () => parse(sized('é'.repeat(500_000))),
    () => parse('['.repeat(500_000)),
    () => parse('{"$not":'.repeat(65) + '{}' + '}'.repeat(65)),
    () => parse(`{"$$bigint":"${'9'.repeat(10_001)}"}`),
    () => stringify(cyclic),
    () => stringify(wrapped(60, (inner) => [inner, inner], 1)),
    () => stringify({ a: { $eq: 'é'.repeat(500_000) } }),
  ]) {
    expect(errorOf(call).code).toBe('LIMIT_EXCEEDED');
  }
  expect(parse(sized('['.repeat(1_000_000 - sized('').length)))).toHaveProperty('a');
  const deepest = wrapped(62, (inner) => ({ $and: [inner] }), { a: { $eq: wrapped(64, (inner) => [inner], 1n) } });
  expect(parse(stringify(deepest))).toEqual(deepest);
});

const tags = ['$$date', '$$regexp', '$$bigint', '$$number', '$$undefined', '$$$date', '$$', '$'];
const nested = (keys: string[], leaf: fc.Arbitrary<unknown>) =>
  fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(fc.tuple(fc.constantFrom(...keys), tie('value')), { maxLength: 2 }).map(Object.fromEntries),
    ),
  })).value;

test('any data round-trips, also where it looks like a tag', async () => {
  const leaf = fc.oneof(
    fc.string(),
    fc.double(),
    fc.bigInt(),
    fc.date({ noInvalidDate: true }),
    fc.constantFrom<unknown>(true, null, 'NaN', /\//g, /\n[/]/s, [undefined]),
  );
  await fc.assert(
    fc.property(nested([...tags, '__proto__', 'a'], leaf), (value) => {
      expect(parse(stringify({ a: { $eq: value } }))).toEqual({ a: { $eq: value } });
    }),
    seeded(),
  );
});

test('random text gives a usable expression or a FilterError', async () => {
  const operandKeys = 'text fields days timezone unit min center points toString __proto__ a * 0'.split(' ');
  const leaf = fc.constantFrom<unknown>(null, true, 0, 1, -1.5, '', 'a', '(', '/a/', '12', '2025-06-15', 'UTC');
  const json = nested([...Object.keys(operators), ...tags, ...operandKeys], leaf).map((value) => JSON.stringify(value));
  const cut = fc.tuple(json, fc.nat(30)).map(([text, at]) => text.slice(0, at) + text.slice(at + 1));
  await fc.assert(
    fc.property(fc.oneof({ arbitrary: json, weight: 4 }, cut, fc.string()), (text) => {
      let expression;
      try {
        expression = parse(text);
      } catch (error) {
        return error instanceof FilterError;
      }
      return Array.isArray(filter([{ a: ['a', 1] }, null], expression));
    }),
    seeded(5000),
  );
});
