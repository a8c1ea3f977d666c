import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { expect, test } from 'vitest';
import { errorOf } from '../support.ts';

const items = <T>(results: { item: T }[]) => results.map(({ item }) => item);

test.each([
  ['york', ['York', 'Yorkton', 'Yorkshire Dales National Park', 'New York', 'West New York', 'Mayorkas', 'Yolk']],
  ['ork', ['Fork Ork', 'Cork']],
  ['berlim', ['Oberlimbach', 'Berlin', 'New Berlin', 'Berlingo', 'Am Berlinerweg', 'Oberlin']],
  ['amsterdam', ['Hamsterdam', 'Xamsterdxmx', 'Amstrdan']],
  ['new york', ['New York', 'New York City', 'West New York', 'York New', 'Renew Mayork', 'New Yolk', 'Yolk New']],
  ['baden baden', ['Baden Baden', 'Baden']],
  ['град', ['Град', 'Градец', 'Нови Град', 'Белград']],
])('ranks the matches of "%s"', (text, ranked) => {
  expect(items(search([...ranked].reverse(), text, { fuzzy: true }))).toEqual(ranked);
});

test.each([
  ['a Cyrillic letter', 'ж', false],
  ['a letter of two code units', '𠀀', false],
  ['a digit', '٣', false],
  ['a dash', '—', true],
  ['an emoji', '😀', true],
])('knows whether a word starts after %s', (_, before, startsWord) => {
  const scoreOf = (value: string) => search([value], 'ork')[0]!.score;
  const plainAscii = (startsWord ? ' ' : 'x').repeat(before.length);
  expect(scoreOf(`${before}ork`)).toBe(scoreOf(`${plainAscii}ork`));
});

test('the whole text in one value beats its words in several', () => {
  const rows = [{ a: 'Joann Leeds' }, { a: 'Ann', b: 'Lee' }, { a: 'Ann Lee' }];
  expect(items(search(rows, 'ann lee'))).toEqual([...rows].reverse());
});

test('weights multiply, however they are written', () => {
  const rows = [
    { title: 'Cups', body: 'Tea' },
    { title: 'Teapots', body: '' },
  ];
  expect(items(search(rows, 'tea', { fields: ['title', 'body'] }))).toEqual(rows);
  const weighted = search(rows, 'tea', { fields: { title: 2, body: 1 } });
  expect(items(weighted)).toEqual([rows[1], rows[0]]);
  expect(search(rows, 'tea', { fields: [{ field: 'title', weight: 2 }, 'body'] })).toEqual(weighted);
});

test('equal scores keep the order of the data, under a limit too', () => {
  const rows = Array.from({ length: 50 }, (_, id) => ({ id, name: id % 2 ? 'Sana' : 'Sant' }));
  expect(items(search(createIndex(rows), 'san', { limit: 5 }))).toEqual(rows.slice(0, 5));
  expect(items(search(rows, 'san', { limit: 0 }))).toEqual(rows);
});

test('blank text gives every row', () => {
  expect(search(new Set(['b', 'a']), ' "" ')).toEqual(['b', 'a'].map((item) => ({ item, score: 0, matches: [] })));
});

test('matches name the field, the value and the place', () => {
  const row = { tags: ['red', 'Große Tasse'], maker: { 'a.b': 'Gross', zip: 10115 } };
  const tag = { field: 'tags', value: 'Große Tasse', ranges: [[0, 4]] };
  const maker = { field: 'maker.a\\.b', value: 'Gross', ranges: [[0, 5]] };
  const zip = { field: 'maker.zip', value: '10115', ranges: [[2, 5]] };
  expect(search([row], 'gross 115')[0]!.matches).toEqual([tag, maker, zip]);
  expect(search([row], 'gross', { fields: ['maker'] })[0]!.matches).toEqual([maker]);
});

test('sees an edit to an array between calls', () => {
  const rows = [{ name: 'Bern' }];
  expect(search(rows, 'bern')).toHaveLength(1);
  rows[0]!.name = 'Basel';
  expect(search(rows, 'bern')).toEqual([]);
  expect(search(rows, 'basel')).toHaveLength(1);
});

test.each([
  [[null, 'a'], 'INVALID_DATA', 'data needs'],
  [[[], 5], 'INVALID_OPTION', 'text needs a string'],
  [[[], 'a', { fuzy: true }], 'INVALID_OPTION', '"fuzzy"'],
  [[[], 'a', { limit: -1 }], 'INVALID_OPTION', 'limit needs'],
  [[[], 'a', { fields: { name: 0 } }], 'INVALID_OPTION', 'fields.name needs'],
  [[[], 'a'.repeat(10_001)], 'LIMIT_EXCEEDED', 'Shorten it'],
])('refuses bad input %#', (input, code, message) => {
  const error = errorOf(() => search(...(input as Parameters<typeof search>)));
  expect(error.code).toBe(code);
  expect(error.message).toContain(message);
});
