import { FilterError } from '@cribble/core';
import { createListing } from '@cribble/core/listing';
import { fromSearchParams, toSearchParams } from '@cribble/core/url';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { ownsParam } from '../../src/url/params.ts';
import { seeded } from '../properties/arbitraries.ts';
import { errorOf } from '../support.ts';
import { alsoRead, config, written } from './fixtures.ts';

const write = (state: unknown, own: object = config) => `${toSearchParams(state as object, own)}`;
const read = (params: unknown, own: object = config) => fromSearchParams(params as string, own);
const readStrictly = (query: string, own: object = config) => fromSearchParams(query, own, { strict: true });

test.each(written)('writes and reads ?%s', (query, state) => {
  expect(write(state)).toBe(query);
  expect(readStrictly(query)).toStrictEqual(state);
});

test.each(alsoRead)('reads ?%s', (query, state) => expect(readStrictly(query)).toStrictEqual(state));

test('what is empty, of the wrong type or not in the config is not written', () => {
  const state = { search: '', selected: { country: [], other: [1] }, ranges: { population: { from: 'x' } } };
  expect(write({ ...state, where: null, orderBy: [], page: 0, pageSize: 'five' })).toBe('');
  expect(write({ page: 1e30, pageSize: 1e30 })).toBe('page=9007199254740991&pageSize=100');
});

test('parameters come in any usual form', () => {
  const address = 'https://example.com/cities?q=a?b#page=2';
  const forms = ['q=a?b', '?q=a?b', '/a=b?q=a?b#c', address, new URL(address), new URL(address).searchParams];
  for (const params of [...forms, { search: '?q=a?b' }]) expect(read(params)).toEqual({ search: 'a?b' });
  expect(read('/cities&q=a#?q=b')).toEqual({});
  for (const params of [null, 5, [], new Map(), Promise.resolve({})]) {
    expect(errorOf(() => read(params)).code).toBe('INVALID_OPTION');
  }
});

const shop = { facets: { brand: {}, state: {}, constructor: {} } };
const manyBrands = Array.from({ length: 25 }, (_, index) => `B${index}`);

test.each<[string, object, object]>([
  ['lists and text', { brand: ['A', 'B'], q: 'x', ref: 'mail' }, { search: 'x', selected: { brand: ['A', 'B'] } }],
  ['nothing', {}, {}],
  ['no prototype', Object.assign(Object.create(null), { page: '2' }), { page: 2 }],
  ['undefined and null', { q: undefined, page: null, brand: [null, 'A', undefined] }, { selected: { brand: ['A'] } }],
  ['converted values', { page: 2, brand: [5, true] }, { selected: { brand: [5, true] }, page: 2 }],
  ['a long list as an object', { brand: { ...manyBrands } }, { selected: { brand: manyBrands } }],
  ['a foreign nested value', { filter: { a: 'b' }, q: 'x' }, { search: 'x' }],
  ['a parameter named search', { search: 'page=3', brand: 'A' }, { selected: { brand: ['A'] } }],
  ['a parameter named getAll', { getAll: 'x', q: 'x' }, { search: 'x' }],
])('a record with %s is read', (_, record, state) => {
  expect(fromSearchParams({ ...record }, shop, { strict: true })).toStrictEqual(state);
  expect(read(record, shop)).toStrictEqual(state);
});

test.each(written)('?%s is read from a record too', (query, state) => {
  const params = new URLSearchParams(query);
  const record = Object.fromEntries([...params.keys()].map((name) => [name, params.getAll(name)]));
  expect(read(record)).toStrictEqual(state);
});

test('a nested value of a record is damaged', () => {
  const record = { brand: ['A', { $ne: 'B' }], where: { brand: 'A' }, q: [['x']], page: '2' };
  expect(read(record, shop)).toStrictEqual({ selected: { brand: ['A'] }, page: 2 });
  const error = errorOf(() => fromSearchParams({ brand: { $ne: 'B' } }, shop, { strict: true }));
  expect([error.code, error.path]).toEqual(['INVALID_OPTION', 'brand']);
});

