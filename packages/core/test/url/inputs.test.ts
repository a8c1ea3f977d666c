import { createListing } from '@cribble/core/listing';
import { fromSearchParams, toSearchParams } from '@cribble/core/url';
import dayjs from 'dayjs';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';
import { alsoReadDeclared, config, declaredConfig, writtenDeclared } from './fixtures.ts';

const write = (state: object, own: object = declaredConfig) => `${toSearchParams(state, own)}`;
const read = (query: string, own: object = declaredConfig) => fromSearchParams(query, own, { strict: true });

test.each(writtenDeclared)('writes and reads ?%s', (query, state) => {
  expect(write(state)).toBe(query);
  expect(read(query)).toStrictEqual(state);
});

test.each(alsoReadDeclared)('reads ?%s', (query, state) => expect(read(query)).toStrictEqual(state));

test.each(['size=XL..', 'added=2024-13..', 'added=soon..', 'size="M..'])('?%s is damaged', (query) => {
  expect(errorOf(() => read(query)).code).toBe('INVALID_OPTION');
});

test.each<[object, string]>([
  [{ page: '2', pageSize: '25' }, 'page=2&pageSize=25'],
  [{ ranges: { population: { from: '10', to: '' } } }, 'population=10..'],
  [{ ranges: { founded: { to: dayjs(0) } } }, 'founded=..1970-01-01T00%3A00%3A00.000Z'],
  [{ selected: { country: new Set(['ES']) } }, 'country=ES'],
  [{ orderBy: null }, ''],
  [{ orderBy: { field: 'name', direction: '' } }, ''],
  [{ orderBy: [{ field: 'name', direction: null }, null] }, ''],
  [{ orderBy: [{ field: 'year', direction: '' }, 'name'] }, 'sort=name&sort='],
])('writes %j as ?%s', (state, query) => expect(write(state, config)).toBe(query));

test('a cleared key in a link is no order', () => {
  expect(read('sort={"field":"secret","direction":""}', config)).toEqual({});
});

test.each([
  ['zip=10115', [0]],
  ['zip=01234', [1]],
  ['price=2.50', [0, 1]],
  ['size=M..', [1, 2]],
  ['added=..2024-02', [0, 1]],
  ['added=2024..2024', [1, 2]],
  ['sort={"field":"zip","nulls":"first"}', [2, 1, 0]],
])('?%s shows its rows', (query, ids) => {
  const rows = [
    { id: 0, zip: 10115, price: '2.5', size: 'S', added: '2023-12-30T12:00Z' },
    { id: 1, zip: '01234', price: 2.5, size: 'M', added: '2024-02-29T12:00Z' },
    { id: 2, zip: '', price: 9, size: 'L', added: '2024-12-31T12:00Z' },
  ];
  const own: object = { ...declaredConfig, timeZone: 'UTC' };
  const { items } = createListing(rows, own).query(read(query) as object);
  expect(items.map(({ id }) => id)).toEqual(ids);
});
