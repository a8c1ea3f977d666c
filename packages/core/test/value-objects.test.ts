import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { Timestamp } from '@firebase/firestore';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { describe, expect, test } from 'vitest';
import { listingOf, sorted } from './fields/support.ts';
import { clock, core, date, errorOf } from './support.ts';

/** The positions of the values that meet a condition, on which an array and an index agree. */
function kept(values: unknown[], condition: unknown, options?: object) {
  const rows = values.map((a, id) => ({ a, id }));
  const [plain, indexed] = [rows, createIndex(rows)].map((data) =>
    core.filter(data, { a: condition }, { ...clock, ...options }).map(({ id }: any) => id),
  );
  expect(indexed).toEqual(plain);
  return plain;
}

const TIMES = ['2024-03-09T10:00:00.000Z', '2024-01-02T10:00:00.000Z', '2024-02-05T10:00:00.000Z'];

describe.each<[string, (iso: string) => unknown]>([
  ['dayjs', (iso) => dayjs(iso)],
  ['Moment', (iso) => moment(iso)],
  ['Luxon', (iso) => DateTime.fromISO(iso, { zone: 'Asia/Tokyo' })],
  ['Temporal.Instant', (iso) => Temporal.Instant.from(iso)],
  ['Temporal.ZonedDateTime', (iso) => Temporal.Instant.from(iso).toZonedDateTimeISO('America/Lima')],
  ['Temporal.PlainDateTime', (iso) => Temporal.PlainDateTime.from(iso.slice(0, -1))],
  ['Temporal.PlainDate', (iso) => Temporal.PlainDate.from(iso.slice(0, 10)).withCalendar('japanese')],
  ['Firestore', (iso) => Timestamp.fromDate(new Date(iso))],
])('%s', (_name, make) => {
  const values = TIMES.map(make);

  test('compares, in rows and as an operand', () => {
    expect(kept(values, { $gte: date('2024-02-01') })).toEqual([0, 2]);
    expect(kept(values, { $isWeekend: true })).toEqual([0]);
    expect(kept(values, date(TIMES[1]!))).toEqual([1]);
    expect(kept([values], { $lt: '2024-01-03' })).toEqual([0]);
    for (const rows of [values, TIMES.map(date)]) {
      expect(kept(rows, make(TIMES[1]!))).toEqual([1]);
      expect(kept(rows, { $nin: [make(TIMES[1]!)] })).toEqual([0, 2]);
      expect(kept(rows, { $isAfter: make(TIMES[1]!) })).toEqual([0, 2]);
      expect(kept(rows, { $between: [make(TIMES[1]!), make(TIMES[2]!)] })).toEqual([1, 2]);
      expect(kept([rows], { $all: [make(TIMES[1]!)], $contains: make(TIMES[0]!) })).toEqual([0]);
    }
  });

  test('sorts, and is a facet and a range', () => {
    expect(sorted(values, 'a').map((value: unknown) => values.indexOf(value))).toEqual([1, 2, 0]);
    const listing = listingOf(
      values.map((a) => ({ a })),
      { facets: { a: {} }, ranges: ['a'], timeZone: 'UTC' },
    );
    const { facets, ranges } = listing.query({ ranges: { a: { from: make(TIMES[2]!) } } });
    expect(facets.a.map(({ value, count }: any) => [value.slice(0, 10), count])).toEqual([
      ['2024-02-05', 1],
      ['2024-03-09', 1],
      ['2024-01-02', 0],
    ]);
    expect(ranges.a.total.count).toBe(3);
    expect(listing.query({ selected: { a: [facets.a[0].value] } }).items).toEqual([{ a: values[2] }]);
  });

  test('shows a search none of its internals', () => {
    const rows = values.map((at) => ({ at }));
    for (const text of ['en', 'tokyo', '170', 'japanese']) {
      expect([core.filter(rows, text), search(rows, text), search(createIndex(rows), text)]).toEqual([[], [], []]);
    }
  });
});

test('a path into a value object, its type and the option now work', () => {
  const values = TIMES.map((iso) => DateTime.fromISO(iso));
  expect(kept(values, { month: 2 })).toEqual([2]);
  expect(kept([values[0], new Decimal(1)], { $type: 'date' })).toEqual([0]);
  expect(kept([values[0], new Decimal(1)], { $type: Decimal })).toEqual([1]);
  expect(kept(values, (value: DateTime) => value.month === 1)).toEqual([1]);
  expect(kept(values, { $recent: { days: 1 } }, { now: Timestamp.fromDate(date(TIMES[0]!)) })).toEqual([0]);
  expect(kept([dayjs('x')], { $lt: '2030-01-01' })).toEqual([]);
  expect(errorOf(() => kept([], { $eq: dayjs('x') })).code).toBe('INVALID_OPERAND');
});