test('a location stays one, even if a facet has the name of one of its keys', () => {
  class Location {
    search = '?page=2';
    state = 'open';
  }
  const ofRouter = { pathname: '/', search: '?page=2', hash: '', state: 'open', key: 'k' };
  for (const location of [new Location(), ofRouter, { search: '?page=2', ref: 'mail', q: undefined }]) {
    expect(read(location, shop)).toStrictEqual({ page: 2 });
  }
});

test("Angular's ParamMap is read, whatever it was made from", () => {
  const values: Record<string, unknown[]> = { brand: ['A', 'B'], page: [2] };
  const paramMap = { keys: Object.keys(values), getAll: (name: string) => values[name] ?? [] };
  expect(read(paramMap, { facets: { brand: {} } })).toStrictEqual({ selected: { brand: ['A', 'B'] }, page: 2 });
});

test.each([
  ['page=0', 'INVALID_OPTION'],
  ['pageSize=-5', 'INVALID_OPTION'],
  ['population=5', 'INVALID_OPTION'],
  ['population=1..2..3', 'INVALID_OPTION'],
  ['population=1e999..', 'INVALID_OPTION'],
  ['founded=2025-02-30..', 'INVALID_OPTION'],
  ['zip="1', 'INVALID_OPTION'],
  ['sort=-', 'INVALID_OPTION'],
  ['where={', 'INVALID_EXPRESSION'],
  ['where={"name":{"$gtee":1}}', 'UNKNOWN_OPERATOR'],
  ['where={"secret":1}', 'NOT_ALLOWED'],
  ['where={"active":false}', 'NOT_ALLOWED'],
  ['where="text"', 'NOT_ALLOWED'],
  ['where={"name":{"$regex":"a"}}', 'NOT_ALLOWED'],
  ['sort=name&sort=-secret', 'NOT_ALLOWED'],
  ['sort=*', 'NOT_ALLOWED'],
  ['sort=secret+asc', 'NOT_ALLOWED'],
  ['sort={"field":"secret"}', 'NOT_ALLOWED'],
])('%s is dropped, or with strict is %s', (query, code) => {
  expect(read(`${query}&country=ES`)).toStrictEqual({ selected: { country: ['ES'] } });
  expect(errorOf(() => readStrictly(query)).code).toBe(code);
});

test('what is more than a query takes is dropped', () => {
  const own = { ...config, searchFields: ['a', 'b', 'c', 'name'] };
  for (const query of [
    `q=${'a'.repeat(10_001)}`,
    `q=${Array.from({ length: 3000 }, (_, at) => String.fromCharCode(0x4e00 + at)).join('+')}`,
    Array.from({ length: 10_001 }, (_, at) => `tags=${at}`).join('&'),
    'sort=name&'.repeat(33),
    `sort=name${'.a'.repeat(100)}`,
  ]) {
    expect(read(query, own)).toEqual({});
    expect(errorOf(() => readStrictly(query, own)).code).toBe('LIMIT_EXCEEDED');
  }
});

test('of a repeated parameter the first counts, and a damaged value leaves its neighbours', () => {
  expect(read('page=2&page=3&zip="&zip=1')).toEqual({ page: 2, selected: { zip: [1] } });
  expect(errorOf(() => readStrictly('page=2&page=3')).path).toBe('page');
});

test('a policy replaces the default fields only if it lists some', () => {
  const under = (policy: object, query: string) => Object.keys(read(query, { ...config, policy }));
  expect(under({ regex: true }, 'where={"name":{"$regex":"a"}}&sort=secret')).toEqual(['where']);
  expect(under({ operators: ['$gt'] }, 'where={"secret":{"$gt":1}}&sort=rank')).toEqual(['orderBy']);
  expect(under({ fields: ['kind'] }, 'q=a&where={"kind":1}&sort=name')).toEqual(['search', 'where']);
  expect(errorOf(() => under({ fields: 'kind' }, '')).code).toBe('INVALID_OPTION');
});

