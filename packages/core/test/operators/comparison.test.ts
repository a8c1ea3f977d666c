import { describe } from 'vitest';
import { clock, date, fieldCases, invalidOperands, type Case } from '../support.ts';

class Id {
  constructor(private hex: string) {}
  equals(other: unknown) {
    return other instanceof Id && other.hex.toLowerCase() === this.hex.toLowerCase();
  }
}

const noon = date('2025-06-30T12:00:00Z');
const invalidDate = new Date(NaN);

const equalities: Case[] = [
  [1, [1, 1n, [0, 1]], ['1', true, 2, null, undefined, [], [2], { a: 1 }]],
  [1n, [1n, 1, [1]], ['1', 1.5, null, undefined]],
  [2n ** 53n + 1n, [2n ** 53n + 1n], [2 ** 53, 2n ** 53n]],
  [2 ** 60, [2 ** 60, 2n ** 60n], [2n ** 60n + 1n]],
  [0, [0, -0, 0n], [false, '', '0', null, undefined, NaN, []]],
  [NaN, [NaN, [NaN]], [0, 'NaN', null, undefined]],
  [false, [false, [true, false]], [0, '', null, undefined, true]],
  ['Ab', ['Ab', ['x', 'Ab']], ['ab', 'Abc', null, undefined, 1]],
  ['!a%', ['!a%'], ['b', 'ab', '!ab', undefined]],
  ['', [''], [' ', 0, null, undefined, []]],
  [null, [null, undefined, [1, null]], [0, '', false, NaN, [], {}]],
  [
    [1, 2],
    [
      [1, 2],
      [1n, 2],
      [[1, 2], 3],
    ],
    [[2, 1], [1], [1, 2, 3], 1, { 0: 1, 1: 2 }, null, undefined],
  ],
  [[], [[], [[]]], [[1], {}, '', null, undefined]],
  [
    { x: 1, y: [NaN] },
    [{ y: [NaN], x: 1 }, [{ x: 1, y: [NaN] }]],
    [{ x: 1 }, { x: 1, y: [NaN], z: 0 }, null, undefined],
  ],
  [{}, [{}, Object.create(null)], [[], { x: 1 }, noon, new Map([[1, 2]]), null, undefined]],
  [{ $gt: 1 }, [{ $gt: 1 }], [2]],
  [{ at: noon }, [{ at: new Date(noon) }], [{ at: date('2020-01-01') }, { at: {} }]],
  [new Id('ab'), [new Id('AB'), [new Id('ab')]], [new Id('cd'), 'ab', null, undefined]],
  [
    noon,
    [new Date(noon), +noon, '2025-06-30T14:00:00+02:00', '2025-06-30T12:00', '2025-06-30', [noon]],
    [+noon + 1, '2025-07-01', 'noon', invalidDate, null, undefined],
  ],
  ['2025-06-30', ['2025-06-30', noon, date('2025-06-30T23:59:59.999Z')], [date('2025-07-01'), null, undefined]],
  ['2025-06-30T12:00:00Z', ['2025-06-30T12:00:00Z', noon], [new Date(+noon + 1), +noon]],
];

const asCases = (make: (operand: unknown) => object, negated = false) =>
  equalities.map(([operand, equal, unequal]): Case =>
    negated ? [make(operand), unequal, equal] : [make(operand), equal, unequal],
  );

describe('$eq', () => {
  fieldCases(
    asCases(($eq) => ({ $eq })),
    clock,
  );
  invalidOperands('$eq', [invalidDate]);
});

describe('$ne', () => {
  fieldCases(
    asCases(($ne) => ({ $ne }), true),
    clock,
  );
  invalidOperands('$ne', [invalidDate]);
});

describe('$in', () => {
  fieldCases(
    asCases((entry) => ({ $in: ['other', entry, -7] })),
    clock,
  );
  fieldCases([
    [{ $in: [] }, [], [1, [], null, undefined]],
    [{ $in: [/^a/g, 5] }, ['ab', 'ac', 5, ['x', 'a']], ['Ab', 'ba', null, undefined]],
    [{ $in: [/1/] }, ['1'], [1]],
  ]);
  invalidOperands('$in', ['a', 1, null, {}, [invalidDate]]);
});

