import { describe, expect, test } from 'vitest';
import { core, date, fieldCases, rowCases } from './support.ts';

const day = date('2025-01-01T10:00Z');

describe('top-level forms', () => {
  const anything = [{ a: 1 }, {}, null, undefined, 0, '', []];
  test.each([{}, '', '!', null, undefined])('%o matches every row, in a new array', (expression) => {
    const found = core.filter(anything, expression);
    expect(found).toEqual(anything);
    expect(found).not.toBe(anything);
  });

  test('a function gets the row, its index and the array, and may return any truthy value', () => {
    const rows = ['a', 'b'];
    const calls: unknown[] = [];
    expect(core.filter(rows, (...call: unknown[]) => calls.push(call) - 1)).toEqual(['b']);
    expect(calls).toEqual([
      ['a', 0, rows],
      ['b', 1, rows],
    ]);
  });

  rowCases([
    [{ $gt: 5 }, [9, [1, 9]], [1, '9', null, { a: 9 }]],
    ['ber', ['Berlin', { a: 'AMBER' }, { a: [[['ber']]] }], [{ ber: 1 }, { a: 'b', b: 'er' }, null, undefined]],
    ['Ber', ['Berlin'], ['amber'], { caseSensitive: true }],
    ['true', [{ a: 'true' }], [{ a: true }]],
    ['null', ['null'], [{ a: null }, null]],
    ['20', [2025, { a: 1.2e2 }], [{ a: day }]],
    ['b%n', [{ a: 'Berlin' }, { a: 'a b%n c' }], [{ a: 'Berliner' }]],
    ['a_c', ['abc', 'xa_cx'], ['xabcx']],
    ['!ber', [{ a: 'Rome' }, {}, null], [{ a: 'Rome', b: 'Berlin' }]],
    ['x', [{ a: 'x' }, { a: [['x']] }, [{ a: 'x' }]], [{ a: { b: 'x' } }, { a: [{ b: 'x' }] }], { maxDepth: 1 }],
    ['x', [{ a: [{ b: [{ c: ['x'] }] }] }], [{ a: { b: { c: { d: 'x' } } } }]],
    [30, [30, { a: { b: 30n } }, { a: [30] }], [130, '30', { 30: 1 }]],
    [0, [{ a: 0 }], [{ a: false }, { a: '' }, { a: null }, {}]],
    [30n, [{ a: 30 }], [{ a: '30' }]],
    [false, [false, { a: false }], [{ a: 0 }, {}, null]],
    [day, [new Date(day), { a: new Date(day) }, { a: day.toISOString() }], [{ a: new Date(0) }, {}]],
    [/^b\d/g, ['b1', { a: 'b2' }, { a: ['b3'] }], ['B1', { b1: 1 }, null]],
    [/1/, ['1'], [1, { a: 1 }]],
    [['x', { a: 1 }, 7], ['axe', { a: 1 }, { b: 7 }], [{ a: 2 }]],
    [['!x', '!y'], ['x', 'y'], ['xy']],
    [[], [], anything],
  ]);
});

describe('values at a field', () => {
  const instance = new Map([[1, 2]]);
  fieldCases([
    ['oslo', ['OSLO', ['x', 'Oslo']], ['Oslo ', 'Oslo\n', 'x\nOslo', { b: 'oslo' }, null, undefined]],
    ['Oslo', ['Oslo'], ['oslo'], { caseSensitive: true }],
    ['', [''], ['a', null, undefined, 0]],
    ['%', ['', 'a\nb'], [1, null, undefined]],
    ['1%', ['12'], [12]],
    ['a_c', ['a😀c', 'a\nc'], ['ac', 'abbc']],
    ['(a|b)[c]*$^.%', ['(a|b)[c]*$^.'], ['ac']],
    ['\\!a', ['!a'], ['b', 'a']],
    ['a!', ['a!'], ['b']],
    ['a\\\\%', ['a\\', 'a\\b'], ['a%']],
    ['a\\b\\', ['a\\b\\'], ['ab']],
    ['!a%', ['b', 1, [], ['b'], null, undefined], ['A', ['b', 'ab']]],
    ['!\\!a', ['a'], ['!a']],
    [1, [1, 1n, [1]], ['1', true, null, undefined]],
    [NaN, [NaN], [0, undefined]],
    [true, [true], [1, 'true']],
    [null, [null, undefined, [null]], [0, '', []]],
    [day, [new Date(day), +day], [new Date(0), {}]],
    [instance, [instance], [new Map(), {}]],
    [/^a/, ['ab', ['a']], ['Ab', 1, undefined]],
    [(value: unknown) => value === undefined, [undefined], [null, [undefined]]],
    [Array.isArray, [[], [1]], [1, undefined]],
    [
      ['a%', 1, null, /z$/],
      ['AB', 1, null, undefined, 'xz', [0, 1]],
      ['b', '1'],
    ],
    [
      ['!a', '!b'],
      ['c', undefined],
      ['a', 'B', ['c', 'a']],
    ],
    [
      ['a%', 'x', '!ab'],
      ['ac', 'x'],
      ['ab', 'c', ['x', 'ab'], undefined],
    ],
    [[{ $lt: 1 }, { $gt: 5 }], [0, 6], [3]],
    [[undefined, 1], [1], [2, undefined]],
    [[], [], [1, [], undefined]],
  ]);
  rowCases([[{ a: undefined, b: { $in: undefined, $near: undefined } }, [{}, { a: 1, b: 2 }, null], []]]);
});