test('the cache notices a Moment or a Set that was changed in place', () => {
  const rows = TIMES.map((a) => ({ a: date(a) }));
  const day = moment(TIMES[0]);
  const days = new Set([rows[0]!.a]);
  const ask = () => [day, { $in: days }].map((a) => core.filter(rows, { a }, { enableCache: true }).length);
  expect(ask()).toEqual([1, 1]);
  day.add(1, 'day');
  days.clear();
  expect(ask()).toEqual([0, 0]);
});

describe('decimals', () => {
  const values = ['25', '9.99', '100'].map((text) => new Decimal(text));

  test('compare, sort, count and are searched as numbers', () => {
    expect(kept(values, { $gt: 10 })).toEqual([0, 2]);
    expect(kept([25, 9], { $lte: new Decimal(10) })).toEqual([1]);
    expect(kept(values, [9.99, new Decimal('100.0')])).toEqual([1, 2]);
    expect(sorted(values, '-a').map(String)).toEqual(['100', '25', '9.99']);
    const rows = values.map((a) => ({ a }));
    const { facets, ranges } = listingOf(rows, { facets: { a: {} }, ranges: ['a'] }).query();
    expect([facets.a.map(({ value }: any) => value), ranges.a.total.max]).toEqual([[9.99, 25, 100], 100]);
    expect(search(rows, '9.9')).toMatchObject([{ matches: [{ field: 'a', value: '9.99' }] }]);
    expect(core.filter(rows, '9900000')).toEqual([]);
  });

  test('keep the digits that a number would lose, where they can', () => {
    const close = ['0.1', '0.10000000000000000001'].map((text) => new Decimal(text));
    expect([kept(close, new Decimal(close[0]!)), kept(close, new Decimal(close[1]!))]).toEqual([[0], [1]]);
    expect(
      kept(
        ['9007199254740993', '9007199254740992'].map((text) => new Decimal(text)),
        { $gt: 2 ** 53 },
      ),
    ).toEqual([0]);
  });
});

test('an entity with a toDate or a toNumber of its own stays an object', () => {
  class Booking {
    guest = 'Ada';
    toDate = () => date('2024-01-01');
    toNumber = () => 1;
  }
  expect(core.filter([new Booking()], 'ada')).toHaveLength(1);
});

test('a Set is a list', () => {
  const values = [new Set(['red', 'blue']), new Set(['blue']), new Set()];
  const conditions = [
    'RED',
    { $contains: 'red' },
    { $all: ['red', 'blue'] },
    { $size: 2 },
    { $elemMatch: 'red' },
    { $eq: ['red', 'blue'] },
    { $search: 'red' },
    { 0: 'red' },
    { '*': 'red' },
  ];
  for (const condition of conditions) expect(kept(values, condition)).toEqual([0]);
  expect(kept(values, { $isEmpty: true })).toEqual([2]);
  expect(kept(values, { $containedBy: new Set(['blue']), $type: 'array' })).toEqual([1, 2]);
  expect(kept(['red', 'green'], new Set(['red']))).toEqual([0]);
  expect(kept([new Set([{ n: 1 }]), new Set([{ n: 2 }])], { n: 2 })).toEqual([1]);
  const listing = listingOf(
    values.map((a) => ({ a })),
    { facets: { a: {} } },
  );
  expect(listing.query({ selected: { a: new Set(['red']) } })).toMatchObject({
    total: 1,
    facets: { a: [{ value: 'blue', count: 2 }, { value: 'red' }] },
  });
});

test('a Map has fields', () => {
  const values = [
    new Map<unknown, unknown>([
      ['colour', 'blue'],
      ['size', 9],
      [7, 'seven'],
    ]),
    new Map([['colour', 'red']]),
    new Map(),
  ];
  const conditions = [{ colour: 'blue' }, { size: { $gt: 0 } }, { 7: 'seven' }, { '*': 9 }, { $search: 'seven' }];
  for (const condition of conditions) expect(kept(values, condition)).toEqual([0]);
  expect(kept(values, { $isEmpty: true })).toEqual([2]);
  expect(core.filter(values, { colour: { $exists: true } }, { orderBy: '-colour' })).toEqual([values[1], values[0]]);
  expect(search(values, 'blue')).toMatchObject([{ matches: [{ field: 'colour' }] }]);
});

test('select enters Sets and Maps', () => {
  const rows = [{ parts: new Set([{ n: 1, hidden: 2 }]), sizes: new Map([['s', 3]]) }];
  expect(core.select(rows, ['parts.n', 'sizes.*'])).toEqual([{ parts: [{ n: 1 }], sizes: { s: 3 } }]);
  expect(core.select(rows, { 'list[].number': 'parts[].n' })).toEqual([{ list: [{ number: 1 }] }]);
});
