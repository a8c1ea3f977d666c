import { defineFields } from '@cribble/core/fields';
import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { clock, collect, core, date, errorOf, label, type Case } from '../support.ts';
import { declare, declared, listingOf, sorted } from './support.ts';

const { filter } = core;

/** One test for each condition: read directly, negated, through an index, at a longer path and inside `$elemMatch`. */
function cases(entry: unknown, table: Case[]) {
  for (const [condition, matching, others, own] of table) {
    test(`${label(condition)}${own ? ` with ${label(own)}` : ''}`, () => {
      const options = { ...clock, fields: declare({ a: entry, 'in.list.a': entry }), ...own };
      const rows = [...others, ...matching].map((a) => ({ a, in: { list: [{ a }] } }));
      const kept = (data: unknown, expression: object) => filter(data, expression, options).map(({ a }: any) => a);
      expect(kept(rows, { a: condition })).toEqual(matching);
      expect(kept(rows, { a: { $not: condition } })).toEqual(others);
      expect(kept(createIndex(rows), { a: condition })).toEqual(matching);
      expect(kept(rows, { 'in.list.0.a': condition })).toEqual(matching);
      expect(kept(rows, { 'in.list': { $elemMatch: { a: condition } } })).toEqual(matching);
    });
  }
}

describe('a number', () => {
  cases('number', [
    [{ $gt: '10' }, [25, '100', ' 11 ', '1e3', new Decimal('10.5'), 11n], [9, '9', '', 'n/a', null, NaN, true]],
    ['1.50', [1.5, '1.5'], [1, '15']],
    [['1', 2, '!2'], [1], [2, 3]],
    [{ $in: ['1', ''] }, [1, null, undefined, '  ', '0x10', NaN], [0, '2']],
    [{ $ne: '1' }, [2, null], ['1.0']],
    [{ $gte: '', $lte: null, $lt: ' ' }, [1, null, 'x'], []],
    [{ $between: ['', '5'] }, [5], [6, null]],
    [{ $between: ['2', null] }, [2], [1, null]],
    [{ $between: [null, ''] }, [1, null], []],
    [{ $mod: ['2', '1'] }, ['3'], ['4']],
    [{ $exists: 'true' }, [0, null], ['', 'x']],
    [{ $in: null }, [1, null], []],
    ['9007199254740993', ['9007199254740993', 9007199254740993n], ['9007199254740992']],
    [(value: unknown) => value === 2.5, ['2.50'], ['3']],
  ]);
});

describe('text', () => {
  cases('text', [
    [{ $startsWith: 101 }, [10115, '10117'], [20095, '']],
    [10115, [10115, '10115'], ['010115']],
    ['', ['', ' \t', null, {}], ['a']],
    ['!', ['a'], ['', null]],
    ['%', ['a'], ['', '  ']],
    [{ $isEmpty: true }, [' ', null], ['a']],
    [{ $contains: ' ' }, ['a b'], [' ', 'ab']],
    [{ $startsWith: null }, ['a', null], []],
    [/^1/, [12], [21]],
    [{ $lt: 'b' }, ['a'], ['', 'c']],
  ]);
});

describe('a boolean', () => {
  cases('boolean', [
    ['false', [false, 'FALSE', 0, '0', 'no', 'off'], [true, '', null, 'maybe']],
    [true, [true, 'true', 1, 'on', 'Yes'], [false, 2]],
  ]);
});