test('listed fields forbid search text that would read the whole row', () => {
  expect(read('q=a', {})).toEqual({ search: 'a' });
  expect(errorOf(() => readStrictly('q=a', { policy: { fields: ['name'] } })).code).toBe('NOT_ALLOWED');
});

test("where may use the config's aliases", () => {
  const own = { ...config, aliases: { $place: ['name', 'country'], $hidden: ['secret'] } };
  expect(read('where={"$place":"a"}', own)).toEqual({ where: { $place: 'a' } });
  expect(read('where={"$hidden":"a"}', own)).toEqual({});
});

test('a listing owns the parameters that it reads, and no others', () => {
  const names = written.flatMap(([query]) => [...new URLSearchParams(query).keys()]);
  expect([...names, 'facet.country'].filter((name) => !ownsParam(name, config))).toEqual([]);
  expect(['name', 'tab', 'facet.tab', 'range.zip', 'toString'].filter((name) => ownsParam(name, config))).toEqual([]);
});

const pieces = [...'1 0 . .. - n e true null " \\ { & = + % # é 😀 \\ud800'.split(' '), ' ', ' asc', '\n', '\ud800'];
const text = (minLength: number) =>
  fc.array(fc.constantFrom(...pieces), { minLength, maxLength: 4 }).map((parts) => parts.join(''));
const some = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true }).filter((record) => Object.keys(record).length > 0);
const each = (names: readonly string[], value: fc.Arbitrary<unknown>) =>
  some(Object.fromEntries(names.map((name) => [name, value])));

test('every state round-trips exactly', async () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true });
  const value = fc.oneof(
    text(0),
    number.map((entry) => entry + 0),
    fc.bigInt(),
    fc.constantFrom(true, false, null),
  );
  const end = fc.oneof(number, fc.constantFrom('2025-06-15', '2025-06-15 10:00:00.5+02:00'));
  const field = text(1).filter((name) => name !== '-');
  const key = fc.oneof(
    field,
    fc.record({ field, direction: fc.constantFrom('asc', 'desc') }, { requiredKeys: ['field'], noNullPrototype: true }),
  );
  const selector = (entry: unknown) => (typeof entry === 'bigint' ? Number(entry) : entry);
  const states = some({
    search: text(1),
    selected: each(Object.keys(config.facets), fc.uniqueArray(value, { minLength: 1, maxLength: 3, selector })),
    ranges: each(config.ranges, each(['from', 'to'], end)),
    where: each(['name', 'zip'], fc.oneof(value, fc.date({ noInvalidDate: true }))),
    orderBy: fc.oneof(key, fc.array(key, { minLength: 1, maxLength: 3 })),
    page: fc.integer({ min: 1 }),
    pageSize: fc.integer({ min: 1, max: 100 }),
  });
  const own = { ...config, policy: { fields: ['*'] } };
  await fc.assert(
    fc.property(states, (state) => void expect(readStrictly(write(state, own), own)).toStrictEqual(state)),
    seeded(1500),
  );
});

test('a random link gives a state that a listing accepts, and with strict at most a FilterError', async () => {
  const listing = createListing([{ active: true, name: 'a', year: 1, tags: ['n'] }], config as object);
  const name = fc.constantFrom('q', 'where', 'sort', 'page', 'pageSize', 'tags', 'population', '__proto__');
  const value = fc.oneof(text(0), fc.json(), fc.constantFrom('name', '1..2025-06-15', '{"name":1}'));
  await fc.assert(
    fc.property(fc.array(fc.tuple(name, value), { maxLength: 4 }), (pairs) => {
      const query = `${new URLSearchParams(pairs)}`;
      expect(listing.query(read(query) as object).page.current).toBe(1);
      try {
        readStrictly(query);
      } catch (error) {
        expect(error).toBeInstanceOf(FilterError);
      }
    }),
    seeded(1000),
  );
});
