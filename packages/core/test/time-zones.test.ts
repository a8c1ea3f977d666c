import { describe } from 'vitest';
import { date, fieldCases, type Case } from './support.ts';

describe('a time without an offset', () => {
  fieldCases(
    [
      ['Europe/Berlin', '2025-03-30T01:59:59', '2025-03-30T00:59:59Z'],
      ['Europe/Berlin', '2025-03-30T03:00', '2025-03-30T01:00Z'],
      // A skipped time moves forward, and a repeated one is its first occurrence, as in Date.
      ['Europe/Berlin', '2025-03-30T02:30', '2025-03-30T01:30Z'],
      ['America/New_York', '2025-03-09T02:30', '2025-03-09T07:30Z'],
      ['Europe/Berlin', '2025-10-26T02:30', '2025-10-26T00:30Z'],
      ['Europe/Berlin', '2025-10-26T03:00', '2025-10-26T02:00Z'],
      ['America/New_York', '2025-11-02T01:30', '2025-11-02T05:30Z'],
      ['Australia/Lord_Howe', '2025-04-06T01:45', '2025-04-05T14:45Z'],
      ['Pacific/Chatham', '2025-01-01T00:00:00.250', '2024-12-31T10:15:00.250Z'],
      ['Africa/Monrovia', '1970-01-01T00:00', '1970-01-01T00:44:30Z'],
      ['UTC', '0050-01-01T00:00', '0050-01-01T00:00Z'],
    ].map(([timeZone, wall, instant]): Case => [{ $eq: date(instant!) }, [wall], [+date(instant!) + 1], { timeZone }]),
  );
});

describe('a date-only string spans its day in the zone', () => {
  fieldCases(
    [
      ['Europe/Berlin', '2025-03-30', '2025-03-29T23:00Z', '2025-03-30T22:00Z'],
      ['Europe/Berlin', '2025-10-26', '2025-10-25T22:00Z', '2025-10-26T23:00Z'],
      ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00Z', '2018-11-05T02:00Z'],
      ['America/Havana', '2025-11-02', '2025-11-02T04:00Z', '2025-11-03T05:00Z'],
      ['Pacific/Apia', '2011-12-29', '2011-12-29T10:00Z', '2011-12-30T10:00Z'],
      ['Pacific/Kiritimati', '2025-01-01', '2024-12-31T10:00Z', '2025-01-01T10:00Z'],
    ].flatMap(([timeZone, day, start, end]): Case[] => {
      const inside = [date(start!), new Date(+date(end!) - 1)];
      const outside = [new Date(+date(start!) - 1), date(end!)];
      return [
        [{ $eq: day }, inside, outside, { timeZone }],
        [{ $between: [day, day] }, inside, outside, { timeZone }],
      ];
    }),
  );
});

describe('the hour around a change of clocks', () => {
  const twoOClock = ['2025-10-26T00:00Z', '2025-10-26T01:59Z'];
  fieldCases(
    [
      [
        { $timeOfDay: { start: 2, end: 2 } },
        twoOClock,
        ['2025-10-26T02:00Z', '2025-03-30T00:59Z', '2025-03-30T01:00Z'],
      ],
    ],
    { timeZone: 'Europe/Berlin' },
  );
});