describe('dates', () => {
  const [lastOfFebruary, firstOfMarch] = ['2024-02-29T15:00:00Z', '2024-03-01T00:00:00Z'];
  cases('timestamp', [
    [
      { $eq: '2024-02-29' },
      [lastOfFebruary, date(lastOfFebruary), '2024-02-29', dayjs(lastOfFebruary)],
      [firstOfMarch],
    ],
    ['2024-03-01', [lastOfFebruary], ['2024-02-29T14:59Z'], { timeZone: 'Asia/Tokyo' }],
    ['2024-02', [lastOfFebruary, '2024-02'], [firstOfMarch]],
    [2024, [firstOfMarch, '2024'], ['2025-01-01']],
    ['2024-W09', ['2024-02-26', '2024-03-03T23:00Z'], ['2024-02-25', '2024-03-04']],
    [{ $nin: ['2024-02', '2023'] }, [firstOfMarch, null], [lastOfFebruary, '2023-06-01']],
    [{ $lte: '2024-02' }, [lastOfFebruary], [firstOfMarch]],
    [{ $gt: '2024-02' }, [firstOfMarch], [lastOfFebruary]],
    [{ $lt: '2024-03' }, [lastOfFebruary], [firstOfMarch]],
    [{ $isAfter: '2023' }, ['2024-01-01'], ['2023-12-31T23:00Z']],
    [{ $between: ['2024-01', '2024-02'] }, ['2024-01-01', lastOfFebruary], [firstOfMarch]],
    [
      '2024-03-05T09:00Z',
      [
        '2024-03-05 09:00:00 UTC',
        '2024-03-05 10:00:00 +0100',
        '2024-03-05 10:00:00 +0100 CET',
        Date.UTC(2024, 2, 5, 9),
      ],
      ['2024-03-05 09:00:00 +01:00'],
    ],
    [{ $gte: '2024-03-05 10:00 +01:00' }, ['2024-03-05T09:00:00 Z'], ['2024-03-05T08:59Z', '2024-04-31']],
    [null, ['2024-02-30', 'soon', date('x'), ''], ['2024-02-29']],
    [{ $recent: { days: '2', hours: '' } }, ['2025-06-14 12:00 UTC'], ['2025-06-01']],
    [{ $recent: { days: '' } }, ['2025-06-01', null], []],
    [{ $isWeekend: 'true' }, [clock.now.getTime()], ['2025-06-16']],
    [{ $age: { min: '18', max: '' } }, ['2000'], ['2020']],
  ]);
});

describe('a point', () => {
  cases('point', [
    [
      { $near: { center: { lat: '52.5', lng: '13.4' }, maxDistanceMeters: '1000' } },
      [
        { lat: '52.5', lng: '13.4' },
        '52.5, 13.4',
        { type: 'Point', coordinates: ['13.4', '52.5'] },
        { lat: 52.5, lng: 373.4 },
      ],
      [{ lat: '', lng: '' }, { lat: 0, lng: 0 }, 'Berlin'],
    ],
  ]);
});

describe('lists', () => {
  cases('number[]', [
    [{ $all: ['1', 2] }, [['2', '1'], new Set([1, '2'])], [['1']]],
    [{ $contains: '1' }, [['1.0'], '1'], [['2'], null]],
    [{ $size: '1' }, [[3], 3], [[], '']],
    [{ $elemMatch: { $gt: '1', $lt: '3' } }, [['2']], [['1', '3']]],
    [{ $containedBy: ['1', '2'] }, [['1'], []], [['3']]],
  ]);
  cases('date[]', [
    [{ $contains: '2024-02' }, [['2024-02-03T10:00Z']], [['2024-03-01']]],
    [{ $all: ['2023', '2024'] }, [['2023-01-05', '2024-02-03']], [['2023-01-05']]],
    [{ $containedBy: ['2023'] }, [['2023-01-05'], []], [['2023-01-05', '2024-02-03'], null]],
  ]);
});

describe('listed values', () => {
  const sizes = { type: 'text', values: ['S', { value: 'M', label: 'Medium' }, 'L', '100%'] };
  cases(sizes, [
    [{ $gt: 'S' }, ['M', 'l', '100%'], ['S', 'XL', null, '100 g']],
    [{ $between: ['s', 'M'] }, ['S', 'M'], ['L']],
    [{ $lt: 'S' }, [], ['S', 'A']],
  ]);
  cases({ type: 'number', values: [3, 1, 2] }, [[{ $gte: '1' }, [1, '2'], [3, 4]]]);
  cases({ type: 'number', values: [1, 2, 3] }, [[{ $gt: 2.5 }, [3, 4], [2]]]);

  test('give the order, with other values after them and blanks last', () => {
    const values = ['XL', '', 'L', 's', 'M', 'A'];
    expect(sorted(values, 'a', declared(sizes))).toEqual(['s', 'M', 'L', 'A', 'XL', '']);
    expect(sorted(values, '-a', declared(sizes))).toEqual(['XL', 'A', 'L', 'M', 's', '']);
  });

  test('order the entries of a facet that tie', () => {
    const { facets } = listingOf(
      ['L', 'S', 'M'].map((a) => ({ a })),
      declared({ ...sizes, facet: true }),
    ).query();
    expect(facets.a.map(({ value }: any) => value)).toEqual(['S', 'M', 'L']);
  });
});

