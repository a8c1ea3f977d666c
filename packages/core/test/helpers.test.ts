import { afterEach, expect, test, vi } from 'vitest';
import { core, errorOf, label } from './support.ts';

type Name = keyof typeof core;
const at = (lat: number, lng: number) => ({ lat, lng });
// Local times, because the helpers use the system's zone.
const [saturday, sunday, monday] = [14, 15, 16].map((day) => new Date(2025, 5, day, 12));

afterEach(() => void vi.useRealTimers());

const guards: [Name, unknown[], unknown[]][] = [
  ['isExpression', [{}, { a: 1 }], [[]]],
  ['isOperatorExpression', [{ $gt: 1 }, { $regex: 'a' }], [{ a: 1 }, { $nope: 1 }, { $or: [] }]],
  ['isLogicalExpression', [{ $or: [] }, { $not: {} }], [{ $gt: 1 }, { constructor: 1 }]],
  ['isValidDate', [sunday], [new Date(NaN), '2025-01-01', 0]],
  ['isGeoPoint', [at(1, 2), at(99, 0)], [{ lat: 1 }, { lat: '1', lng: 2 }]],
  ['isValidGeoPoint', [at(-90, 180), { latitude: 1, longitude: 2 }], [at(99, 0), at(NaN, 0)]],
  ['isValidTimeOfDay', [{ start: 22, end: 0 }], [{ start: 0, end: 24 }, { start: 1 }]],
  ['isValidDayOfWeek', [[0, 6]], [[7], { days: [1] }]],
  ['isValidRelativeTime', [{ days: 1, minutes: 5 }], [{}, { days: -1 }]],
  ['isValidAgeQuery', [{ min: 1 }, { max: 1, unit: 'days' }], [{}, { min: 1, unit: 'weeks' }]],
  ['isWeekday', [monday, '2025-06-16'], [sunday, new Date(NaN)]],
  ['isWeekend', [sunday, '2025-06-14'], [monday, new Date(NaN)]],
];
test.each(guards)('%s', (name, accepted, refused) => {
  for (const value of accepted) expect(core[name](value), label(value)).toBe(true);
  for (const value of [...refused, null, undefined]) expect(core[name](value), label(value)).toBe(false);
});

const evaluators: [Name, unknown, unknown, unknown][] = [
  ['evaluateRecent', { days: 2 }, saturday, monday],
  ['evaluateUpcoming', { days: 2 }, monday, saturday],
  ['evaluateDayOfWeek', [0], sunday, monday],
  ['evaluateTimeOfDay', { start: 12, end: 12 }, sunday, new Date(2025, 5, 15, 13)],
  ['evaluateAge', { min: 18 }, '2007-06-15', '2007-06-16'],
  ['evaluateIsWeekday', true, monday, sunday],
  ['evaluateIsWeekend', true, sunday, monday],
  ['evaluateIsBefore', sunday, saturday, sunday],
  ['evaluateIsAfter', sunday, monday, sunday],
  ['evaluateNear', { center: at(0, 0), maxDistanceMeters: 2e5 }, at(1, 0), at(2, 0)],
  ['evaluateGeoBox', { southwest: at(0, 0), northeast: at(1, 1) }, at(1, 0), at(2, 0)],
  ['evaluateGeoPolygon', { points: [at(0, 0), at(2, 0), at(0, 2)] }, at(1, 1), at(2, 2)],
];
test.each(evaluators)('%s', (name, operand, matching, other) => {
  vi.setSystemTime(sunday!);
  expect([matching, other, null].map((value) => core[name](value, operand))).toEqual([true, false, false]);
  expect(errorOf(() => core[name](matching, 'nonsense')).code).toBe('INVALID_OPERAND');
});

test('calculateDistance', () => {
  expect(core.calculateDistance(at(0, 0), at(90, 0))).toBeCloseTo((6_371_000 * Math.PI) / 2, 3);
  expect(core.calculateDistance(at(0, 0), { latitude: 0, longitude: 180 })).toBeCloseTo(6_371_000 * Math.PI, 3);
  expect(errorOf(() => core.calculateDistance(at(0, 0), at(91, 0))).code).toBe('INVALID_OPERAND');
});

test('calculateAge and calculateTimeDifference', () => {
  expect(core.calculateAge(new Date(2000, 5, 15, 12), 'years', sunday)).toBe(25);
  expect(core.calculateAge('2024-12-15', 'years', sunday)).toBeCloseTo(0.5, 2);
  expect(core.calculateAge('2024-12-15', 'months', sunday)).toBe(6);
  expect(core.calculateAge(saturday, 'days', monday)).toBe(2);
  expect(core.calculateAge(monday, 'days', sunday)).toBeNaN();
  expect(core.calculateTimeDifference(saturday, sunday)).toBe(86_400_000);
  expect(errorOf(() => core.calculateAge('soon')).code).toBe('INVALID_OPERAND');
});

test('the validators return what is valid', () => {
  const [expression, options] = [{ $own: 1 }, { operators: { $own: () => () => true } }];
  expect(core.validateExpression(expression, options)).toBe(expression);
  expect(core.validateOptions(options)).toBe(options);
  expect(errorOf(() => core.validateExpression(expression)).code).toBe('UNKNOWN_OPERATOR');
});

test('PerformanceMonitor times each name on its own', () => {
  vi.useFakeTimers();
  const monitor = new core.PerformanceMonitor();
  for (const name of ['outer', 'inner']) {
    monitor.startMeasure(name);
    vi.advanceTimersByTime(5);
  }
  expect(monitor.endMeasure('inner', { matchedCount: 1, totalCount: 4 })).toMatchObject({
    executionTime: 5,
    matchRate: 25,
  });
  expect(monitor.endMeasure('outer').executionTime).toBe(10);
  expect(errorOf(() => monitor.endMeasure('outer')).message).toContain('startMeasure');
});
