import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createIndex } from '@cribble/core/indexing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cases } from './conformance/cases.ts';
import * as any from './properties/arbitraries.ts';
import { clock, column, core, errorOf } from './support.ts';

const { filter } = core;
const positionsIn = (rows: unknown[], found: unknown[]) => found.map((row) => rows.indexOf(row));

function expectSameAsArray(rows: unknown[], expression: unknown, options?: object, index = createIndex(rows)) {
  expect(positionsIn(rows, filter(index, expression, options))).toEqual(
    positionsIn(rows, filter(rows, expression, options)),
  );
}

const DAY = 86_400_000;
const instant = fc.integer({ min: -40, max: 40 }).map((step) => +clock.now + step * (DAY / 4));
const dateValue = fc.oneof(
  instant.map((time) => new Date(time)),
  fc.tuple(instant, fc.constantFrom(10, 16, 24)).map(([time, length]) => new Date(time).toISOString().slice(0, length)),
);
const orderable = fc.oneof(
  fc.constantFrom<unknown>(-Infinity, -1, -0, 0, 0.5, 1, 2n, 2, Infinity, '', 'a', 'B', '1'),
  dateValue,
);
const scalar = fc.oneof(orderable, instant, fc.constantFrom<unknown>(null, true, false, NaN, 'Äb c', 2n ** 70n));
const oddity = fc.constantFrom<unknown>(
  undefined,
  new Date(NaN),
  {},
  { x: 'a' },
  { lat: 1, lng: 1 },
  Symbol('s'),
  () => 1,
  { equals: (other: unknown) => other === 1 },
);
const element = fc.oneof({ arbitrary: scalar, weight: 4 }, oddity);
const few = <T>(entry: fc.Arbitrary<T>) => fc.array(entry, { maxLength: 3 });
const mixedRows = fc.array(
  fc.oneof({ arbitrary: element, weight: 3 }, few(fc.oneof({ arbitrary: element, weight: 5 }, few(scalar)))),
  { maxLength: 70, size: 'max' },
);

const text = fc.constantFrom('a', 'b', '1', '', 'äb', '%b%', '_', '2025');
const span = fc.record({ days: fc.nat(9) });
const square = [0, 1, 2, 3].map((corner) => ({ lat: corner > 1 ? 2 : 0, lng: corner % 3 ? 2 : 0 }));
const operands: Record<string, fc.Arbitrary<unknown>> = {
  ...Object.fromEntries(
    ['$eq', '$ne', '$contains'].map((name) => [name, fc.oneof(scalar, few(scalar), fc.constant({ x: 'a' }))]),
  ),
  ...Object.fromEntries(
    ['$in', '$nin', '$all', '$containedBy'].map((name) => [
      name,
      few(fc.oneof({ arbitrary: scalar, weight: 9 }, fc.constant(/a/), few(scalar))),
    ]),
  ),
  ...Object.fromEntries(['$gt', '$gte', '$lt', '$lte'].map((name) => [name, orderable])),
  ...Object.fromEntries(
    ['$startsWith', '$endsWith', '$like', '$ilike', '$regex', '$match', '$search'].map((name) => [name, text]),
  ),
  ...Object.fromEntries(['$exists', '$isEmpty', '$isWeekday', '$isWeekend'].map((name) => [name, fc.boolean()])),
  ...Object.fromEntries(['$recent', '$upcoming', '$withinTimeRange'].map((name) => [name, span])),
  ...Object.fromEntries(['$isBefore', '$isAfter'].map((name) => [name, dateValue])),
  $between: fc.oneof(
    fc.tuple(dateValue, dateValue),
    fc.constantFrom<unknown>([0, 1], [1, 0], [0n, 2], [0, 2n], ['', 'a'], ['2025-06-10', 'z']),
  ),
  $mod: fc.constant([2, 0]),
  $size: fc.nat(2),
  $elemMatch: fc.constant({ $gt: 0 }),
  $type: fc.constantFrom<unknown>('string', 'number', 'date', 'array', 'null', Date),
  $dayOfWeek: few(fc.nat(6)),
  $timeOfDay: fc.record({ start: fc.nat(23), end: fc.nat(23) }),
  $age: fc.record({ min: fc.nat(5), unit: fc.constant('days') }),
  $near: fc.constant({ center: { lat: 1, lng: 1 }, maxDistanceMeters: 5 }),
  $geoBox: fc.constant({ southwest: square[0], northeast: square[2] }),
  $geoPolygon: fc.constant({ points: square }),
  $not: fc.oneof(text, scalar, few(text)),
};

