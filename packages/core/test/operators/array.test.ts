import { describe } from 'vitest';
import { fieldCases, invalidOperands, rowCases } from '../support.ts';

const notArrays = [null, undefined, 7, 'xy', { length: 2 }];

describe('$all', () => {
  fieldCases([
    [
      { $all: ['a', 'b'] },
      [
        ['a', 'b'],
        ['b', 'c', 'a'],
      ],
      [['a'], ['A', 'b'], [], 'ab', ...notArrays],
    ],
    [{ $all: [1, 1] }, [[1], [1n]], [['1']]],
    [{ $all: [{ x: 1 }, NaN] }, [[NaN, { x: 1 }]], [[NaN, { x: 2 }]]],
    [{ $all: [] }, [], [[], [1], ...notArrays]],
  ]);
  rowCases([[{ 'a.b': { $all: [1, 2] } }, [{ a: [{ b: 1 }, { b: 2 }] }, { a: [{ b: [1, 2] }] }], [{ a: [{ b: 1 }] }]]]);
  invalidOperands('$all', ['a', 1, null, {}]);
});

describe('$containedBy', () => {
  fieldCases([
    [{ $containedBy: ['a', 'b'] }, [[], ['a', 'a'], ['b', 'a']], [['a', 'c'], ['A'], [null], 'a', ...notArrays]],
    [{ $containedBy: [1, { x: 1 }] }, [[1n, { x: 1 }]], [['1'], [{ x: 2 }]]],
    [{ $containedBy: [] }, [[]], [[1], ...notArrays]],
  ]);
  invalidOperands('$containedBy', ['a', 1, null, {}]);
});

describe('$size', () => {
  fieldCases([
    [
      { $size: 2 },
      [
        [1, 2],
        [[], null],
      ],
      [[], [[1, 2]], [1, 2, 3], 2, ...notArrays],
    ],
    [{ $size: 0 }, [[]], [[[]], '', {}, ...notArrays]],
    [{ $size: { $gt: 0, $lte: 2 } }, [[1], [1, 2]], [[], [1, 2, 3], ...notArrays]],
    [{ $size: { $ne: 1 } }, [[], [1, 2]], [[1], ...notArrays]],
  ]);
  invalidOperands('$size', [-1, 1.5, NaN, '2', null, [2]]);
});

describe('$elemMatch', () => {
  fieldCases([
    [
      { $elemMatch: { x: 1, y: 2 } },
      [[null, { x: 1, y: 2 }]],
      [[{ x: 1 }, { y: 2 }], { x: 1, y: 2 }, [], ...notArrays],
    ],
    [{ $elemMatch: { $gt: 2, $lt: 4 } }, [[0, 3]], [[1, 5], ['3'], 3, ...notArrays]],
    [{ $elemMatch: { $ne: 1 } }, [[1, 2]], [[1], [], ...notArrays]],
    [{ $elemMatch: { $or: [{ x: 'a%' }, { y: 1 }] } }, [[{ x: 'AB' }], [{ y: 1 }]], [[{ x: 'b' }]]],
    [{ $elemMatch: { b: { $elemMatch: { $gt: 1 } } } }, [[{ b: [2] }]], [[{ b: 2 }]]],
    [{ $elemMatch: {} }, [[1]], [[], ...notArrays]],
    [{ $elemMatch: (element: unknown) => element === 1 }, [[0, 1]], [[0], 1]],
  ]);
});