test('sorting converts values, and case alone leaves a tie', () => {
  expect(sorted(['-5', 'x', '-20', 3, '0'], 'a', declared('number'))).toEqual(['-20', '-5', '0', 3, 'x']);
  expect(sorted(['Bo', ' ', 'bo', 'Bo', 'Bö'], ['a', 'id'], declared('text'))).toEqual(['Bo', 'bo', 'Bo', 'Bö', ' ']);
  expect(sorted(['b', '', 'a'], { field: 'a', nulls: 'first' }, declared('text'))).toEqual(['', 'a', 'b']);
});

test.each<[unknown, unknown]>([
  ['number', { $gt: 'ten' }],
  ['number', '1%'],
  ['number', { $in: ['1,5'] }],
  ['number', { $between: ['1'] }],
  ['number', { $gt: [1] }],
  ['boolean', 'maybe'],
  ['boolean', { $gt: false }],
  ['date', { $lt: '2024-13' }],
  ['date', '2023-W53'],
  ['text', { $eq: {} }],
  [{ type: 'text', values: ['S'] }, { $gt: 'M' }],
])('%j refuses %j', (entry, condition) => {
  const error = errorOf(() => filter([], { $or: [{}, { a: condition }] }, declared(entry)));
  expect([error.code, error.path]).toEqual(['INVALID_OPERAND', '$or[1].a']);
});

test.each<[unknown, string]>([
  [{ a: 'integer' }, 'fields.a needs one of'],
  [{ a: { type: 'text', serach: true } }, 'Did you mean "search"?'],
  [{ a: { type: 'text', facet: { match: 'none' } } }, 'fields.a.facet.match'],
  [{ a: { type: 'number', values: ['x'] } }, 'fields.a.values.0 needs a number'],
  [{ a: { type: 'text', values: ['x', 'x'] } }, 'repeats'],
  [{ 'a.*': { type: 'text', get: String } }, 'without a *'],
  [['a'], 'fields needs an object'],
])('the declaration %j is refused', (entries, message) => {
  const error = errorOf(() => declare(entries));
  expect(error.code).toBe('INVALID_OPTION');
  expect(error.message).toContain(message);
});

test('fields in the first call are refused with the cure', () => {
  expect(errorOf(() => (defineFields as any)({ a: 'text' })).message).toContain('defineFields()({');
});

test('a fields option that is no declaration is ignored, as is a key that looks like it', () => {
  const options = { fields: { a: 'number' }, field: 'a' };
  expect(filter([{ a: '2' }], { a: 2 }, options)).toEqual([]);
  expect(listingOf([{ a: '2' }], options).query({ where: { a: 2 } }).total).toBe(0);
});

test('an alias asks each of its paths whose type can hold the operand', () => {
  const options = { fields: declare({ name: 'text', price: 'number' }), aliases: { $any: ['name', 'price'] } };
  const rows = [
    { name: 'pen', price: '7' },
    { name: 7, price: 1 },
    { name: 'ink', price: 2 },
  ];
  expect(filter(rows, { $any: '7' }, options)).toEqual(rows.slice(0, 2));
  expect(filter(rows, { $any: { $ne: 'pen' } }, options)).toEqual(rows.slice(1));
});

describe('a computed field', () => {
  const goods = Object.freeze([
    Object.freeze({ name: 'Pen', price: 10, cost: 9 }),
    Object.freeze({ name: 'Ink', price: 8, cost: 2 }),
  ]);
  const [pen, ink] = goods;
  const fields = declare({
    margin: { type: 'number', range: true, get: (row: any) => row.price - row.cost },
    band: { type: 'text', facet: true, get: (row: any) => (row.price > 9 ? 'dear' : 'cheap') },
    name: { type: 'text', get: (row: any) => `The ${row.name}` },
  });

  test.each([goods, createIndex(goods)])('filters, sorts and is searched', (data) => {
    expect(filter(data, { margin: { $gt: '3' } }, { fields })).toEqual([ink]);
    expect(filter(data, { name: 'the pen' }, { fields })).toEqual([pen]);
    expect(filter(data, {}, { fields, orderBy: '-margin' })[0]).toBe(ink);
    expect(filter(data, 'chea', { fields })).toEqual([ink]);
    expect(filter(data, { '*': 'dear' }, { fields })).toEqual([pen]);
    expect(search<any>(data, 'dear', { fields })).toMatchObject([{ item: pen, matches: [{ field: 'band' }] }]);
  });

  test('is counted, explained and awaited', async () => {
    const { facets, ranges, items } = listingOf([...goods], { fields }).query({ selected: { band: ['cheap'] } });
    expect([items, facets.band.length, ranges.margin.total.sum]).toEqual([[ink], 2, 7]);
    expect(core.explain(ink, { margin: 6 }, { fields })).toMatchObject({ matched: 1, value: 6 });
    expect(core.filterDebug(goods, { margin: 6 }, { fields }).warnings).toEqual([]);
    expect(
      await collect(core.filterLazyAsync(goods, { margin: async (value: number) => value > 3 }, { fields })),
    ).toEqual([ink]);
  });

  test("leaves a row's own function the very row", () => {
    expect(filter(goods, (row: unknown) => row === pen, { fields })).toEqual([pen]);
    expect(filter([null, pen], { margin: null }, { fields })).toEqual([null]);
  });
});

