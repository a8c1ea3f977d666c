// The row loop has shortcuts for paths of one or two keys. A longer path always takes the walk, so it can check them.
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { declare } from './fields/support.ts';
import { column, core, date, fieldCases, rowCases } from './support.ts';

const HOUR = 3_600_000;

function expectSameAsWalk(rows: object[], toExpression: (prefix: string) => object, options?: object) {
  const deepRows = rows.map((row) => ({ far: { down: row } }));
  const walked = core.filter(deepRows, toExpression('far.down.'), options).map(({ far }: any) => far.down);
  expect(core.filter(rows, toExpression(''), options)).toEqual(walked);
}

describe('ISO text', () => {
  fieldCases(
    [
      [
        { $gte: '2020-01-01T00:00:00.000Z', $lt: '2021-01-01T00:00:00.000Z' },
        ['2019-12-31T05:00-19:00', '2021-01-01T18:59+19:00', '2020-06-01 12:00', '2020-01-01'],
        ['2019-12-31T23:59:59.999Z', '2020-02-30T00:00:00.000Z', '2020-06-01 or so', '2021-01-01', '1999-01-01', ''],
      ],
      [{ $gte: '2020-01-01', $lte: '2020-12-31' }, [['2010-01-01', '2030-01-01']], [['2010-01-01']]],
      [{ $gte: '0000-01-01', $lte: '9999-12-31' }, ['0000-01-01', '9999-12-31T23:59:59Z'], ['text']],
      [{ $gt: date('-000100-01-01T00:00Z'), $lt: new Date(8.64e15) }, ['0000-01-01', '9999-12-31'], []],
      [{ $gt: date('+010001-01-01T00:00Z') }, [], ['9999-12-31']],
    ],
    { timeZone: 'UTC' },
  );

  const since2020 = { $gte: '2020-01-01' };
  const until2010 = { $lte: '2010-01-01' };
  rowCases([
    [{ a: since2020, b: until2010 }, [{ a: '2024-01-01', b: '2000-01-01' }], [{ a: '2024-01-01', b: '2024-01-01' }]],
    [{ 'a.x': since2020, 'a.y': until2010 }, [{ a: { x: '2024-01-01', y: '2000-01-01' } }], []],
    [{ 'list.a': { ...since2020, ...until2010 } }, [{ list: column('2024-01-01', '2000-01-01') }], []],
    [{ a: { ...since2020, $not: { $gte: '2022-01-01' } } }, column('2021-01-01'), column('2019-01-01', '2023-01-01')],
  ]);

  test('without an offset is read anew in each zone', () => {
    const rows = column('2024-01-01T03:00');
    const before = (timeZone: string) => core.filter(rows, { a: { $lt: date('2024-01-01T00:00Z') } }, { timeZone });
    expect([before('Asia/Tokyo'), before('UTC')]).toEqual([rows, []]);
  });

  test('a declared field reads text that does not begin with its day', () => {
    const rows = column('2020-W09', ' 2020-02-26', '2020-03', '1582675200000', '2020-02-26 10:00 UTC');
    const options = { fields: declare({ a: 'timestamp' }), timeZone: 'UTC' };
    const expression = { a: { $gte: '2020-02-20', $lte: '2020-03-01' } };
    expect(core.filter([...rows, ...column('2020-W20', '2020-02')], expression, options)).toEqual(rows);
  });

  test('is compared as on a longer path, in any form and zone', async () => {
    const text = fc
      .tuple(fc.integer({ min: -150, max: 150 }), fc.constantFrom('day', '', 'Z', '+19:59', '-19:59'))
      .map(([hours, ending]) => {
        const iso = new Date(Date.UTC(2024, 0) + hours * HOUR).toISOString();
        return ending === 'day' ? iso.slice(0, 10) : iso.slice(0, -1) + ending;
      });
    const bounds = fc.dictionary(fc.constantFrom('$gt', '$gte', '$lt', '$lte'), text);
    const zone = fc.constantFrom('UTC', 'Pacific/Kiritimati', 'Etc/GMT+12');
    await fc.assert(
      fc.property(fc.array(text, { minLength: 30 }), bounds, bounds, zone, (texts, some, others, timeZone) => {
        const toExpression = (prefix: string) => ({
          $or: [some, others].map((ends) => ({ [`${prefix}a`]: { $exists: true, ...ends } })),
        });
        expectSameAsWalk(column(...texts), toExpression, { timeZone });
      }),
      { seed: 1 },
    );
  });
});

describe('a path through an array', () => {
  rowCases([
    [{ 'list.a': null }, [{ list: column(1, undefined) }, { list: [{ a: 1 }, null] }], [{ list: column(1, 'x') }]],
    [{ 'list.a': { $gt: 1 } }, [{ list: [{ a: 1 }, column(2)] }, { list: column(1, [2]) }], [{ list: [] }]],
    [{ 'list.a': { $all: [1, 2] } }, [{ list: column(1, 2) }], [{ list: column(1, 3) }]],
    [{ 'list.0': 5 }, [{ list: [5] }], [{ list: [{ 0: 5 }] }]],
    [{ 'list.length': 2 }, [{ list: [{ length: 2 }] }], [{ list: ['ab'] }]],
  ]);

  test('calls a function once for each value', () => {
    const seen: unknown[] = [];
    core.filter([{ list: column(1, true) }], { 'list.a': (value: unknown) => seen.push(value) < 0 });
    expect(seen).toEqual([1, true]);
  });

  test('finds what a longer path finds', async () => {
    const value = fc.constantFrom(1, 2, NaN, 'x', 'y', null, undefined, true, [2], 2n);
    const element = fc.oneof({ arbitrary: fc.record({ a: value }), weight: 5 }, value, fc.constant(column(2)));
    const row = fc.record({ list: fc.array(element, { maxLength: 3 }), 'list.a': value }, { requiredKeys: ['list'] });
    const condition = fc.constantFrom(2, 'X', null, { $eq: 'x' }, { $gt: 1 }, { $ne: 1 }, { $exists: false });
    await fc.assert(
      fc.property(fc.array(row, { minLength: 20 }), condition, (rows, a) => {
        expectSameAsWalk(rows, (prefix) => ({ [`${prefix}list.a`]: a }));
      }),
      { seed: 1 },
    );
  });
});

describe('text in the whole row', () => {
  rowCases([
    ['izmir', column('İZMİR'), column('izmi')],
    ['oslo', column({ constructor: 'x', city: 'Oslo' }, Object.assign(Object.create(null), { city: 'Oslo' })), []],
    ['oslo', column(new Set(['Oslo']), new Map([['city', 'Oslo']]), { getTime: 1, city: 'Oslo' }), column(new Date(0))],
    ['a%%b', column('ab'), column('a')],
  ]);
});
