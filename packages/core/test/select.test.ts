import { select } from '@cribble/core';
import { expect, test } from 'vitest';

const items = Object.freeze([Object.freeze({ sku: 'pen', qty: 1 }), Object.freeze({ qty: 2 })]);
const order = Object.freeze({ id: 1, items, home: Object.freeze({ city: 'Bern', zip: null }), none: [], boss: null });

test.each<[string[] | Record<string, string>, unknown]>([
  [['id', 'items[].sku'], { id: 1, items: [{ sku: 'pen' }, {}] }],
  [['items.sku', 'items.qty'], { items }],
  [['items.1.qty'], { items: [{ qty: 2 }] }],
  [['home', 'home.city', 'home.*'], { home: order.home }],
  [['home.zip', 'boss.name', 'none[].a', 'id.a', 'nope.a'], { home: { zip: null }, boss: null, none: [] }],
  [['toString', 'constructor.prototype', '__proto__'], {}],
  [[], {}],
  [{ 'to.town': 'home.city', 'to.zip': 'home.zip', 'a.b': 'nope' }, { to: { town: 'Bern', zip: null } }],
  [
    { skus: 'items.sku', counts: 'items[].qty', first: 'items.0.qty', empty: 'none.a' },
    { skus: ['pen'], counts: [1, 2], first: 1, empty: [] },
  ],
  [{ 'lines[].code': 'items[].sku', 'lines[].n': 'items[].qty' }, { lines: [{ code: 'pen', n: 1 }, { n: 2 }] }],
  [{ 'codes[]': 'items[].sku' }, { codes: ['pen', null] }],
])('selects %j', (fields, expected) => {
  expect(select([order], fields)).toStrictEqual([expected]);
});

test('reads getters, keys with dots, and any iterable', () => {
  class Row {
    a = { c: 0 };
    'a.b' = 1;
    get total() {
      return 2;
    }
    method() {}
  }
  expect(select(new Set([new Row()]), ['a.b', 'total', 'method'])).toEqual([{ 'a.b': 1, total: 2 }]);
  expect(select([new Row(), null], { x: 'a.b', y: 'total', z: 'method' })).toEqual([{ x: 1, y: 2 }, {}]);
});

test('writes the names of prototypes as own keys', () => {
  const text = '{"__proto__":{"hit":1},"constructor":{"prototype":{"hit":1}}}';
  const paths = ['__proto__.hit', 'constructor.prototype.hit'];
  const kept = select([JSON.parse(text)], paths);
  const renamed = select([order], Object.fromEntries(paths.map((path) => [path, 'id'])));
  for (const [row] of [kept, renamed]) {
    expect(JSON.stringify(row)).toBe(text);
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
  }
  expect('hit' in {}).toBe(false);
});

test.each<unknown>(
  [
    'id',
    [''],
    { a: 1 },
    { a: 'home', 'a.b': 'id' },
    { 'a.b': 'id', a: 'home' },
    { 'a[].b': 'items[].qty', 'a.c': 'id' },
    { 'a[].b': 'id' },
    { '*': 'home.*' },
  ].map((fields) => ({ fields })),
)('refuses $fields', (given) => {
  expect(() => select([], (given as { fields: never }).fields)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION' }),
  );
});

test('refuses data that is no list, and an array that holds itself', () => {
  const loop: unknown[] = [];
  loop.push(loop);
  expect(() => select(order as never, ['id'])).toThrow(expect.objectContaining({ code: 'INVALID_DATA' }));
  expect(() => select([{ loop }], ['loop.a'])).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' }));
});
