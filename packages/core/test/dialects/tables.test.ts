import { describe, expect, test } from 'vitest';
import * as dialects from '../../src/dialects/index.ts';
import { filter } from '../../src/index.ts';
import { parseExpression, stringifyExpression } from '../../src/json/index.ts';

const { fromKvQuery, fromListingFilter, fromMongo, fromRules, fromTypeormWhere } = dialects;

const ODD = '!5%_\\';
const rows = [
  {
    id: 0,
    name: 'TV Stand',
    qty: 1,
    on: true,
    tags: ['js', 'sql'],
    orders: [
      { id: 1, sum: 5 },
      { id: 2, sum: 50 },
    ],
    boss: { name: 'Ada' },
  },
  { id: 1, name: 'tv', qty: 20, on: false, tags: ['json', null], orders: [], boss: null, labels: { job: 'alerts' } },
  { id: 2, name: ODD, qty: '20', tags: [], orders: [{ id: 1, sum: 50 }], big: 9007199254740993n, at: new Date(0) },
  { id: 3, name: null, qty: null, tags: null, big: 9007199254740992, at: '1970-01-01T00:00:00.000Z' },
];

function freeze<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const idsOf = (expression, options = {}) => filter(rows, expression, options).map(({ id }) => id);

/** Each case must survive being stored, and hold under options that change the meaning of plain values. */
function table(read, cases: [unknown, number[]][]) {
  test.each(cases)('%o', (input, ids) => {
    const stored = parseExpression(stringifyExpression(read(freeze(input))), { regex: true });
    expect(idsOf(stored)).toEqual(ids);
    expect(idsOf(stored, { caseSensitive: true, maxDepth: 1, customComparator: () => true })).toEqual(ids);
  });
}

describe('fromRules', () => {
  const one = (field, operator, value?) => [{ field, operator, value }];
  table(fromRules, [
    [[], [0, 1, 2, 3]],
    [one('qty', 'equal', '20'), [1, 2]],
    [one('qty', 'notEqual', '20'), [0, 3]],
    [one('on', 'equal', '1'), [0]],
    [one('on', 'equal', '0'), [1]],
    [one('on', 'equal', ''), []],
    [one('name', 'equal', 'TV'), []],
    [one('name', 'equal', ODD), [2]],
    [one('big', 'equal', '9007199254740993'), [2]],
    [one('qty', 'greaterThan', '3'), [1]],
    [one('at', 'lessThan', '1971-01-01'), [2, 3]],
    [one('id', 'in', '1, 3,'), [1, 3]],
    [one('name', 'regex', '/^tv /i'), [0]],
    [one('name', 'regex', '/^tv/'), [1]],
    [one('tags', 'isEmpty'), [2, 3]],
    [[...one('boss.name', 'notEmpty'), ...one('qty', 'lessThan', 5)], [0]],
  ]);
});

describe('fromTypeormWhere', () => {
  table(fromTypeormWhere, [
    [[], [0, 1, 2, 3]],
    [{ name: 'tv', qty: undefined }, [1]],
    [
      [{ name: { $equal: ODD } }, { name: null }],
      [2, 3],
    ],
    [{ name: { $not: 'tv' } }, [0, 2]],
    [{ name: { $not: { $isNull: null } } }, [0, 1, 2]],
    [{ name: { $not: { $not: { $like: '\\TV%' } } } }, [0]],
    [{ name: { $ilike: 'tv%' } }, [0, 1]],
    [{ id: { $moreThan: 0, $lessThanOrEqual: 2 } }, [1, 2]],
    [{ id: [{ $lessThan: 1 }, { $moreThanOrEqual: 3 }] }, [0, 3]],
    [{ id: { $between: [1, 2] } }, [1, 2]],
    [{ qty: { $any: [1, null] } }, [0]],
    [{ qty: { $not: { $in: [1, null] } } }, []],
    [{ qty: { $not: { $in: [] } } }, [0, 1, 2, 3]],
    [{ tags: { $isNull: null } }, [3]],
    [{ tags: { $arrayContains: ['js', 'sql'] } }, [0]],
    [{ tags: { $arrayContains: [] } }, [0, 1, 2]],
    [{ tags: { $arrayContainedBy: ['js', 'sql', 'json', null] } }, [0, 2]],
    [{ tags: { $not: { $arrayOverlap: ['js'] } } }, [1, 2]],
    [{ orders: { id: 1, sum: 50 } }, [2]],
    [{ orders: [{ id: 2 }, { id: 7 }] }, [0]],
    [{ orders: { id: { $isNull: null } } }, [1, 3]],
    [{ orders: { id: { $not: 1 } } }, [0]],
    [{ boss: { name: 'Ada' } }, [0]],
    [{ boss: { name: { $isNull: null } } }, [1, 2, 3]],
  ]);
});