describe('paths', () => {
  class Named {
    get name() {
      return 'Ada';
    }
    greet() {}
  }
  class Employee extends Named {}
  const exists = { $exists: true };

  rowCases([
    ...[{ 'a.b.c': 1 }, { a: { 'b.c': 1 } }, { a: { b: { c: 1 } } }].map((expression): any => [
      expression,
      [{ a: { b: { c: 1, d: 2 } } }, { a: [{ b: [{ c: [0, 1] }] }] }, { a: [[{ b: { c: 1 } }]] }, { 'a.b.c': 1 }],
      [{ a: { b: 1 } }, { a: null }, { a: [] }, { a: 'b' }, null],
      { maxDepth: 1 },
    ]),
    [{ a: { x: 1, y: 2 } }, [{ a: [{ x: 1 }, { y: 2 }] }], [{ a: [{ x: 1 }] }]],
    [{ a: { $size: 1, x: 1 } }, [{ a: [{ x: 1 }] }], [{ a: [{ x: 1 }, {}] }]],
    [{ 'a.b': { $ne: 1 } }, [{ a: [] }, { a: [{ b: 2 }, {}] }], [{ a: [{ b: 2 }, { b: 1 }] }]],
    [{ 'a.b': null }, [{}, { a: 1 }, { a: [{ b: 1 }, {}] }], [{ a: [] }, { a: [{ b: 1 }] }]],
    [{ 'a.b': { $size: 2 } }, [{ a: [{ b: [] }, { b: [1, 2] }] }], [{ a: [{ b: 1 }, { b: 2 }] }]],
    [{ 'a.1': 'x' }, [{ a: ['y', 'x'] }, { a: { 1: 'x' } }], [{ a: ['x'] }, { a: 'yx' }]],
    [{ 'a.0.1': 5 }, [{ a: [[0, 5]] }], [{ a: [[5], [0, 5]] }]],
    [{ 'a.2': exists }, [{ a: [0, 0, null] }], [{ a: [0, 0] }]],
    [
      { 'a.*': 1 },
      [{ a: { x: 0, y: 1 } }, { a: [1] }, { a: { x: [1] } }],
      [{ a: 1 }, { a: {} }, { a: { x: { y: 1 } } }],
    ],
    [{ '*.n': 1 }, [{ x: {}, y: { n: 1 } }], [{ n: 1 }]],
    [{ 'a\\.b': 1 }, [{ 'a.b': 1 }], [{ a: { b: 1 } }]],
    [
      { 'a.b': 1 },
      [
        { 'a.b': 1, a: {} },
        { 'a.b': 2, a: { b: 1 } },
      ],
      [{ 'a.b': 1, a: { b: 2 } }],
    ],
    [{ 'a.b': null }, [{}], [{ 'a.b': 1 }]],
    [{ price: { 'excl. VAT': 5 } }, [{ price: { 'excl. VAT': 5 } }], [{ price: { 'excl. VAT': 6 } }]],
    [{ a: { '\\$ref': 1 } }, [{ a: { $ref: 1 } }], [{ a: { ref: 1 } }]],
    [{ '': 1 }, [{ '': 1 }], [1, {}]],
    [{ name: 'ada' }, [new Employee()], [{}]],
    [{ greet: exists }, [{ greet: () => 1 }], [new Employee()]],
    [{ toString: exists }, [{ toString: 1 }], [{}, new Employee(), 'text', day]],
    [{ 'constructor.name': exists }, [], [{}, new Employee(), []]],
    [{ size: exists }, [{ size: 1 }], [new Map(), new Set()]],
    [{ 'a.map': exists }, [], [{ a: [] }]],
    [{ ['__proto__']: exists }, [JSON.parse('{"__proto__":1}')], [{}, new Employee()]],
  ]);
});
