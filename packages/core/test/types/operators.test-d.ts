import { expectTypeOf, test } from 'vitest';
import { filter, omitEmpty } from '../../src/index.ts';
import { users } from './rows.ts';

const center = { lat: 1, lng: 2 };

test('numbers', () => {
  filter(users, { age: 30 });
  filter(users, { age: [30, 40n, null] });
  filter(users, { age: { $gte: 18, $lt: 65n, $between: [1, 2], $mod: [2, 0], $in: [1], $ne: null } });
  filter(users, { age: { $or: [{ $lt: 2 }, 5], $not: { $gt: 8 } } });
  // @ts-expect-error text is not coerced
  filter(users, { age: '30' });
  // @ts-expect-error nor in an operand
  filter(users, { age: { $gt: '30' } });
  // @ts-expect-error nor in a list
  filter(users, { age: [1, '30'] });
  // @ts-expect-error a text operator
  filter(users, { age: { $startsWith: '3' } });
  // @ts-expect-error a regular expression
  filter(users, { age: /3/ });
  // @ts-expect-error a date operator
  filter(users, { age: { $recent: { days: 1 } } });
  // @ts-expect-error a geo operator
  filter(users, { age: { $near: { center, maxDistanceMeters: 1 } } });
  // @ts-expect-error misspelt beside a good one
  filter(users, { age: { $gt: 1, $ltee: 2 } });
  // @ts-expect-error misspelt inside a group
  filter(users, { age: { $not: { $gt: 1, $ltee: 2 } } });
  // @ts-expect-error misspelt inside a list
  filter(users, { age: [{ $gt: 1, $ltee: 2 }] });
  // @ts-expect-error one end only
  filter(users, { age: { $between: [1] } });
});

test('text', () => {
  filter(users, { name: ['A%', '!Al', /^b/] });
  filter(users, { name: { $regex: '^a', $options: 'i', $contains: 'l', $gt: 'A', $in: ['a', /b/] } });
  filter(users, { name: { $search: 'al' }, nickname: { $search: { text: 'al', fuzzy: true } } });
  // @ts-expect-error a number
  filter(users, { name: 1 });
  // @ts-expect-error an array operator
  filter(users, { name: { $size: 1 } });
  // @ts-expect-error a field is searched on its own
  filter(users, { name: { $search: { text: 'al', fields: ['name'] } } });
});

test('unions of literals take patterns and negations, but no typos', () => {
  filter(users, { status: ['draft', '!live', 'd%', '!%e', 'l_ve'] });
  // @ts-expect-error misspelt
  filter(users, { status: 'drat' });
  // @ts-expect-error misspelt negation
  filter(users, { status: '!drat' });
  // @ts-expect-error exact operators take no pattern
  filter(users, { status: { $in: ['d%'] } });

  const tasks: { state: 'to_do' | 'in_progress' }[] = [];
  filter(tasks, { state: ['to_do', '!in_progress', 'in%'] });
  // @ts-expect-error an underscore does not excuse a typo
  filter(tasks, { state: 'in_progres' });
});

test('booleans', () => {
  filter(users, { active: { $ne: false, $exists: true, $type: 'bool' } });
  // @ts-expect-error booleans have no order
  filter(users, { active: { $gt: false } });
  // @ts-expect-error no such type
  filter(users, { active: { $type: 'boolen' } });
});

test('dates and ISO text stand for each other', () => {
  filter(users, { born: new Date(), name: new Date() });
  filter(users, { born: { $gte: '2020-01-01', $eq: '2020-01-01', $between: [new Date(), '2030-01-01'], $type: Date } });
  filter(users, { name: { $recent: { days: 1 }, $lt: new Date(), $dayOfWeek: { days: [0], timezone: 'UTC' } } });
  filter(users, { born: [{ $age: { min: 18 } }, { $age: { $gte: 6, unit: 'months' } }] });
  // @ts-expect-error plain text matches only strings
  filter(users, { born: '2020-01-01' });
  // @ts-expect-error a text operator
  filter(users, { born: { $startsWith: '2020' } });
  // @ts-expect-error no such unit
  filter(users, { born: { $age: { min: 1, unit: 'weeks' } } });
});

test('arrays', () => {
  filter(users, { tags: 'a%' });
  filter(users, { tags: { $contains: 'a', $all: ['a'], $size: { $gte: 1 }, $startsWith: 'a', $eq: ['a'], $ne: 'b' } });
  filter(users, { tags: { $elemMatch: { $startsWith: 'a' } }, orders: { $elemMatch: { total: 1, 'items.sku': 'a' } } });
  // @ts-expect-error the elements are strings
  filter(users, { tags: { $contains: 1 } });
  // @ts-expect-error no such key in an element
  filter(users, { orders: { $elemMatch: { totl: 1 } } });
});

test('points of every shape', () => {
  const $near = { center: { latitude: 1, longitude: 2 }, maxDistanceMeters: 1 };
  filter(users, { home: { $near, $geoBox: { southwest: center, northeast: center }, lat: { $gt: 0 } } });
  filter([{ at: { lat: 1, lon: 2 } }], { at: { $geoBox: { bottomLeft: center, topRight: center } } });
  filter([{ at: { type: 'Point', coordinates: [1, 2] } }], { at: { $geoPolygon: { points: [center] } } });
  filter([{ stops: [center] }], { stops: { $near } });
  filter([{ name: 'Oslo', ...center }], { $near });
  // @ts-expect-error not a point
  filter(users, { address: { $near } });
  // @ts-expect-error no distance
  filter(users, { home: { $near: { center } } });
});

test('a function at a field gets its value', () => {
  filter(users, {
    age: (age) => expectTypeOf(age).toEqualTypeOf<number>(),
    tags: (tags) => expectTypeOf(tags).toEqualTypeOf<string[]>(),
    name: [(name) => expectTypeOf(name).toEqualTypeOf<string>()],
    address: { zip: (zip) => expectTypeOf(zip).toEqualTypeOf<number | undefined>() },
    'address.city': (city) => city?.startsWith('B'),
    'orders.total': { $not: (total) => expectTypeOf(total).toEqualTypeOf<number>() },
    'orders.0.total': (total) => expectTypeOf(total).toEqualTypeOf<number | undefined>(),
  });
  // @ts-expect-error the field is a number
  filter(users, { age: (age: string) => age === '' });
  // @ts-expect-error a promise would always pass
  filter(users, { age: async () => false });
});

test('undefined is no constraint', () => {
  filter(users, { age: undefined, name: { $startsWith: undefined }, 'address.zip': undefined, $or: undefined });
  filter(users, { born: { $recent: { days: undefined } }, 'orders.0.total': undefined }, { limit: undefined });
  filter(users, { $and: [undefined] }, { orderBy: { field: 'age', direction: undefined } });
});

test('readonly operands', () => {
  const expression = {
    age: { $in: [1, 2], $between: [1, 2] },
    status: ['draft', 'live'],
    tags: { $eq: ['a'], $all: ['a'] },
    born: { $dayOfWeek: [0, 6] },
    $or: [{ active: true }],
  } as const;
  filter(users, expression, { orderBy: ['-age', { field: 'name' }] } as const);
});

test('omitEmpty takes form state', () => {
  const form = {} as { least: number | ''; status: 'draft' | ''; tags: string[] };
  filter(users, omitEmpty({ age: { $gte: form.least }, status: form.status, tags: { $all: form.tags } }));
  // @ts-expect-error what is left must still fit
  filter(users, omitEmpty({ age: { $gte: form.status } }));
});