describe('an index gives exactly the result of the array', () => {
  test.each(Object.entries(operands))('%s on a column of mixed types', async (name, operand) => {
    const timeZone = fc.constantFrom('UTC', 'Pacific/Kiritimati', 'Pacific/Pago_Pago');
    await fc.assert(
      fc.property(mixedRows, fc.array(operand, { minLength: 3, maxLength: 3 }), timeZone, (values, written, zone) => {
        const rows = column(...values);
        const index = createIndex(rows);
        for (const one of written) {
          expectSameAsArray(rows, { a: { [name]: one } }, { ...clock, timeZone: zone }, index);
          expectSameAsArray(rows, { a: { $not: { [name]: one } } }, { ...clock, timeZone: zone }, index);
        }
      }),
      any.seeded(40),
    );
  });

  test('for nested expressions, paths through arrays and every option', async () => {
    await fc.assert(
      fc.property(any.rows, any.expression, any.options, (rows, expression, options) => {
        const all = { ...clock, ...options };
        const index = createIndex(rows);
        expectSameAsArray(rows, expression, all, index);
        expect([...core.filterLazy(index, expression, all)]).toEqual(filter(rows, expression, all));
        expect(core.filterCount(index, expression, all)).toBe(core.filterCount(rows, expression, all));
        expect(core.filterExists(index, expression, all)).toBe(core.filterExists(rows, expression, all));
      }),
      any.seeded(1500),
    );
  });

  test('for orders of mixed types', async () => {
    await fc.assert(
      fc.property(mixedRows, fc.constantFrom<unknown>('a', '-a', ['b', '-a'], ['-a', '-b']), (values, orderBy) => {
        expectSameAsArray(
          values.map((a, at) => ({ a, b: at % 3 })),
          {},
          { ...clock, orderBy },
        );
      }),
      any.seeded(200),
    );
  });

  test('for the conformance cases', () => {
    const withRows = cases.filter(([, , , expected]) => Array.isArray(expected));
    expect(withRows.length).toBeGreaterThan(100);
    for (const [, rows, expression, , options] of withRows) expectSameAsArray(rows as unknown[], expression, options);
  });

  test('with a comparator, own operators and aliases', () => {
    const rows = [{ a: 'X', b: 1 }, { a: 'y', b: 2 }, { b: 3 }];
    const options = {
      customComparator: (actual: unknown, expected: unknown) => actual !== expected,
      operators: { $odd: () => (value: number) => value % 2 === 1 },
      aliases: { $either: ['a', 'b'] },
    };
    for (const expression of [{ a: 'y' }, { b: 2 }, { b: { $odd: true } }, { $either: { $eq: 3 } }])
      expectSameAsArray(rows, expression, options);
  });
});

describe('createIndex', () => {
  test('is a snapshot, and leaves the rows alone', () => {
    const rows = [Object.freeze({ a: 1 })];
    const index = createIndex(rows);
    rows.push({ a: 1 });
    expect([index.length, [...index], filter(index, { a: 1 })]).toEqual([1, [{ a: 1 }], [{ a: 1 }]]);
  });

  test('takes any iterable, or another index', () => {
    expect(filter(createIndex(createIndex(new Set([1, 5]))), { $gt: 2 })).toEqual([5]);
  });

  test('refuses what is not iterable', () => {
    expect(errorOf(() => createIndex(5 as never)).code).toBe('INVALID_DATA');
  });

  test('reads a field once, whatever is asked of it afterwards', () => {
    let reads = 0;
    const rows = [3, 1, 2].map((a) => Object.defineProperty({}, 'a', { get: () => (reads++, a) }));
    const index = createIndex(rows);
    for (const a of [1, { $gt: 1 }, { $mod: [2, 0] }, { $exists: true }, 'x%', { $search: '1' }]) filter(index, { a });
    expect(reads).toBe(3);
  });

  test('calls a function only for the rows that the other conditions leave open, with index and array', () => {
    const seen: unknown[] = [];
    const rows = column(1, 2, 3);
    filter(createIndex(rows), { $and: [{ a: { $gt: 2 } }, (...args: unknown[]) => seen.push(args)] });
    expect(seen).toEqual([[rows[2], 2, rows]]);
  });

  test('stops calling a function at the limit', () => {
    let calls = 0;
    expect(core.filterFirst(createIndex([1, 2, 3]), () => ++calls > 0)).toEqual([1]);
    expect(calls).toBe(1);
  });

  test('stays right after more paths than it keeps', () => {
    const row = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`k${at}`, at]));
    const index = createIndex([row, {}]);
    for (const at of [...Object.values(row), 0]) expect(filter(index, { [`k${at}`]: at })).toEqual([row]);
  });
});

test.each([
  ['array', (rows: object[]) => rows],
  ['index', createIndex],
])('a dropped %s is collected despite the cache', async (_, wrap) => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const cacheAndDrop = () => {
    const data = wrap(column(1, 2));
    const [row] = filter(data, { a: 1 }, { enableCache: true });
    const { hits } = core.getFilterCacheStats();
    filter(data, { a: 1 }, { enableCache: true });
    expect(core.getFilterCacheStats().hits).toBe(hits + 1);
    return [new WeakRef(data), new WeakRef(row)];
  };
  const references = cacheAndDrop();
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
});
