import { expect, test } from 'vitest';
import { core, label } from './support.ts';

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
