import { inspect } from 'node:util';
import { FilterError } from '@cribble/core';
import { createListing, type ListingConfig, type ListingResult, type ListingState } from '@cribble/core/listing';
import { createSqlListing, toSql } from '@cribble/core/sql';
import { expect, test } from 'vitest';
import { onEachEngine } from './support/engines.ts';
import { createExpressions } from './support/expressions.ts';
import { createRandom, SEED } from './support/random.ts';
import { loadThings, schema, things } from './support/things.ts';
import { DAYS, DECIMALS, INSTANTS, INTEGERS } from './support/values.ts';

const RANGES = `count ratio price seen born iso scores visits holidays place.lat parts.count parts.notes.seen scores.1
  meta meta.a meta.a.b meta.*`.split(/\s+/);
const FACETS = [...RANGES, 'name', 'code', 'active', 'tags', 'tags.0', 'parts.name', 'parts.tags', 'meta.0'];
// Text sorts by the database's collation, so these hold only text on which all collations agree.
const ORDERS = [...RANGES.filter((field) => !/^(iso|meta)/.test(field)), 'code', 'active', 'spot.lng', 'spot.type'];

const random = createRandom(SEED);
const { between, chance, list, pick } = random;
const { expression, options, searchText } = createExpressions(random);
const sometimes = <T>(probability: number, make: () => T): T | undefined => (chance(probability) ? make() : undefined);
const order = (): string[] => list(1, 2, () => pick(['', '-']) + pick(ORDERS));

function translatable(): never {
  const where = expression() as never;
  try {
    toSql(where, schema, options());
    return where;
  } catch (error) {
    if (error instanceof FilterError) return translatable();
    throw error;
  }
}

const randomConfig = (): ListingConfig => ({
  ...options(),
  where: sometimes(0.3, () => ({ $not: translatable() })),
  searchFields: sometimes(0.8, () => list(1, 3, () => pick(['name', 'tags', 'parts.name', 'meta.a', 'count']))),
  facets: Object.fromEntries(
    list(1, 3, () => [pick(FACETS), { match: pick(['any', 'any', 'all']), limit: pick([2, undefined]) }]),
  ),
  ranges: list(0, 2, () => pick(RANGES)),
  orderBy: sometimes(0.5, order),
  pageSize: pick([1, 3, 10, 100]),
});

function randomState({ facets }: ListingResult<unknown, string, string>, ranges: readonly string[]): ListingState {
  const search = sometimes(0.2, searchText);
  const bound = () => pick(pick<(number | string)[]>([INTEGERS, DECIMALS, DAYS, INSTANTS.map((at) => at.toJSON())]));
  const ticks = Object.entries(facets).map(([field, entries]) => [
    field,
    sometimes(0.25, () => list(1, 4, () => pick([...entries.map(({ value }) => value), 'absent']))),
  ]);
  return {
    search,
    selected: Object.fromEntries(ticks),
    ranges: Object.fromEntries(
      ranges.map((field) => [field, { from: sometimes(0.2, bound), to: sometimes(0.2, bound) }]),
    ),
    where: sometimes(0.2, translatable),
    // Without an order of its own, a search in memory is ranked.
    orderBy: search === undefined ? sometimes(0.7, order) : order(),
    page: pick([undefined, 1, 2, 3, 1e9]),
    pageSize: sometimes(0.3, () => between(1, pick([5, 300]))),
  };
}

const cases = Array.from({ length: 50 }, randomConfig).flatMap((config) => {
  const listing = createListing<unknown>(things, config);
  return list(4, 4, () => randomState(listing.query(), config.ranges!)).map((state) => ({
    config,
    state,
    result: listing.query(state),
  }));
});

/** The last digits of a sum of floats depend on the order in which they were added. */
function withLooseSums({ ranges, ...rest }: ListingResult<unknown, string, string>): object {
  const near = (figure: number | null): unknown =>
    figure && expect.closeTo(figure, 10 - Math.log10(Math.abs(figure) + 1));
  const loose = Object.entries(ranges).map(([field, { result, total }]) => [
    field,
    {
      result: { ...result, sum: near(result.sum), avg: near(result.avg) },
      total: { ...total, sum: near(total.sum), avg: near(total.avg) },
    },
  ]);
  return { ...rest, ranges: Object.fromEntries(loose) };
}

test('the states lead to empty, narrowed and later pages', () => {
  const results = cases.map(({ result }) => result);
  expect(results.filter(({ total }) => !total).length).toBeGreaterThan(5);
  expect(results.filter(({ total }) => total && total < things.length).length).toBeGreaterThan(40);
  expect(results.filter(({ page }) => page.current > 1).length).toBeGreaterThan(20);
});

onEachEngine(loadThings, (client) => {
  test('a listing in PostgreSQL gives the result of one in memory', async () => {
    for (const { config, state, result } of cases) {
      const label = inspect({ config, state }, { depth: null, breakLength: Infinity, compact: true });
      await expect
        .soft(createSqlListing<unknown>(client, schema, config).query(state), label)
        .resolves.toEqual(withLooseSums(result));
    }
  });

  test('a day whose midnight comes twice begins at the first', async () => {
    const config = { ranges: ['iso'], where: { iso: { $eq: '2025-11-02' } }, timeZone: 'America/Havana' };
    const { ranges } = await createSqlListing<unknown>(client, schema, config).query();
    expect(ranges.iso!.total.min).toBe(Date.parse('2025-11-02T04:00Z'));
  });

  test('a search is not ranked, and rows without an order come by their key', async () => {
    const { items } = await createSqlListing(client, schema, { pageSize: 100 }).query({ search: 'er' });
    const ranked = createListing(things, { pageSize: 100 }).query({ search: 'er' }).items;
    expect(items).not.toEqual(ranked);
    expect(items).toEqual(things.filter((row) => ranked.includes(row)));
  });

  test("text sorts by the column's collation, with ties by the key", async () => {
    await client.query('CREATE TABLE words (id int, word text COLLATE "C")', []);
    await client.query(`INSERT INTO words VALUES (4, 'a'), (3, 'B'), (2, 'a'), (1, NULL)`, []);
    const listing = createSqlListing(client, { table: 'words', key: 'id', columns: { id: 'number', word: 'text' } });
    expect((await listing.query({ orderBy: 'word' })).items.map(({ id }) => id)).toEqual([3, 2, 4, 1]);
  });

  test('a column of another type that the schema calls text arrives as text', async () => {
    await client.query('CREATE TABLE ids AS SELECT 9007199254740993 AS id, ARRAY[1, NULL] AS others', []);
    const listing = createSqlListing(client, { table: 'ids', key: 'id', columns: { id: 'text', others: 'text[]' } });
    const { items } = await listing.query({ where: { id: { $eq: '9007199254740993' } } });
    expect(items).toEqual([{ id: '9007199254740993', others: ['1', null] }]);
  });
});
