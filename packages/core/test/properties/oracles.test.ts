import * as fc from 'fast-check';
import { Query } from 'mingo';
import sift from 'sift';
import { expect, test } from 'vitest';
import { core } from '../support.ts';
import { exactExpression, jsonRows, seeded } from './arbitraries.ts';

const { matches } = core;

test('filter agrees with sift and mingo wherever those two agree', async () => {
  const agreed = { true: 0, false: 0 };
  await fc.assert(
    fc.property(jsonRows, exactExpression, (rows, expression: any) => {
      const [bySift, byMingo] = [sift(expression), new Query(expression)];
      const kept = core.filter(rows, expression);
      for (const row of rows) {
        const verdict = bySift(row);
        if (verdict !== byMingo.test(row)) continue;
        agreed[`${verdict}`]++;
        expect(kept.includes(row), JSON.stringify(row)).toBe(verdict);
      }
    }),
    seeded(3000),
  );
  expect(Math.min(agreed.true, agreed.false)).toBeGreaterThan(3000);
});

function fitsNaively([head, ...rest]: string[], text: string[]): boolean {
  if (head === undefined) return text.length === 0;
  if (head === '%') return fitsNaively(rest, text) || (text.length > 0 && fitsNaively([head, ...rest], text.slice(1)));
  const literal = head === '\\' && /[%_!\\]/.test(rest[0] ?? '') ? rest.shift() : head;
  return text.length > 0 && (head === '_' || text[0] === literal) && fitsNaively(rest, text.slice(1));
}

test('patterns agree with a naive matcher', async () => {
  const spelled = (letters: string, maxLength: number) => fc.string({ unit: fc.constantFrom(...letters), maxLength });
  const texts = fc.array(spelled('aaaAb😀😀\n%_\\!.', 5), { minLength: 30, maxLength: 30 });
  await fc.assert(
    fc.property(spelled('aaAb😀%%%%__\\!.', 6), texts, (pattern, rows) => {
      const fitting = (fold: (text: string) => string) =>
        rows.filter((text) => fitsNaively([...fold(pattern)], [...fold(text)]));
      const loosely = fitting((text) => text.toLowerCase());
      expect(core.filter(rows, { $like: pattern })).toEqual(fitting(String));
      expect(core.filter(rows, { $ilike: pattern })).toEqual(loosely);
      if (pattern[0] !== '!') expect(rows.filter((a) => matches({ a }, { a: pattern }))).toEqual(loosely);
    }),
    seeded(1500),
  );
});

test.each([
  'Europe/Berlin',
  'America/St_Johns',
  'America/Sao_Paulo',
  'Asia/Kathmandu',
  'Australia/Lord_Howe',
  'Pacific/Apia',
  'Africa/Casablanca',
  'Africa/Monrovia',
])('days and hours in %s agree with Intl', async (timeZone) => {
  const format = new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  const wallTime = (time: number) => format.format(time).replace(' ', 'T');
  const offset = (time: number) => Date.parse(`${wallTime(time)}Z`) - time;
  const DAY = 86_400_000;

  // Random instants hardly ever meet a change of clocks, so look for one in the year after each.
  function nextChange(start: number) {
    let [low, high] = [start, start];
    while (high < start + 365 * DAY && offset(high) === offset(start)) [low, high] = [high, high + 20 * DAY];
    while (high - low > 1000) {
      const middle = low + Math.floor((high - low) / 2000) * 1000;
      if (offset(middle) === offset(start)) low = middle;
      else high = middle;
    }
    return high;
  }

  await fc.assert(
    fc.property(fc.noBias(fc.integer({ min: -1e9, max: 2e9 })), (seconds) => {
      const change = nextChange(seconds * 1000);
      for (const time of [seconds * 1000, change - 1000, change, change + 3_600_000]) {
        const wall = wallTime(time);
        const [day, hour] = [wall.slice(0, 10), +wall.slice(11, 13)];
        const calendar = {
          $eq: day,
          $between: [day, day],
          $dayOfWeek: [new Date(day).getUTCDay()],
          $timeOfDay: { start: hour, end: hour },
        };
        expect(matches(new Date(time), calendar, { timeZone }), wall).toBe(true);
        // A repeated wall time is its first occurrence, which may be earlier.
        const isRepeated = time >= change && offset(change) < offset(change - 1000);
        expect(matches(wall, { [isRepeated ? '$lte' : '$eq']: new Date(time) }, { timeZone }), wall).toBe(true);
      }
    }),
    seeded(40),
  );
});
