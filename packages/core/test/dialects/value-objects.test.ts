import { filter } from '@cribble/core';
import { fromListingFilter, fromMongo, fromTypeormWhere } from '@cribble/core/dialects';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const days = ['2024-01-01', '2024-02-01', '2024-03-01'];

const kinds: [string, unknown[], unknown[]][] = [
  ['dayjs', days.map((day) => new Date(day)), days.map((day) => dayjs(new Date(day)))],
  ['Temporal', days, days.map((day) => Temporal.PlainDate.from(day))],
  ['decimal.js', [1.5, 2.5, 10], ['1.5', '2.50', '10'].map((text) => new Decimal(text))],
];

test.each(kinds)('the dialects take operands from %s', (_, plain, objects) => {
  const [low, middle] = objects;
  const cases: [unknown, number[]][] = [
    [fromMongo({ v: middle }), [1]],
    [fromMongo({ v: { $gt: low } }), [1, 2]],
    [fromMongo({ v: { $nin: [low] } }), [1, 2]],
    [fromTypeormWhere({ v: { $lessThan: middle } }), [0]],
    [fromTypeormWhere({ v: { $between: [low, middle] } }), [0, 1]],
    [fromTypeormWhere({ v: { $in: [middle] } }), [1]],
    [fromListingFilter({ type: 'range', field: 'v', from: middle as Date }), [1, 2]],
    [fromListingFilter({ type: 'equals', field: 'v', value: low as Date }), [0]],
  ];
  for (const values of [plain, objects]) {
    const rows = values.map((v, id) => ({ v, id }));
    const kept = cases.map(([expression]) => filter(rows, expression as object).map(({ id }) => id));
    expect(kept).toEqual(cases.map(([, ids]) => ids));
  }
});

test('an invalid date object is refused', () => {
  expect(errorOf(() => fromMongo({ v: dayjs('never') })).code).toBe('INVALID_OPERAND');
  expect(errorOf(() => fromMongo({ v: { $gt: dayjs('never') } })).code).toBe('INVALID_OPERAND');
});
