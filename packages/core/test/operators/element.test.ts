import { describe, expect, test } from 'vitest';
import { core, date, fieldCases, invalidOperands, rowCases } from '../support.ts';

class Animal {}
class Dog extends Animal {}
const day = date('2025-01-01');

describe('$exists', () => {
  const present = [null, 0, '', false, NaN, [], [undefined], {}];
  fieldCases([
    [{ $exists: true }, present, [undefined]],
    [{ $exists: false }, [undefined], present],
  ]);
  rowCases([
    [{ 'a.b': { $exists: false } }, [{ a: [] }, { a: [{}] }, { a: { b: undefined } }], [{ a: [{}, { b: 1 }] }]],
  ]);
  invalidOperands('$exists', ['true', null, {}]);
});

describe('$isEmpty', () => {
  const empty = [undefined, null, '', [], {}];
  const filled = [0, false, NaN, ' ', [''], [[]], [null], { x: null }, day, new Map([[1, 2]])];
  fieldCases([
    [{ $isEmpty: true }, empty, filled],
    [{ $isEmpty: false }, filled, empty],
  ]);
  rowCases([[{ 'a.b': { $isEmpty: true } }, [{ a: [] }, {}], [{ a: [{ b: 1 }] }]]]);
  invalidOperands('$isEmpty', ['true', null, 1]);
});

describe('$type', () => {
  const samples = {
    string: ['', 'a'],
    number: [0, 1.5],
    bigint: [1n],
    boolean: [true, false],
    date: [day],
    array: [[], ['a', 1, null, {}]],
    object: [{}, new Dog()],
    null: [null],
  };
  fieldCases(
    Object.entries(samples).map(([$type, own]) => [
      { $type },
      own,
      [
        undefined,
        ...Object.values(samples)
          .filter((values) => values !== own)
          .flat(),
      ],
    ]),
  );
  fieldCases([
    [{ $type: 'bool' }, [false], [0, null]],
    [{ $type: Animal }, [new Animal(), new Dog()], [{}, [new Dog()], null, undefined]],
    [{ $type: Date }, [day], [+day, null]],
    [{ $type: String }, ['a'], [1, null, undefined]],
    [{ $type: Number }, [1], ['1', null, undefined]],
  ]);
  invalidOperands('$type', ['text', 'toString', 2, null, () => true]);
});

describe('$mod', () => {
  fieldCases([
    [{ $mod: [3, 1] }, [1, 4, [3, 7]], [3, '4', true, NaN, Infinity, null, undefined, [], new Date(4)]],
    [{ $mod: [2, 0] }, [0, -2, 4], [1, 2.5, '', false, null, []]],
  ]);
  invalidOperands('$mod', [2, null, [], [2], [0, 0], [2, 0, 1], ['2', 0], [NaN, 0]]);
});

describe('$where', () => {
  rowCases([
    [{ $where: (row: any) => row?.a > row?.b }, [{ a: 2, b: 1 }], [{ a: 1, b: 2 }, {}, null]],
    [{ $where: (row: any) => row.length === 2 }, [[1, 2]], [['ab']]],
  ]);
  test('has the row as this', () => {
    function $where(this: { a: number }) {
      return this.a === 2;
    }
    expect(core.filter([{ a: 1 }, { a: 2 }], { $where })).toEqual([{ a: 2 }]);
  });
  invalidOperands('$where', ['this.a > 1', true, null, {}]);
});
