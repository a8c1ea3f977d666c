import { describe, expect, test } from 'vitest';
import { core, errorOf, fieldCases, invalidOperands } from '../support.ts';

const notText = [null, undefined, 12, true, {}, [], [12]];
const sensitive = { caseSensitive: true };

describe('$startsWith', () => {
  fieldCases([
    [{ $startsWith: 'Ab' }, ['ab', 'ABC', ['x', 'abc']], ['cab', 'a', '', ...notText]],
    [{ $startsWith: 'Ab' }, ['Abc'], ['abc'], sensitive],
    [{ $startsWith: '!1%_.' }, ['!1%_.x'], ['!1abc', 'x']],
    [{ $startsWith: '1' }, ['12'], notText],
    [{ $startsWith: '' }, ['', 'a'], notText],
    [{ $startsWith: 'ΟΔΟΣ' }, ['ΟΔΟΣ', 'ΟΔΟΣΤΡΩΜΑ', 'οδοστρωμα'], ['ΟΔΟ']],
  ]);
  invalidOperands('$startsWith', [1, null, /a/, ['a'], {}]);
});

describe('$endsWith', () => {
  fieldCases([
    [{ $endsWith: 'É' }, ['café', 'É', ['x', 'é']], ['cafe', 'éa', 'é\n', ...notText]],
    [{ $endsWith: 'Z' }, ['aZ'], ['az'], sensitive],
    [{ $endsWith: '2%' }, ['12%'], ['123', ...notText]],
    [{ $endsWith: 'Σ' }, ['ΟΔΟΣ'], ['ΟΔΟ']],
  ]);
  invalidOperands('$endsWith', [1, null, /a/, ['a'], {}]);
});

describe('$contains', () => {
  fieldCases([
    [{ $contains: 'Go' }, ['go', 'Django', ['js', 'GO']], ['g o', ['Django'], ...notText]],
    [{ $contains: 'Go' }, ['aGo', ['Go']], ['ago', ['go']], sensitive],
    [{ $contains: '%.' }, ['5%.'], ['5.', 'ab']],
    [{ $contains: '1' }, ['212', ['1']], [1, [1], ...notText]],
    [{ $contains: 1 }, [[1, 2], [1n]], [1, '1', ['1'], ...notText]],
    [{ $contains: { x: 1 } }, [[{ x: 1 }]], [[{ x: 1, y: 2 }], { x: 1 }, ...notText]],
  ]);
});

describe('$like', () => {
  fieldCases([
    [{ $like: 'A%' }, ['A', 'A\nb', ['x', 'Ab']], ['ab', 'bA', ...notText]],
    [{ $like: '_' }, ['a', '😀', '\n'], ['', 'ab', 1]],
    [{ $like: '%__' }, ['ab', '😀😀'], ['😀']],
    [{ $like: '%' }, ['', 'a'], notText],
    [{ $like: '\\%\\_' }, ['%_'], ['ab']],
    [{ $like: '!a' }, ['!a'], ['b']],
  ]);
  invalidOperands('$like', [1, null, /a/, ['a']]);
});

describe('$ilike', () => {
  fieldCases([
    [{ $ilike: 'ä%Z' }, ['Äz', 'äbZ', ['Äz']], ['az', ...notText], sensitive],
    [{ $ilike: '_zmir' }, ['Izmir', 'İzmir'], ['zmir']],
  ]);
  invalidOperands('$ilike', [1, null, /a/, ['a']]);
});

describe.each(['$regex', '$match'])('%s', (operator) => {
  fieldCases([
    [{ [operator]: /^a/ }, ['a', ['x', 'ab']], ['A', ...notText]],
    [{ [operator]: /^a/i }, ['a', 'A'], ['b'], sensitive],
    [{ [operator]: /a/g }, ['a', 'a', 'ba', 'a'], ['b']],
    [{ [operator]: /a/y }, ['a', 'a', 'ab'], ['b']],
    [{ [operator]: /./ }, ['1'], notText],
    [{ [operator]: '^a' }, ['a', 'A'], ['ba', ...notText]],
    [{ [operator]: '^a' }, ['a'], ['A'], sensitive],
    [{ [operator]: '^a', $options: '' }, ['a'], ['A']],
    [{ $options: 'i', [operator]: '^a' }, ['A'], ['b'], sensitive],
    [{ [operator]: '^a', $options: 'gm' }, ['b\na', 'a', 'a'], ['A']],
  ]);
  invalidOperands(operator, [1, null, '(', ['a'], {}]);

  test('accepts a frozen global RegExp, and leaves lastIndex alone', () => {
    const pattern = Object.freeze(Object.assign(/a/g, { lastIndex: 3 }));
    expect(core.filter(['a', 'a'], { [operator]: pattern })).toEqual(['a', 'a']);
  });
});

describe('$options', () => {
  test.each([{ $regex: 'a', $options: 'q' }, { $regex: 'a', $options: 1 }, { $options: 'i' }])('refuses %o', (a) => {
    expect(errorOf(() => core.filter([], { a })).code).toBe('INVALID_OPERAND');
  });
});

describe('$search', () => {
  fieldCases([
    [{ $search: 'york new' }, ['New York', ['new', 'york']], ['York', ...notText]],
    [{ $search: '"new york"' }, ['in New York'], ['York, new']],
    [{ $search: 'strasse lodz istanbul' }, ['Straße Łódź İstanbul'], ['Straße'], sensitive],
    [{ $search: 'café' }, ['cafe\u0301', 'CAFE'], ['caff']],
    [{ $search: '京都' }, ['東京都'], ['東京']],
    [{ $search: '5%' }, ['5% off'], ['50']],
    [{ $search: '  ' }, ['a', ...notText], []],
    [{ $search: { text: 'berlni', fuzzy: true } }, ['Berlin'], ['Bremen']],
    [{ $search: { text: 'rom', fuzzy: true } }, ['Rome'], ['Ram']],
    [{ $search: { text: 'amstredan', fuzzy: true } }, ['Amsterdam'], ['Rotterdam']],
    [{ $search: { text: 'x y', fields: ['p', 'q'] } }, [{ p: 'x', q: 'y' }], [{ p: 'x', r: 'y' }]],
  ]);
  invalidOperands('$search', [1, null, /a/, {}, { text: 1 }, { text: 'a', fields: 'p' }]);
});

test('$search reads curly and straight apostrophes as one', () => {
  const names = ['Xi’an', "L'Aquila", '‘Afrīn'];
  expect(["xi'an", 'l’aquila', "'afrin"].flatMap(($search) => core.filter(names, { $search }))).toEqual(names);
});
