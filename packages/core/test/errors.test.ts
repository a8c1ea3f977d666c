import { expect, test } from 'vitest';
import { core, errorOf } from './support.ts';

const refusal = (expression: unknown, options?: object) => errorOf(() => core.filter([], expression, options));

test('an error has a name, a code, a path and a cure', () => {
  const error = refusal({ age: { $gtee: 1 } });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'FilterError', code: 'UNKNOWN_OPERATOR', path: 'age' });
  expect(error.message).toBe('Unknown operator "$gtee" at age. Did you mean "$gte"?');
});

test.each([
  ['$startswith', '$startsWith'],
  ['$exist', '$exists'],
  ['$betwen', '$between'],
  ['$evn', '$even'],
  ['$anyon', '$anyone'],
  ['$price', '\\$price'],
])('%s is answered with %s', (name, cure) => {
  const options = { operators: { $even: () => () => true }, aliases: { $anyone: ['a'] } };
  expect(refusal({ [name]: 1 }, options).message).toContain(cure);
});

const bad = { $nope: 1 };
test.each([
  [bad, ''],
  [{ a: { b: bad } }, 'a.b'],
  [{ 'a.b': bad }, 'a.b'],
  [{ $or: [{}, { age: bad }] }, '$or[1].age'],
  [{ $not: { a: bad } }, '$not.a'],
  [{ a: { $elemMatch: { b: bad } } }, 'a.$elemMatch.b'],
  [{ a: [1, bad] }, 'a[1]'],
  [{ $or: [], a: bad }, 'a'],
  [{ a: { $nope: undefined } }, 'a'],
])('the fault in %j is at "%s"', (expression, path) => {
  expect(refusal(expression)).toMatchObject({ code: 'UNKNOWN_OPERATOR', path });
});

test.each([
  [{ $gt: new Date(NaN) }, 'Invalid Date'],
  [{ $between: [NaN, 1] }, 'NaN'],
  [{ $in: 5n }, '5'],
])('the message for %o shows what was written', (condition, shown) => {
  expect(refusal({ a: condition }).message).toContain(shown);
});

test('values that are hard to print still give a short FilterError', () => {
  const cyclic: any = Object.create(null);
  cyclic.self = cyclic;
  for (const $mod of [cyclic, Symbol('s'), 'x'.repeat(5000)])
    expect(refusal({ $mod }).message.length).toBeLessThan(300);
  expect(refusal(Symbol('s')).code).toMatch(/^INVALID_/);
});

test("the user's own errors pass through unchanged", () => {
  const failure = new Error('mine');
  const fail = () => {
    throw failure;
  };
  for (const [expression, options] of [
    [fail],
    [{ a: fail }],
    [{ $where: fail }],
    [{ a: 1 }, { customComparator: fail }],
    [{ $own: 1 }, { operators: { $own: fail } }],
    [{ $own: 1 }, { operators: { $own: () => fail } }],
    [{ $recent: { days: 1 } }, { now: fail }],
  ]) {
    expect(() => core.filter([{ a: 1 }], expression, options)).toThrow(failure);
    expect(() => core.explain({ a: 1 }, expression, options)).toThrow(failure);
  }
});

test.each([new Map(), Promise.resolve({})])('%s is no expression', (expression) => {
  expect(errorOf(() => core.filter([1], expression)).code).toBe('INVALID_EXPRESSION');
});

test('an instance of a class is an expression of its own fields', () => {
  class Form {
    a = 1;
  }
  expect(core.filter([{ a: 1 }, { a: 2 }], new Form())).toEqual([{ a: 1 }]);
});
