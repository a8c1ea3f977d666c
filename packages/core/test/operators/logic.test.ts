import { describe } from 'vitest';
import { fieldCases, invalidOperands, rowCases } from '../support.ts';

const [both, first, second] = [{ a: 1, b: 1 }, { a: 1 }, { b: 1 }];
const neither = [{}, null, { a: '1' }];
const all = [both, first, second, ...neither];

describe('$and', () => {
  rowCases([
    [{ $and: [first, second] }, [both], [first, second, ...neither]],
    [{ $and: [] }, all, []],
    [{ $and: ['x', (row: any) => row.n > 1] }, [{ t: 'axb', n: 2 }], [{ t: 'x', n: 1 }, { n: 2 }]],
  ]);
  fieldCases([[{ $and: ['a%', '%z'] }, ['AZ', ['ab', 'yz']], ['ab', 'xazx', 1, null, undefined]]]);
  invalidOperands('$and', [{ a: 1 }, 'a', null]);
});

describe('$or', () => {
  rowCases([
    [{ $or: [first, second] }, [both, first, second], neither],
    [{ $or: [] }, [], all],
    [{ $or: [{}, first] }, all, []],
    [{ a: 1, $or: [second] }, [both], [first, second]],
  ]);
  fieldCases([
    [{ $or: [{ $lt: 1 }, 'x', null] }, [0, 'X', [5, 0], null, undefined], [1, 'xy', '0', []]],
    [{ $or: [{ b: 1 }, { c: 1 }] }, [{ b: 1 }, [{ c: 1 }]], [{ d: 1 }, null]],
  ]);
  invalidOperands('$or', [{ a: 1 }, 'a', null]);
});

describe('$nor', () => {
  rowCases([
    [{ $nor: [first, second] }, neither, [both, first, second]],
    [{ $nor: [] }, all, []],
  ]);
  fieldCases([[{ $nor: [1, { $gt: 5 }] }, [2, '1', [], null, undefined], [1, 6, [2, 6]]]]);
  invalidOperands('$nor', [{ a: 1 }, 'a', null]);
});

describe('$not', () => {
  rowCases([
    [{ $not: both }, [first, second, ...neither], [both]],
    [{ $not: {} }, [], all],
    [{ $not: 'x' }, [{ a: 'y' }], [{ a: 'axb' }]],
    [{ $not: undefined }, all, []],
  ]);
  fieldCases([
    [{ $not: { $gt: 5 } }, [5, '9', NaN, [], [1], null, undefined], [6, [1, 6]]],
    [{ $not: /a/ }, ['b', 1, undefined], ['a', ['b', 'a']]],
    [{ $not: null }, [0, ''], [null, undefined]],
  ]);
});