describe('fromListingFilter', () => {
  const isTv = { field: 'name', type: 'equals', value: 'tv' };
  table(fromListingFilter, [
    [[], [0, 1, 2, 3]],
    [{ ...isTv, value: ['TV', ODD, null] }, [2, 3]],
    [{ field: 'name', type: 'contains', value: 'Tv' }, [0, 1]],
    [{ field: 'name', type: 'contains', value: ['%', 'stand'] }, [0, 2]],
    [{ field: 'tags', type: 'contains', value: 'JS' }, [0]],
    [{ field: 'orders.sum', type: 'range', from: 10, to: 20 }, []],
    [{ field: 'id', type: 'range', from: 2, to: null }, [2, 3]],
    [{ field: 'id', type: 'range', to: 0 }, [0]],
    [{ field: 'qty', type: 'range' }, [0, 1, 2, 3]],
    [{ type: 'not', filter: isTv }, [0, 2, 3]],
    [{ type: 'or', filter: [isTv, { field: 'on', type: 'equals', value: true }] }, [0, 1]],
    [{ type: 'and', filter: [isTv, { field: 'on', type: 'equals', value: true }] }, []],
  ]);
});

describe('fromKvQuery', () => {
  const one = (keyPath, match, pattern) => ({ keyPath, match, pattern });
  const onValues: [unknown, number[]][] = [
    [one(['name'], 'exact', 'TV'), [1]],
    [one(['name'], 'exact', ODD), [2]],
    [one(['name'], 'fuzzy', 'vsd'), [0]],
    [one(['name'], 'fuzzy', '%\\'), [2]],
    [one(['name'], 'negative', 'TV'), [0, 2]],
    [one(['tags'], 'negative', 'json'), [0]],
    [{ operator: 'or', left: one(['name'], 'exact', 'tv'), right: one(['boss', 'name'], 'fuzzy', 'aa') }, [0, 1]],
    [{ operator: 'and', left: one(['name'], 'fuzzy', 'tv'), right: one(['tags'], 'exact', 'js') }, [0]],
  ];
  table((query) => fromKvQuery(query, { matchKeys: false }), onValues);
  test.each([
    ...onValues,
    [one(['labels'], 'exact', 'JOB'), [1]],
    [one(['labels'], 'negative', 'job'), []],
    [one(['orders'], 'fuzzy', 'sm'), [0, 2]],
    [one([/^(boss|labels)$/g, /./], 'fuzzy', 'a'), [0, 1]],
    [one(['labels', /^x/], 'fuzzy', ''), []],
  ])('with keys: %o', (query, ids) => {
    expect(idsOf(fromKvQuery(freeze(query) as never), { caseSensitive: true })).toEqual(ids);
  });
});

