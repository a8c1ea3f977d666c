import dayjs from 'dayjs';
import { Decimal } from 'decimal.js';
import { expect, test } from 'vitest';
import { operators } from '../src/operators/table.ts';
import { core, errorOf, label } from './support.ts';

const kept = {
  a: null,
  b: 0,
  c: false,
  d: new Date(0),
  e: /x/,
  f: () => true,
  g: { $eq: { x: '' } },
  h: { $in: [''] },
};

for (const [form, expression] of [
  [{ a: '', b: [], c: undefined, d: 'x' }, { d: 'x' }],
  [kept, kept],
  [{ a: { $gte: '', $lte: 5 }, b: { $in: [] } }, { a: { $lte: 5 } }],
  [{ a: { b: { c: '' } } }, {}],
  [{ $or: [{ a: '' }, { b: 1 }, ''] }, { $or: [{ b: 1 }] }],
  [{ $or: [{ a: '' }], $and: [], $nor: [{}], $not: { a: [] } }, {}],
  [{ a: { $elemMatch: { b: '' }, $size: { $gt: undefined } } }, {}],
  [{ a: { $regex: '', $options: 'i' } }, {}],
  [{ a: { $regex: 'x', $options: '' } }, { a: { $regex: 'x', $options: '' } }],
  [{ a: { $age: { min: '', unit: 'years' } }, b: { $dayOfWeek: { days: [], timezone: 'UTC' } } }, {}],
  [{ a: { $recent: { days: undefined } }, $search: { text: '', fields: ['a'] } }, {}],
  [[{ a: '' }, { b: 1 }], [{ b: 1 }]],
  [[{ a: '' }], {}],
  ['text', 'text'],
]) {
  test(`omitEmpty(${label(form)})`, () => {
    const before = label(form);
    expect(core.omitEmpty(form)).toStrictEqual(expression);
    expect(label(form)).toBe(before);
  });
}

test('a key named __proto__ stays a key', () => {
  expect(Object.keys(core.omitEmpty(JSON.parse('{"__proto__":{"a":1}}')))).toEqual(['__proto__']);
});

test.each([
  [{ $between: ['', ''] }, {}],
  [{ $between: [1, ''] }, { a: { $gte: 1 } }],
  [{ $between: [undefined, 0] }, { a: { $lte: 0 } }],
  [{ $between: [1, ''], $gte: 0 }, { a: { $gte: 0, $and: [{ $gte: 1 }] } }],
])('a blank end of %j is open', (a, expected) => {
  expect(core.omitEmpty({ a })).toEqual(expected);
});

test('null stays only behind the operators that can ask for it', () => {
  const names = Object.keys(operators).filter((name) => name.startsWith('$'));
  expect(names.filter((name) => 'a' in core.omitEmpty({ a: { [name]: null } }))).toEqual(['$eq', '$ne', '$not']);
  expect(names.filter((name) => 'a' in core.omitEmpty({ a: { [name]: null } }, { dropNull: true }))).toEqual([]);
});

const center = { lat: 1, lng: 2 };

test.each([
  [{ $between: [null, 5] }, { $lte: 5 }],
  [{ $recent: { days: null, hours: 2 } }, { $recent: { hours: 2 } }],
  [{ $age: { min: 18, max: null, unit: null } }, { $age: { min: 18 } }],
  [{ $dayOfWeek: [null, 1] }, { $dayOfWeek: [1] }],
  [{ $regex: 'x', $options: null }, { $regex: 'x' }],
  [{ $search: { text: 'x', fuzzy: null } }, { $search: { text: 'x' } }],
  [{ $timeOfDay: { start: 0, end: 5, timezone: '' } }, { $timeOfDay: { start: 0, end: 5 } }],
  [
    { $near: { center, maxDistanceMeters: '5', minDistanceMeters: null } },
    { $near: { center, maxDistanceMeters: '5' } },
  ],
])('the unset part of %j goes', (a, rest) => {
  expect(core.omitEmpty({ a })).toStrictEqual({ a: rest });
});

test.each([
  { $between: [null, null] },
  { $recent: { days: null } },
  { $size: { $eq: null } },
  { $search: { text: null, fields: ['b'] } },
  { $mod: [null, 0] },
  { $timeOfDay: { start: 9, end: null } },
  { $near: { center, maxDistanceMeters: '' } },
  { $near: { center: null, maxDistanceMeters: 5 } },
  { $near: { center: { lat: 1, lng: null }, maxDistanceMeters: 5 } },
  { $geoBox: { southwest: undefined, northeast: undefined } },
  { $geoPolygon: { points: [] } },
  { $in: new Set() },
  new Set(),
])('%j is no condition', (a) => {
  expect(core.omitEmpty({ a, $or: [null], $not: null })).toStrictEqual({});
});

test.each([
  [[null, 1]],
  [{ $in: [null] }],
  [new Set([''])],
  [{ $eq: { b: null } }],
  [{ $gte: dayjs(0), $lte: new Decimal(0) }],
  [{ $near: { center: { ...center, altitude: null }, maxDistanceMeters: 0 } }],
  [{ $near: { center: 'Oslo', maxDistanceMeters: 5 } }],
])('%j stays under any options', (a) => {
  expect(core.omitEmpty({ a })).toStrictEqual({ a });
  expect(core.omitEmpty({ a }, { dropNull: true, trim: true })).toStrictEqual({ a });
});

test('dropNull reaches every field', () => {
  const form = { a: { b: null }, c: { $elemMatch: { d: null } }, e: { $or: [null, 1] }, $or: [{ f: null }] };
  expect(core.omitEmpty(form)).toStrictEqual(form);
  expect(core.omitEmpty(form, { dropNull: true })).toStrictEqual({ e: { $or: [1] } });
});

test('trim reaches all text', () => {
  const form = { a: ' x\n', b: '\u00a0', c: { $in: ['y '] }, d: [' z'], e: { $between: [' ', 'k '] }, $search: ' ' };
  expect(core.omitEmpty(form, { trim: true })).toStrictEqual({ a: 'x', c: { $in: ['y'] }, d: ['z'], e: { $lte: 'k' } });
  expect(core.omitEmpty(form)).toStrictEqual(form);
  expect(core.omitEmpty(' x ', { trim: true })).toBe('x');
});

test('it takes a model that is an instance of a class', () => {
  class Model {
    name = '';
    age = 3;
  }
  expect(core.omitEmpty(new Model())).toStrictEqual({ age: 3 });
});

test('it can be passed to map', () => {
  expect([{ a: '' }, { a: null, b: ' ' }].map(core.omitEmpty)).toEqual([{}, { a: null, b: ' ' }]);
});

test.each([{ trim: 'yes' }, { dropNulls: true }])('the options %j are refused', (options) => {
  expect(errorOf(() => core.omitEmpty({}, options)).code).toBe('INVALID_OPTION');
});
