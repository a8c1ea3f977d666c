import { expect, test } from 'vitest';
import { openEditor } from './editor.ts';

const editor = openEditor('src/index.ts');
const words = (...lists: string[]) => lists.join(' ').split(' ').sort();

const ANYWHERE = '$eq $ne $in $nin $exists $isEmpty $type $and $or $nor $not';
const RANGE = '$gt $gte $lt $lte $between';
const TEXT = '$startsWith $endsWith $contains $like $ilike $regex $match $options $search';
const DATE = '$recent $upcoming $withinTimeRange $dayOfWeek $isWeekday $isWeekend $timeOfDay $age $isBefore $isAfter';
const ARRAY = '$all $containedBy $size $elemMatch';
const PATHS =
  'name age active status born nickname tags home home.lat home.lng address address.city address.zip ' +
  'orders orders.total orders.items orders.items.sku';

test.each([
  ['a number', 'age: { ‸ }', words(ANYWHERE, RANGE, '$mod')],
  ['a number at a dotted path', "'orders.total': { ‸ }", words(ANYWHERE, RANGE, '$mod')],
  ['a number in a group', '$or: [{ address: { zip: { $not: { ‸ } } } }]', words(ANYWHERE, RANGE, '$mod')],
  ['a boolean', 'active: { ‸ }', words(ANYWHERE)],
  ['a string', 'name: { ‸ }', words(ANYWHERE, RANGE, TEXT, DATE)],
  ['an optional string', 'nickname: { ‸ }', words(ANYWHERE, RANGE, TEXT, DATE)],
  ['a date', 'born: { ‸ }', words(ANYWHERE, RANGE, DATE)],
  ['an array of strings', 'tags: { ‸ }', words(ANYWHERE, RANGE, TEXT, DATE, ARRAY)],
  ['an array of objects', 'orders: { ‸ }', words(ANYWHERE, ARRAY, '$contains total items items.sku')],
  ['a point', 'home: { ‸ }', words(ANYWHERE, '$near $geoBox $geoPolygon lat lng')],
  ['a union of literals', "status: '‸'", words('draft live !draft !live')],
  ['the row', '‸', words(ANYWHERE, '$where $search', PATHS)],
])('completions at %s', (_, keys, expected) => {
  expect(editor.completions(`filter(users, { ${keys} });`)).toEqual(expected);
});

test.each(['typedFilter', 'filterLazy', 'filterLazyAsync', 'filterFirst', 'filterCount', 'filterDebug'])(
  '%s offers the paths too',
  (name) => {
    const offered = editor.completions(`import { ${name} } from '@cribble/core';\n${name}(users, { ‸ });`);
    expect(offered.filter((key) => !key.startsWith('$'))).toEqual(words(PATHS));
  },
);

test('completions in orderBy', () => {
  const descending = PATHS.replace(/\S+/g, '-$&');
  expect(editor.completions("filter(users, {}, { orderBy: '‸' });")).toEqual(words(PATHS, descending));
  expect(editor.completions("filter(users, {}, { orderBy: [{ field: '‸' }] });")).toEqual(words(PATHS));
});

test.each(['tags', 'age', 'home'])('every operator at %s has a doc comment', (field) => {
  const docs = Object.entries(editor.docs(`filter(users, { ${field}: { ‸ } });`));
  expect(docs.length).toBeGreaterThan(0);
  expect(docs.filter(([name, doc]) => name.startsWith('$') && !doc)).toEqual([]);
});

test('a field keeps its own doc comment', () => {
  expect(editor.docs('filter(users, { ‸ });').name).toBe('What the user is called.');
});

test('a computed name completes in expressions and in orderBy', () => {
  const fields = `import('../../src/fields/index.ts').DeclaredFields<unknown, { score: { type: 'number' } }>`;
  const declared = `declare const fields: ${fields};`;
  expect(editor.completions(`${declared} filter(users, { ‸ }, { fields });`)).toContain('score');
  expect(editor.completions(`${declared} filter(users, {}, { fields, orderBy: '‸' });`)).toContain('-score');
});

test.each([
  ['an index', "import { createIndex } from '../../src/indexing/index.ts';\ncreateIndex(users, { key: '‸' });"],
  [
    'a listing hook',
    `import type { ListingConfigFor, ListingData } from '../../src/reactive/index.ts';
     declare function useListing<T>(data: ListingData<T>, config: ListingConfigFor<T, never, never>): void;
     useListing(users, { key: '‸' });`,
  ],
])('the key of %s completes to the paths of the row', (_, code) => {
  expect(editor.completions(code)).toEqual(expect.arrayContaining(['name', 'age', 'born', 'address.zip']));
});