describe('fromMongo', () => {
  table(fromMongo, [
    [{ at: new Date(0) }, [2]],
    [{ at: { $gte: '1970-01-01' } }, [3]],
    [{ at: { $type: 9 } }, [2]],
    [{ qty: { $type: 'int' } }, [0, 1]],
    [{ qty: { $mod: [2, 0] } }, [1]],
    [{ on: { $gte: null } }, [2, 3]],
    [{ on: { $gt: false } }, [0]],
    [{ on: { $exists: 0 } }, [2, 3]],
    [{ tags: { $elemMatch: { x: null } } }, [1]],
    [{ name: { $all: ['tv'] } }, [1]],
    [{ orders: { $all: [{ $elemMatch: { id: 1, sum: 50 } }] } }, [2]],
  ]);
});

test.each(['*', 'a\\', '__proto__', 'a.$b', '%_!'])('the field name %s stays text', (field) => {
  const named = field.split('.').reduceRight<unknown>((value, key) => ({ [key]: value }), 'x');
  for (const expression of [
    fromMongo({ [field]: 'x' }),
    fromTypeormWhere({ [field]: 'x' }),
    fromRules([{ field, operator: 'equal', value: 'x' }]),
    fromListingFilter({ field, type: 'equals', value: 'x' }),
    fromKvQuery({ keyPath: field.split('.'), match: 'exact', pattern: 'x' }, { matchKeys: false }),
  ])
    expect(filter([named, { other: 'x' }], expression)).toEqual([named]);
});

function cyclic(build: (self: object) => object) {
  const self = {};
  return Object.assign(self, build(self));
}

test.each([
  ['fromMongo', { a: { $gtee: 1 } }, 'UNKNOWN_OPERATOR', 'Did you mean "$gte"'],
  ['fromMongo', { $where: 'this.a' }, 'UNSUPPORTED', 'Pass a function'],
  ['fromMongo', { $expr: {} }, 'UNSUPPORTED', '$expr'],
  ['fromMongo', { a: { $regex: '(' } }, 'INVALID_OPERAND', 'valid pattern'],
  ['fromMongo', new Map(), 'INVALID_EXPRESSION', 'plain object'],
  ['fromMongo', cyclic((self) => ({ $or: [self] })), 'LIMIT_EXCEEDED', 'cycle'],
  ['fromMongo', cyclic((self) => ({ a: self })), 'LIMIT_EXCEEDED', 'cycle'],
  ['fromTypeormWhere', { a: { $raw: '1' } }, 'UNSUPPORTED', '$raw'],
  ['fromTypeormWhere', { a: { $isNull: false } }, 'INVALID_OPERAND', '$not'],
  ['fromTypeormWhere', { a: { $gt: 1 } }, 'UNKNOWN_OPERATOR', '$moreThan'],
  ['fromTypeormWhere', cyclic((self) => ({ a: self })), 'LIMIT_EXCEEDED', 'cycle'],
  ['fromRules', [{ field: 'a', operator: 'constructor' }], 'UNKNOWN_OPERATOR', 'greaterThan'],
  ['fromRules', [{ field: 'a', operator: 'regex', value: '^a' }], 'INVALID_OPERAND', 'slashes'],
  ['fromRules', [{ field: 'a', operator: 'equal' }], 'INVALID_OPERAND', 'rules[0].value'],
  ['fromListingFilter', { field: 'a', type: 'range', form: 1 }, 'INVALID_OPERAND', 'Did you mean "from"'],
  ['fromListingFilter', cyclic((self) => ({ type: 'not', filter: self })), 'LIMIT_EXCEEDED', 'cycle'],
  ['fromKvQuery', { keyPath: ['a'], match: 'fuzy', pattern: '' }, 'UNKNOWN_OPERATOR', 'fuzzy'],
  ['fromKvQuery', cyclic((self) => ({ operator: 'or', left: self, right: self })), 'LIMIT_EXCEEDED', 'cycle'],
])('%s refuses %o', (name, input, code, words) => {
  expect(() => dialects[name](input)).toThrow(
    expect.objectContaining({ name: 'FilterError', code, message: expect.stringContaining(words) }),
  );
});
