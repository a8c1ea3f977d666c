import { defineFields } from '@cribble/core/fields';
import { parseExpression, type Policy } from '@cribble/core/json';
import { fromSearchParams } from '@cribble/core/url';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const fields = defineFields()({
  name: { type: 'text', search: true },
  price: { type: 'number', range: true },
  grade: { type: 'text', values: ['low', 'high'] },
  margin: { type: 'number', get: () => 1 },
});
const read = (expression: unknown, policy: Policy) => parseExpression(JSON.stringify(expression), policy, { fields });

test('a declaration allows its paths and no others', () => {
  const expression = { margin: { $gt: '3' }, price: { $gte: null }, $search: 'pen' };
  expect(read(expression, { fields })).toEqual(expression);
  expect(errorOf(() => read({ cost: 1 }, { fields }))).toMatchObject({ code: 'NOT_ALLOWED', field: 'cost' });
  expect(errorOf(() => read('pen', { fields })).code).toBe('NOT_ALLOWED');
  expect(errorOf(() => read({ price: { $gt: 'ten' } }, { fields })).code).toBe('INVALID_OPERAND');
});

test('a search needs the fields that it will read', () => {
  expect(errorOf(() => read({ $search: 'pen' }, { fields: ['price'] })).field).toBe('name');
  expect(errorOf(() => parseExpression('{"$search":"pen"}', { fields })).code).toBe('NOT_ALLOWED');
});

test('an error tells nothing of a forbidden field', () => {
  const error = errorOf(() => read({ grade: { $gt: 'x' } }, { fields: ['name'] }));
  expect(error.code).toBe('NOT_ALLOWED');
  expect(error.message).not.toContain('high');
});

test('declaring a field does not open it to a link', () => {
  const link = 'q=pen&sort=-margin&where={"grade":"low"}';
  expect(fromSearchParams(link, { fields })).toEqual({ search: 'pen' });
  expect(fromSearchParams(link, { fields, policy: { fields } })).toEqual({
    search: 'pen',
    orderBy: '-margin',
    where: { grade: 'low' },
  });
  expect(errorOf(() => fromSearchParams('sort=-margin', { fields }, { strict: true }))).toMatchObject({
    path: 'orderBy',
    field: 'margin',
  });
});

test.each<[unknown, string, string | undefined]>([
  [{ $or: [{ name: 'a' }, { age: { $gt: 1 } }] }, '$or[1].age', 'age'],
  [{ items: { $elemMatch: { cost: 1 } } }, 'items.$elemMatch.cost', 'items.cost'],
  [{ $not: { $who: 'a' } }, '$not.$who', 'secret'],
  [{ $and: [{ name: { $own: 1 } }] }, '$and[0].name', 'name'],
  [{ $and: [{ name: { $$regexp: '/a/' } }] }, '$and[0].name', 'name'],
  [{ $or: [{ name: 'a' }, 'b'] }, '$or[1]', undefined],
])('%j is refused at %s', (expression, path, field) => {
  const options: object = { aliases: { $who: ['name', 'secret'] }, operators: { $own: () => () => true } };
  const policy = { fields: ['name', 'items.sku'], operators: ['$gt', '$elemMatch'] };
  const error = errorOf(() => parseExpression(JSON.stringify(expression), policy, options));
  expect([error.code, error.path, error.field]).toEqual(['NOT_ALLOWED', path, field]);
});
