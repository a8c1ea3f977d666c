import { filter } from '@cribble/core';
import { parseExpression, stringifyExpression } from '@cribble/core/json';
import { Timestamp } from '@firebase/firestore';
import { Temporal } from '@js-temporal/polyfill';
import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { DateTime } from 'luxon';
import moment from 'moment';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';
import { writtenPlain } from './fixtures.ts';

const stringify = stringifyExpression as (expression: unknown) => string;

test.each(writtenPlain)('writes %s', (text, expression) => {
  expect(stringify(expression)).toBe(text);
  expect(stringify(parseExpression(text))).toBe(text);
});

const NOON = '2025-06-15T12:00:00Z';
const values = [
  NOON,
  new Date(NOON),
  dayjs(NOON),
  '2025-06-15',
  new Date(0),
  '2026-01-01',
  2.5,
  new Decimal(2.5),
  9,
  null,
];
const rows: object[] = values.map((v) => ({ v }));

test.each([
  ['dayjs', dayjs(NOON)],
  ['Luxon', DateTime.fromISO(NOON, { zone: 'Asia/Tokyo' })],
  ['Moment', moment(NOON)],
  ['Firestore', Timestamp.fromDate(new Date(NOON))],
  ['an Instant', Temporal.Instant.from(NOON)],
  ['a ZonedDateTime', Temporal.Instant.from(NOON).toZonedDateTimeISO('Europe/Zurich')],
  ['a PlainDate', Temporal.PlainDate.from('2025-06-15')],
  ['a PlainDateTime', Temporal.PlainDateTime.from('2025-06-15T12:00')],
  ['a decimal', new Decimal('2.50')],
])('an operand from %s keeps the same rows once stored', (_, value) => {
  const conditions = [value, [value, 9], { $not: value }, { $in: new Set([value]) }, { $ne: value }, { $gte: value }];
  for (const v of conditions) {
    const kept = filter(rows, { v } as object, { timeZone: 'UTC' });
    expect(kept).not.toEqual([]);
    expect(filter(rows, parseExpression<object>(stringify({ v })), { timeZone: 'UTC' })).toEqual(kept);
  }
});

test.each(['0.1234567890123456789', '9007199254740993.5', '1e-400', '1e400'])(
  '%s is not rounded in silence',
  (text) => {
    const error = errorOf(() => stringify({ v: { $gt: new Decimal(text) } }));
    expect(error).toMatchObject({ code: 'UNSUPPORTED', path: 'v.$gt' });
  },
);

test('an invalid date, and a day that would be read as a search, are refused', () => {
  expect(errorOf(() => stringify({ v: dayjs('never') })).code).toBe('INVALID_OPERAND');
  expect(errorOf(() => stringify(Temporal.PlainDate.from('2025-06-15'))).code).toBe('UNSUPPORTED');
});