test('the cache and an index tell declarations apart', () => {
  const rows = [{ a: '10' }, { a: '9' }];
  const computed = (factor: number) => declare({ a: { type: 'number', get: (row: any) => row.a * factor } });
  for (const data of [rows, createIndex(rows)]) {
    const ask = (fields: unknown) => filter(data, { a: { $gte: 10 } }, { fields, enableCache: true, orderBy: 'a' });
    const answers = [undefined, declare({ a: 'number' }), declare({ a: 'text' }), computed(2), computed(0)].map(ask);
    expect(answers).toEqual([[], [rows[0]], [rows[1], rows[0]], [rows[1], rows[0]], []]);
  }
});

describe('in a listing', () => {
  const fields = declare({
    name: { type: 'text', search: 2 },
    note: { type: 'text', search: true },
    brand: { type: 'text', facet: true },
    year: { type: 'number', facet: { limit: 1 } },
    price: { type: 'number', range: true },
    added: { type: 'timestamp', range: true, facet: true },
  });
  const rows = [
    { name: 'Ink', note: 'for a pen', brand: ' ', year: '2024', price: '9', added: '2024-02-29 10:00 UTC', code: 'x1' },
    { name: 'Pen', brand: 'A', year: 2024, price: '2.50', added: '2024-02-29T11:00+01:00' },
    { name: 'Box', brand: null, year: 2023, price: '', added: '2024-03-01' },
  ];
  const names = (state: object, config?: object) =>
    listingOf(rows, { fields, timeZone: 'UTC', ...config })
      .query(state)
      .items.map(({ name }: any) => name);

  test('it supplies the search fields, with their weights', () => {
    expect(names({ search: 'pen' })).toEqual(['Pen', 'Ink']);
    expect(names({ search: 'x1' })).toEqual([]);
    expect(names({ search: 'x1' }, { searchFields: ['code'] })).toEqual(['Ink']);
    expect(filter(rows, { $search: 'x1' }, { fields })).toEqual([]);
    expect(search<any>(rows, 'pen', { fields }).map(({ item }) => item.name)).toEqual(['Pen', 'Ink']);
  });

  test('it supplies the facets and ranges that the config does not name', () => {
    const { facets, ranges } = listingOf(rows, { fields, facets: { year: {}, code: {} } }).query();
    const counts = (field: string) => facets[field].map(({ value, count }: any) => [value, count]);
    expect(Object.keys(facets)).toEqual(['brand', 'year', 'added', 'code']);
    expect(counts('brand')).toEqual([
      [null, 2],
      ['A', 1],
    ]);
    expect(counts('year')).toEqual([
      [2024, 2],
      [2023, 1],
    ]);
    expect(counts('added')).toEqual([
      ['2024-02-29T10:00:00.000Z', 2],
      ['2024-03-01', 1],
    ]);
    expect(ranges.price.total).toMatchObject({ sum: 11.5, count: 2 });
  });

  test('a state is converted, and nothing in it throws', () => {
    expect(names({ selected: { year: ['2024.0'], brand: [''] } })).toEqual(['Ink']);
    expect(names({ selected: { year: ['soon'] } })).toEqual([]);
    expect(names({ selected: { added: ['2024-02'] } })).toEqual(['Ink', 'Pen']);
    expect(names({ ranges: { price: { from: '3', to: 'lots' } } })).toEqual(['Ink']);
    expect(names({ ranges: { added: { from: '2024', to: '2024-02' } } })).toEqual(['Ink', 'Pen']);
    expect(names({ ranges: { added: { from: Date.UTC(2024, 2), to: null } } })).toEqual(['Box']);
  });
});
