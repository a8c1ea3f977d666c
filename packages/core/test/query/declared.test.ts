import { filter } from '@cribble/core';
import { defineFields } from '@cribble/core/fields';
import { parseQuery } from '@cribble/core/query';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const rows = [
  { id: 0, name: 'Pen', note: 'ink box', zip: 10115, price: '9', size: 'S', at: '2024-02-29T15:00Z', place: '1,2' },
  { id: 1, name: 'Ink box', note: '', zip: '01234', price: '25', size: 'M', at: '2024-03-01T00:00Z', place: null },
  { id: 2, name: 'Pad', note: ' ', zip: '', price: 100, size: 'L', at: '2023-12-31 10:00:00 UTC', place: '' },
];

const fields = defineFields()({
  name: { type: 'text', search: true },
  note: 'text',
  zip: 'text',
  price: 'number',
  size: { type: 'text', values: ['S', 'M', 'L'] },
  at: 'timestamp',
  place: 'point',
  double: { type: 'number', get: (row: unknown) => 2 * Number((row as { price: unknown }).price) },
});

test.each([
  ['zip:10115,01234', [0, 1]],
  ['zip:101*', [0]],
  ['price>10', [1, 2]],
  ['double:18..50', [0, 1]],
  ['size>=M', [1, 2]],
  ['size:s..m', [0, 1]],
  ['at:2024-02', [0]],
  ['at:2024', [0, 1]],
  ['at>2024-02', [1]],
  ['at:2023..2024-02', [0, 2]],
  ['at!=2024-02-29', [1, 2]],
  ['note:*', [0]],
  ['place:*', [0]],
  ['ink', [1]],
  ['in*ox', [1]],
])('%s keeps its rows', (text, ids) => {
  const options: object = { fields, timeZone: 'UTC' };
  const kept = filter(rows, parseQuery<(typeof rows)[number]>(text, { fields }), options);
  expect(kept.map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['cost:1', 'NOT_ALLOWED', 'cost', 0],
  ['size>XL', 'INVALID_OPERAND', 'size', 5],
  ['at:2024-13', 'INVALID_OPERAND', 'at', 3],
  ['place:Bern', 'INVALID_OPERAND', 'place', 6],
])('%s is %s', (text, code, field, position) => {
  expect(errorOf(() => parseQuery(text, { fields }))).toMatchObject({ code, field, position });
});
