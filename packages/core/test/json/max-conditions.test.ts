import { defineFields } from '@cribble/core/fields';
import { parseExpression, stringifyExpression } from '@cribble/core/json';
import { fromSearchParams } from '@cribble/core/url';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const fields = defineFields()({
  name: { type: 'text', search: true },
  note: { type: 'text', search: true },
  size: { type: 'text', values: ['S', 'M', 'L'] },
  at: 'timestamp',
});
const options: object = { fields, aliases: { $any: ['a', 'b', 'c'] }, operators: { $own: () => () => true } };

test.each<[unknown, number]>([
  ['two words', 1],
  [{ a: 1, b: { c: null } }, 2],
  [{ a: { $gte: 1, $lte: 2 } }, 2],
  [{ a: ['a%', 'b%', '!c%', 'd_'] }, 4],
  [{ a: ['DE', 'AT', 5, null, 'x%'] }, 2],
  [{ a: { $in: [1, 2, 'a%', new Date(0)] } }, 1],
  [{ a: { $nin: [/a/, /b/, { x: 1 }, 1] } }, 4],
  [{ a: { $all: [1, 2, 3] } }, 3],
  [{ a: { $regex: 'a', $options: 'i' } }, 1],
  [{ $or: ['a', ['b', 'c'], { $not: { a: 1, b: 2 } }] }, 5],
  [{ $and: [{ $nor: [] }, {}, null] }, 3],
  [{ a: { $elemMatch: { b: ['x%', 'y%'], c: { $size: { $gt: 1, $lt: 5 } } } } }, 4],
  [{ a: { $age: { min: 1, max: 5, unit: 'days' } } }, 1],
  [{ 'a.b': { $isEmpty: true } }, 1],
  [{ $any: ['a%', 'b%'], a: { $own: [1, 2] } }, 3],
  [{ $search: 'one two "three four"' }, 3],
  [{ $search: { text: 'one two three', fields: ['a', 'b'] } }, 3],
  [{ $search: { text: 'one', fields: ['a', 'b', 'c', 'd'] } }, 4],
  [{ size: { $gte: 'S' }, at: '2024-02' }, 2],
  [{ at: { $in: ['2024-02-01', '2024-03', '2025'] } }, 3],
])('%j counts as %i', (expression, count) => {
  const read = (maxConditions: number) =>
    parseExpression(stringifyExpression(expression as object), { regex: true, maxConditions }, options);
  expect(read(count)).toEqual(expression);
  expect(errorOf(() => read(count - 1)).code).toBe('LIMIT_EXCEEDED');
});

test.each([-1, 1.5, '3', null])('a limit of %j is refused', (maxConditions) => {
  expect(errorOf(() => parseExpression('{}', { maxConditions } as object)).code).toBe('INVALID_OPTION');
});

const config: object = { fields, facets: { tags: { match: 'all' }, size: {} }, policy: { maxConditions: 3 } };
const faultOf = (link: string) => errorOf(() => fromSearchParams(link, config, { strict: true }));

test('the words of q and the conditions of where share one limit', () => {
  const where = 'where={"name":["a%","b%"]}';
  expect(fromSearchParams(`q=a&${where}`, config)).toEqual({ search: 'a', where: { name: ['a%', 'b%'] } });
  expect(fromSearchParams(`q=a+b&${where}`, config)).toEqual({ search: 'a b' });
  expect(faultOf(`q=a+b&${where}`).code).toBe('LIMIT_EXCEEDED');
  expect(faultOf('q=a+b+c+d')).toMatchObject({ code: 'LIMIT_EXCEEDED', path: 'q' });
  expect(fromSearchParams(`q=a+b+c+d&${where}`, config)).toEqual({ where: { name: ['a%', 'b%'] } });
});

test('only a selection of which all must match is limited', () => {
  expect(faultOf('tags=a&tags=b&tags=c&tags=d')).toMatchObject({ code: 'LIMIT_EXCEEDED', path: 'tags' });
  expect(fromSearchParams('size=a&size=b&size=c&size=d', config)).toEqual({ selected: { size: ['a', 'b', 'c', 'd'] } });
});
