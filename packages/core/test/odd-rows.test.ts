import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { collect, core, wrapped } from './support.ts';

const { filter } = core;

const cyclic: any = {};
cyclic.a = cyclic.b = cyclic;
const cyclicList: unknown[] = [];
cyclicList.push(cyclicList, cyclicList);

const probes = [
  'zz',
  77,
  /zz/,
  { $search: 'zz' },
  { a: 'zz' },
  { a: { $eq: { a: [77] } } },
  { 'a.a.a': 77 },
  { '*.*': 77 },
  { a: { $gt: 77 } },
  { a: { $contains: 'zz' } },
  { a: { $all: [77] } },
  { a: { $in: [[77]] } },
  { a: { $elemMatch: { a: 77 } } },
  { a: { $isWeekend: true } },
];

describe.each<[string, unknown]>([
  ['a cyclic object', cyclic],
  ['a cyclic array', cyclicList],
  ['100,000 levels of objects', wrapped(100_000, (a) => ({ a }), 1)],
  ['100,000 levels of arrays', wrapped(100_000, (inner) => [inner], 1)],
  ['arrays that share their halves', wrapped(40, (inner) => [inner, inner], 1)],
  ['an object without a prototype', Object.create(null)],
  ['an object whose equals is no function', { equals: 1 }],
  ['an object that only inherits from Date', Object.create(Date.prototype)],
  ['a symbol', Symbol('s')],
  ['a function', () => 1],
  ['a typed array', new Uint8Array(3)],
  ['a sparse array', Array(5)],
])('%s', (_, value) => {
  const rows = [value, { a: value }];
  test('is no match, and no error', () => {
    for (const probe of probes) expect(filter(rows, probe, { maxDepth: 10 }).length, JSON.stringify(probe)).toBe(0);
  });
  test('can be sorted', () => expect(filter(rows, {}, { orderBy: ['a', 'a.a'] }).length).toBe(2));
});

test('a value is found beside a cycle, and at the end of a shorter way to a shared object', () => {
  const shared = { c: { d: 'x' } };
  expect(filter([{ cyclic, cyclicList, a: 'x' }], 'x')).toHaveLength(1);
  expect(filter([{ far: { b: shared }, near: shared }], 'x')).toHaveLength(1);
});

test('proxies are read like their targets', () => {
  const deeply = (value: any): any =>
    typeof value === 'object' ? new Proxy(value, { get: (target, key) => deeply(target[key]) }) : value;
  const rows = deeply([{ a: [{ b: 'x' }] }, { a: [] }]);
  for (const expression of ['x', { 'a.b': 'x' }, { a: { $eq: [{ b: 'x' }] } }, { a: { $size: 1 } }]) {
    expect(filter(rows, deeply(expression))).toHaveLength(1);
  }
});

test('a proxy with only a get trap has the fields that it answers', () => {
  expect(filter([new Proxy({}, { get: (_, key) => (key === 'a' ? 1 : undefined) })], { a: 1 }).length).toBe(1);
});

test('getters of a class reach its private fields, but only own values are searched', () => {
  class Account {
    owner = 'Ada';
    #code = 'secret';
    get code() {
      return this.#code;
    }
  }
  const rows = [Object.freeze(new Account())];
  expect([{ code: 'secret' }, 'ada', 'secret'].map((expression) => filter(rows, expression).length)).toEqual([1, 1, 0]);
});

test('rows and expressions may come from another realm', () => {
  const foreign = runInNewContext('[{ a: [{ b: "x" }], at: new Date(5) }]');
  for (const source of [
    '{ a: { b: /x/ } }',
    '{ at: { $gt: new Date(0) } }',
    '{ a: { $eq: [{ b: "x" }] } }',
    '{ toString: { $exists: false } }',
  ]) {
    expect(filter(foreign, runInNewContext(`(${source})`)).length, source).toBe(1);
  }
});

test('holes in the data are skipped by every function', async () => {
  const rows = Object.assign(Array(4), { 1: 'a', 2: undefined });
  const present = ['a', undefined];
  expect(filter(rows, {})).toStrictEqual(present);
  expect([...core.filterLazy(rows, {})]).toStrictEqual(present);
  expect(core.filterCount(rows, {})).toBe(2);
  expect(await collect(core.filterLazyAsync(rows, {}))).toStrictEqual(present);
});
