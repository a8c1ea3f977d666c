import { describe } from 'vitest';
import { clock, date, fieldCases, invalidOperands } from '../support.ts';

const HOUR = 3_600_000;
const fromNow = (ms: number) => new Date(+clock.now + ms);
const notDates = [
  null,
  undefined,
  true,
  {},
  [],
  NaN,
  new Date(NaN),
  '2025',
  '2025-02-30',
  '2025-06-15T25:00',
  '06/15/2025',
  '2025-06-15 and more',
];
const badSpans = [null, 7, {}, { days: '1' }, { days: NaN }, { weeks: 1 }];
const on = (iso: string, timeZone = 'UTC') => ({ now: date(iso), timeZone });

describe.each([
  ['$recent', 1, -1],
  ['$upcoming', 1, 1],
  ['$withinTimeRange', 1, 1],
  ['$withinTimeRange', -1, -1],
])('%s with the sign %i', (operator, sign, direction) => {
  const end = direction * 26.5 * HOUR;
  const inside = fromNow(direction * HOUR);
  fieldCases(
    [
      [
        { [operator]: { days: sign, hours: 2 * sign, minutes: 30 * sign } },
        [clock.now, fromNow(end), inside.toISOString(), +inside, [null, inside]],
        [fromNow(end + direction), fromNow(-direction), ...notDates],
      ],
      [{ [operator]: { hours: sign / 2 } }, [fromNow((direction * HOUR) / 2)], [inside]],
    ],
    clock,
  );
  invalidOperands(operator, operator === '$withinTimeRange' ? badSpans : [...badSpans, { days: -1 }]);
});

describe('$dayOfWeek', () => {
  fieldCases(
    [
      [
        { $dayOfWeek: [0, 3] },
        [clock.now, '2025-06-18', '1969-12-28', '0099-01-04', ['2025-06-16', '2025-06-15']],
        ['2025-06-16', +clock.now, ...notDates],
      ],
      [
        { $dayOfWeek: [1] },
        ['2025-06-15T20:00Z', '2025-06-16', '2025-06-16T23:00'],
        ['2025-06-15', '2025-06-16T20:00Z'],
        { timeZone: 'Asia/Tokyo' },
      ],
      [
        { $dayOfWeek: { days: [0], timezone: 'America/Los_Angeles' } },
        ['2025-06-16T03:00Z', '2025-06-15'],
        ['2025-06-15T03:00Z', '2025-06-16'],
      ],
      [{ $dayOfWeek: [] }, [], [clock.now]],
    ],
    clock,
  );
  invalidOperands('$dayOfWeek', [null, [7], [-1], [1.5], ['1'], {}, { days: [1], timezone: 'Mars/Olympus' }]);
});

describe.each([
  ['$isWeekday', true],
  ['$isWeekend', false],
])('%s', (operator, meansWeekday) => {
  const weekdays = ['2025-06-16', '2025-06-20', date('2025-06-21T03:00Z'), ['2025-06-17']];
  const weekends = ['2025-06-14', '2025-06-15', date('2025-06-16T03:00Z')];
  fieldCases(
    [
      [{ [operator]: meansWeekday }, weekdays, [...weekends, ...notDates]],
      [{ [operator]: !meansWeekday }, weekends, [...weekdays, ...notDates]],
    ],
    { timeZone: 'America/New_York' },
  );
  invalidOperands(operator, [1, 'true', null]);
});

