import { describe, expect, test } from 'vitest';
import { column, core, errorOf, wrapped } from './support.ts';

const { filter } = core;
const range = (length: number) => Array.from({ length }, (_, at) => at);
const expectLimit = (call: () => unknown) => expect(errorOf(call).code).toBe('LIMIT_EXCEEDED');

describe.each<[string, (inner: unknown) => unknown]>([
  ['fields', (a) => ({ a })],
  ['$not', ($not) => ({ $not })],
  ['$and', (inner) => ({ $and: [inner] })],
  ['$elemMatch', ($elemMatch) => ({ $elemMatch })],
  ['arrays', (inner) => [inner]],
])('nesting by %s', (_, wrap) => {
  test('may reach 64', () => expect(filter([], wrapped(64, wrap, 1))).toEqual([]));
  test.each([66, 100_000])('may not reach %i', (depth) => {
    expectLimit(() => filter([], wrapped(depth, wrap, 1)));
    expectLimit(() => core.omitEmpty(wrapped(depth, wrap, 1)));
  });
});

test('a path may have 64 levels', () => {
  expect(filter([wrapped(64, (a) => ({ a }), 1)], { ['a' + '.a'.repeat(63)]: 1 })).toHaveLength(1);
  expectLimit(() => filter([], { ['a' + '.a'.repeat(64)]: 1 }));
});

test('a cycle is refused, in an operand too', () => {
  const [object, list]: any[] = [{}, []];
  object.a = object;
  list.push(list);
  for (const expression of [object, list, { a: list }, { $eq: object }, { $in: list }]) {
    expectLimit(() => filter([], expression));
  }
});

test('there may be 10,000 conditions', () => {
  const anyOf = (count: number) => ({ $or: range(count).map((a) => ({ a })) });
  expect(filter(column(9999, -1), anyOf(10_000))).toEqual(column(9999));
  expectLimit(() => filter([], anyOf(10_001)));
  expectLimit(() => filter([], Object.fromEntries(range(10_001).map((n) => [`f${n}`, n]))));
});

describe('shared parts that double at each level', () => {
  describe.each<[string, (inner: unknown) => unknown]>([
    ['$or', (inner) => ({ $or: [inner, inner] })],
    ['fields', (inner) => ({ a: inner, b: inner })],
    ['arrays', (inner) => [inner, inner]],
    ['lists at a field', (inner) => ({ a: [inner, inner] })],
  ])('in %s', (_, wrap) => {
    test.each([[{ a: 1 }], [{}], [[]], [undefined]])('around %j are refused', (leaf) => {
      expectLimit(() => filter([], wrapped(30, wrap, leaf)));
    });
  });
});

test('an operand whose shared parts double at each level is not unfolded', () => {
  let reads = 0;
  // The trap turns a walk of all 2 ** 40 ways into a failure, where it would be a hang.
  const counted = (list: unknown[]) =>
    new Proxy(list, {
      get(target, key) {
        if (++reads > 20_000_000) throw new Error('The operand was unfolded.');
        return Reflect.get(target, key);
      },
    });
  const operand = wrapped(40, (inner) => counted([inner, inner]), 1);
  for (const expression of [{ $eq: operand }, { $in: operand }]) {
    reads = 0;
    try {
      expect(filter([1], expression, { enableCache: true })).toEqual([]);
    } catch (error) {
      expect(error).toMatchObject({ code: 'LIMIT_EXCEEDED' });
    }
  }
});

test('entries of a list do not count', () => {
  const numbers = range(150_000);
  const texts = range(20_000).map((n) => `id${n}`);
  expect(filter(column(149_999, -1), { a: { $in: numbers } })).toEqual(column(149_999));
  expect(filter(column(149_999, -1), { a: { $nin: numbers } })).toEqual(column(-1));
  expect(filter(column(149_999, -1), { a: numbers })).toEqual(column(149_999));
  expect(filter(column('ID19999', 'x'), { a: texts })).toEqual(column('ID19999'));
  expect(filter(column('ID19999', 'x'), { a: texts.map((text) => `!${text}`) })).toEqual(column('x'));
  expect(filter(column('id7x', 'x'), { a: texts.map((text) => `${text}%`) })).toEqual(column('id7x'));
  expect(filter(column(texts, ['id1']), { a: { $all: texts, $containedBy: texts } })).toEqual(column(texts));
  expect(filter(column({ n: 5 }), { a: { $in: range(20_000).map((n) => ({ n })) } })).toHaveLength(1);
});

describe.each<[string, (text: string) => unknown]>([
  ['whole-row text', (text) => text],
  ['a value', (a) => ({ a })],
  ['a list', (text) => ({ a: ['b', text] })],
  ...['$like', '$ilike', '$regex', '$search'].map((name): any => [name, (text: string) => ({ a: { [name]: text } })]),
])('a pattern in %s', (name, expressionOf) => {
  test('may have 10,000 characters', () => {
    const text = 'a'.repeat(10_000);
    expect(filter(column(text, 'c'), expressionOf(text))).toEqual(column(text));
  });
  test('may not have more', () => expectLimit(() => filter([], expressionOf('%'.repeat(10_001)))));

  if (name === '$regex' || name === '$search') return;
  test('may have 10,000 characters of wildcards', () => {
    const text = 'ä'.repeat(10_000);
    for (const piece of ['%ä', '_ä', '%_'])
      expect(filter(column(text, 'c'), expressionOf(piece.repeat(5000)))).toEqual(column(text));
  });
  test('of 40 % does not blow up against 5,000 characters', () => {
    const text = 'a'.repeat(5000);
    for (const pattern of ['%a'.repeat(40) + 'b', '%'.repeat(40) + 'b', '%a_'.repeat(39) + 'b%']) {
      expect(filter(column(text, `${text}b`), expressionOf(pattern))).toEqual(column(`${text}b`));
    }
  });
});
