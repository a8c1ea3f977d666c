import { parseExpression, stringifyExpression, type Policy } from '@cribble/core/json';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { condition, rows, seeded } from '../properties/arbitraries.ts';
import { clock, core, errorOf, label } from '../support.ts';

const options: object = {
  operators: { $own: () => () => true },
  aliases: { $open: ['name', 'address.city'], $mixed: ['name', 'secret'] },
};
const read = (expression: unknown, policy?: Policy) =>
  parseExpression(stringifyExpression(expression as object), policy, options);

function policyCases(policy: Policy | undefined, allowed: unknown[], refused: unknown[]) {
  describe(`the policy ${label(policy)}`, () => {
    for (const expression of allowed)
      test(`allows ${label(expression)}`, () => expect(read(expression, policy)).toEqual(expression));
    for (const expression of refused)
      test(`refuses ${label(expression)}`, () =>
        expect(errorOf(() => read(expression, policy)).code).toBe('NOT_ALLOWED'));
  });
}

policyCases(
  { fields: ['name', 'meta', 'address.city', 'items.sku', 'grid.0', 'prices.*.net'], regex: true },
  [
    {},
    '',
    { name: 'a', address: { city: { $not: { $isEmpty: true } } } },
    { 'meta.*': 1, 'meta.0.x': 1, meta: { $search: 'a' } },
    { meta: { $elemMatch: 'a' } },
    { items: { $elemMatch: { sku: 'a' } } },
    { 'prices.eur.net': 1, 'prices.*.net': 1, prices: { $elemMatch: { net: 1 } } },
    { 'grid.0': 1 },
    { $open: 'a' },
    { $search: { text: 'a', fields: ['name'] } },
  ],
  [
    'a',
    '!a',
    1,
    /a/,
    [{ name: 'a' }, 'a'],
    { names: 1 },
    { $nor: [{ $not: { secret: 1 } }] },
    { address: [{ city: 'a' }, { street: 'a' }] },
    { $mixed: 'a' },
    { '*': 1 },
    { 'address.*': 1 },
    { '*.city': 1 },
    { 'items.0.sku': 1 },
    { 'grid.1': 1 },
    { 'name\\.secret': 1 },
    { 'address\\.city': 1 },
    { 'prices.eur.gross': 1 },
    { $search: 'a' },
    { $search: { text: 'a', fields: [] } },
    { $search: { text: 'a', fields: ['name', 'secret'] } },
    { address: { $search: 'a' } },
    { $eq: { secret: 1 } },
    { $own: 1 },
    { address: { $eq: { city: 'a', street: 'b' } } },
    { address: { $isEmpty: true } },
    { items: { $size: 1 } },
    { items: { $elemMatch: { sku: 'a', cost: 1 } } },
    { items: { $elemMatch: 'a' } },
    { items: { $elemMatch: {} } },
    { secret: { $elemMatch: { name: 'a' } } },
    { grid: { $elemMatch: { 0: 1 } } },
  ],
);

policyCases({ fields: [] }, [{}], [{ a: 1 }, 'a']);

policyCases(
  { operators: ['$ne', '$size', '$age', '$elemMatch', '$match'], regex: true },
  [
    'a',
    { a: 1, b: ['x%', '!y', null] },
    { $or: [{ $not: { a: { $ne: 1 } } }] },
    { a: { $size: 2 }, b: { $size: { $gt: 1 } }, c: { $age: { min: 18 } } },
    { a: { $regex: 'a', $options: 'i' } },
  ],
  [
    { a: { $eq: 1 } },
    { a: { $in: [1] } },
    { a: [{ $gt: 1 }] },
    { a: { $elemMatch: { $gt: 1 } } },
    { a: { $size: { $not: { $mod: [2, 0] } } } },
    { a: { $size: 1, $gt: 1 } },
    { a: { $elemMatch: { $own: 1 } } },
    { $search: 'a' },
  ],
);

policyCases({ operators: ['$own', '$lt'] }, [{ a: { $own: 1 } }], [{ a: { $isBefore: '2025-06-15' } }]);

const withRegex = [
  /a/,
  { a: /a/ },
  { a: ['b', [/a/]] },
  { a: { $regex: 'a' } },
  { a: { $match: 'a' } },
  { a: { $in: [/a/] } },
  { a: { $nin: [/a/] } },
  { a: { $not: /a/ } },
  { a: { $elemMatch: /a/ } },
  { a: { $eq: { b: [/a/] } } },
  { a: { $own: { b: /a/ } } },
];
policyCases(undefined, [{ a: { $like: 'a%' } }], withRegex);
policyCases({ operators: ['$regex'] }, [], [{ a: { $regex: 'a' } }]);
policyCases({ regex: true }, withRegex, []);

test('an error names the place', () => {
  expect(errorOf(() => read({ a: { $elemMatch: { c: 1 } } }, { fields: ['a.b'] })).path).toBe('a.$elemMatch.c');
  expect(errorOf(() => read({ $or: [{ a: { $gt: 1 } }] }, { operators: [] })).path).toBe('$or[0].a');
});

test.each([
  [null],
  ['name'],
  [['name']],
  [Promise.resolve({ fields: [] })],
  [{ field: ['name'] }],
  [{ fields: 'name' }],
  [{ fields: null }],
  [{ fields: [undefined] }],
  [{ operators: ['gte'] }],
  [{ regex: 'false' }],
])('the policy %o is malformed', (policy) => {
  expect(errorOf(() => read({}, policy as Policy)).code).toBe('INVALID_OPTION');
});

test('what a policy lets through cannot tell rows apart by a hidden field', async () => {
  const key = fc.constantFrom('a', 'b', 'c', 'b.c', 'b.0', '*', '0', 'secret', '$not', '$elemMatch');
  const expression = fc
    .tuple(fc.array(key, { maxLength: 3 }), condition)
    .map(([keys, inner]) => keys.reduceRight((value, name) => ({ [name]: value }), inner));
  const hide = (holder: unknown): unknown =>
    Array.isArray(holder) ? holder.map(hide) : holder && { ...holder, secret: ['a', 1] };
  let passed = 0;
  await fc.assert(
    fc.property(expression, rows, (written, data) => {
      let allowed;
      try {
        allowed = read(written, { fields: ['a', 'b.c'], regex: true });
      } catch {
        return;
      }
      passed++;
      const matches = core.compile(allowed, clock);
      for (const row of data) expect(matches(hide({ ...row, b: hide(row.b) }))).toBe(matches(row));
    }),
    seeded(2000),
  );
  expect(passed).toBeGreaterThan(100);
});