describe('$timeOfDay', () => {
  const times = (...list: string[]) => list.map((time) => `2025-06-15T${time}Z`);
  fieldCases(
    [
      [
        { $timeOfDay: { start: 9, end: 17 } },
        [...times('09:00', '17:59:59'), clock.now, times('01:00', '10:00')],
        [...times('08:59:59', '18:00'), +clock.now, ...notDates],
      ],
      [
        { $timeOfDay: { start: 22, end: 2 } },
        times('22:00', '00:00', '02:59'),
        [...times('21:59', '03:00'), '2025-06-15'],
      ],
      [
        { $timeOfDay: { start: 9, end: 9, timezone: 'Asia/Kathmandu' } },
        times('03:15', '04:14'),
        times('03:14', '04:15'),
      ],
      [{ $timeOfDay: { start: 0, end: 0 } }, ['1969-07-20T00:30Z'], ['1969-07-20T23:30Z']],
    ],
    clock,
  );
  invalidOperands('$timeOfDay', [
    null,
    {},
    { start: 9 },
    { start: 9, end: 24 },
    { start: -1, end: 2 },
    { start: 9.5, end: 10 },
    { start: 1, end: 2, timezone: 'Nowhere' },
  ]);
});

describe('$age', () => {
  fieldCases(
    [
      [
        { $age: { min: 18 } },
        ['2007-06-15', date('2007-06-15T12:00Z'), ['1950-01-01']],
        ['2007-06-16', date('2007-06-15T12:00:01Z'), 0, ...notDates],
      ],
      [
        { $age: { max: 18 } },
        ['2007-06-15', '2025-06-15', clock.now],
        ['2007-06-14', '2025-06-16', fromNow(1), ...notDates],
      ],
      [{ $age: { $eq: 18 } }, ['2007-06-15', '2006-06-16'], ['2007-06-16', '2006-06-15']],
      [{ $age: { $gte: 18, $lt: 20 } }, ['2007-06-15', '2005-06-16'], ['2005-06-15', ...notDates]],
      [{ $age: { $ne: 18 } }, ['2020-01-01'], ['2007-01-01', '2030-01-01', ...notDates]],
      [{ $age: { min: 0.5, max: 0.6 } }, ['2024-12-01'], ['2025-01-01', '2024-10-01']],
      [{ $age: { $eq: 1, unit: 'months' } }, ['2025-05-15', '2025-04-16'], ['2025-05-16', '2025-04-15']],
      [
        { $age: { min: 1, max: 2, unit: 'days' } },
        ['2025-06-14', '2025-06-13', fromNow(-24 * HOUR)],
        ['2025-06-12', fromNow(-23 * HOUR)],
      ],
      [{ $age: { min: 21 } }, [], ['2004-02-29'], on('2025-02-28T23:59:59Z')],
      [{ $age: { min: 21, max: 21 } }, ['2004-02-29', '2004-03-01'], [], on('2025-03-01T00:00Z')],
      [{ $age: { $eq: 20 } }, ['2004-02-29'], ['2004-03-01'], on('2024-02-29T00:00Z')],
      [{ $age: { min: 18 } }, ['2007-06-16'], ['2007-06-17'], on('2025-06-15T12:00Z', 'Pacific/Kiritimati')],
      [{ $age: { min: 18 } }, ['2007-06-14'], ['2007-06-15'], on('2025-06-15T03:00Z', 'America/Los_Angeles')],
    ],
    clock,
  );
  invalidOperands('$age', [null, 18, {}, { unit: 'years' }, { min: '18' }, { min: NaN }, { min: 1, unit: 'weeks' }]);
});

describe.each(['$isBefore', '$isAfter'])('%s', (operator) => {
  const earlier = [fromNow(-24 * HOUR), '2025-06-14', +fromNow(-24 * HOUR), ['2020-01-01']];
  const later = [fromNow(24 * HOUR), '2025-06-16', +fromNow(24 * HOUR), ['2030-01-01']];
  const [matching, others] = operator === '$isBefore' ? [earlier, later] : [later, earlier];
  fieldCases(
    [clock.now, '2025-06-15', '2025-06-15T14:00+02:00'].map((operand) => [
      { [operator]: operand },
      matching,
      [...others, clock.now, '2025-06-15', ...notDates],
    ]),
    clock,
  );
  invalidOperands(operator, [null, true, 'yesterday', '2020', '2025-02-30', new Date(NaN)]);
});