describe('$nin', () => {
  fieldCases(
    asCases((entry) => ({ $nin: ['other', entry] }), true),
    clock,
  );
  fieldCases([
    [{ $nin: [] }, [1, [], null, undefined], []],
    [{ $nin: [/^a/] }, ['b', 1, null, undefined], ['a', ['b', 'a']]],
  ]);
  invalidOperands('$nin', ['a', 1, null, {}]);
});

const unordered = [null, undefined, NaN, invalidDate, true, false, {}, []];

// An operand, then values below it, equal to it, above it, and of another kind.
const scales: [unknown, unknown[], unknown[], unknown[], unknown[]][] = [
  [5, [4.9, -Infinity, 4n, [1, 2]], [5, 5n, [5]], [5.1, Infinity, 6n, ['x', 9]], ['4', '5', '6', noon]],
  [0, [-1], [0, -0], [1], ['']],
  [2n ** 53n + 1n, [2 ** 53], [2n ** 53n + 1n], [2 ** 54], ['1']],
  ['b', ['a', 'Z', '', '10'], ['b'], ['ba', 'ä', ['c']], [1, noon]],
  ['10', ['1'], ['10'], ['9'], [9, 10, 11]],
  [
    noon,
    [+noon - 1, '2025-06-29', '2025-06-30T13:00:00+02:00'],
    [new Date(noon), +noon, '2025-06-30', '2025-06-30T12:00'],
    [new Date(+noon + 1), '2025-07-01', ['2025-06-30T11:00:00-02:00']],
    ['2020', '2025-02-30', '03/04/2025', 'zebra'],
  ],
  [
    '2025-06-30',
    ['2025-06-29', date('2025-06-29T23:59:59.999Z')],
    ['2025-06-30', date('2025-06-30'), '2025-06-30T23:59:59.999Z'],
    [date('2025-07-01'), '2025-06-30T23:00:00-02:00'],
    [],
  ],
  [
    '2025-06-30T14:00:00+02:00',
    ['2025-06-30T15:00:00+05:00'],
    [noon, '2025-06-30T12:00:00Z'],
    ['2025-06-30T13:00:00Z'],
    [],
  ],
];

describe.each([
  ['$gt', [false, false, true]],
  ['$gte', [false, true, true]],
  ['$lt', [true, false, false]],
  ['$lte', [true, true, false]],
])('%s', (operator, takes) => {
  fieldCases(
    scales.map(([operand, below, equal, above, foreign]) => {
      const part = (taken: boolean) => [below, equal, above].filter((_, at) => takes[at] === taken).flat();
      return [{ [operator]: operand }, part(true), [...part(false), ...foreign, ...unordered]];
    }),
    clock,
  );
  fieldCases([[{ [operator]: undefined, $exists: true }, [1, 'a', null], [undefined]]]);
  invalidOperands(operator, [null, NaN, true, {}, [1], invalidDate, /a/]);
});

describe('$between', () => {
  fieldCases(
    [
      [{ $between: [2, 4] }, [2, 3n, 4, [0, 3]], [1.9, 4.1, '3', [1, 5], ...unordered]],
      [{ $gte: 2, $lte: 4 }, [3, [1, 5]], [1, 5]],
      [{ $between: [3, 3] }, [3], [2, 4]],
      [{ $between: ['b', 'd'] }, ['b', 'cz', 'd'], ['a', 'da', 'C', 1]],
      [
        { $between: ['2025-06-01', '2025-06-30'] },
        ['2025-06-01', noon, '2025-06-30T23:59:59Z'],
        ['2025-07-01', '2025-05-31T23:59:59Z', ...unordered],
      ],
      [{ $between: [date('2025-06-30'), noon] }, [noon, +noon, '2025-06-30'], [+noon + 1]],
    ],
    clock,
  );
  invalidOperands('$between', [5, null, [], [1], [1, 2, 3], [1, null], [NaN, 1], [1, 'b'], [invalidDate, noon]]);
});
