import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { expect, test } from 'vitest';
import { collect, core, wrapped } from './support.ts';

/** An author whose books point back at her. It throws once it has been read too often. */
function author(bookCount = 10) {
  let reads = 0;
  const row: any = { name: 'Ada' };
  row.books = Array.from({ length: bookCount }, (_, id) => ({
    id,
    get author() {
      if (++reads > 20_000) throw new Error('Too many reads.');
      return row;
    },
  }));
  return row;
}

test.each(['books.author.', 'books.*.author.', '*.author.'])(
  'the path %s, 20 times, costs as much as its objects',
  (step) => {
    const path = `${step.repeat(20)}name`;
    const rows = [author()];
    for (const data of [rows, createIndex(rows)]) {
      expect(core.filterCount(data, { [path]: 'Bob' })).toBe(0);
      expect(core.filterCount(data, { [path]: { $all: ['Ada'] } })).toBe(1);
      expect(core.filter(data, { [path]: 'Ada' }, { orderBy: path }).length).toBe(1);
    }
  },
);

test('so does nested $elemMatch, also with async functions', async () => {
  const nested = (name: unknown) => wrapped(15, (inner) => ({ books: { $elemMatch: { author: inner } } }), { name });
  expect(core.matches(author(), nested('Bob'))).toBe(false);
  expect(core.matches(author(), nested('Ada'))).toBe(true);
  expect(
    await collect(
      core.filterLazyAsync(
        [author()],
        nested(async () => false),
      ),
    ),
  ).toHaveLength(0);
});

test('a compiled predicate remembers nothing from one call to the next', () => {
  const row = author();
  const byPath = core.compile({ [`${'books.author.'.repeat(5)}name`]: 'Bob' });
  const byElement = core.compile(
    wrapped(5, (inner) => ({ books: { $elemMatch: { author: inner } } }), { name: 'Bob' }),
  );
  expect([byPath(row), byElement(row)]).toEqual([false, false]);
  row.name = 'Bob';
  expect([byPath(row), byElement(row)]).toEqual([true, true]);
});

test('and a search of the whole row', () => {
  const people: any[] = Array.from({ length: 300 }, (_, id) => ({ name: `Person ${id}` }));
  for (const person of people) person.friends = people;
  expect(core.filterCount(people, 'nobody')).toBe(0);
  expect(search(people.slice(0, 1), 'person')[0]!.matches.length).toBeLessThan(1000);
  expect(core.filterCount([author(300)], 'nobody', { maxDepth: 10 })).toBe(0);
});
