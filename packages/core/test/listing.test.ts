import { createIndex } from '@cribble/core/indexing';
import { createListing } from '@cribble/core/listing';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from './properties/arbitraries.ts';
import { core, errorOf } from './support.ts';

const { filter } = core;
const listingOf = (rows: unknown[], config?: object): any => createListing<any>(rows, config);

describe('against plain counts made with filter', () => {
  const colour = fc.constantFrom<unknown>('red', 'Red', 'blue', 1, '1', true, null);
  const tag = fc.constantFrom<unknown>('a', 'b', 'c', null);
  const amount = fc.integer({ min: -2, max: 9 });
  const few = <T>(entry: fc.Arbitrary<T>) => fc.array(entry, { maxLength: 3 });
  const partial = (fields: Record<string, fc.Arbitrary<unknown>>) =>
    fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  const row = partial({
    name: fc.constantFrom('San José', 'Santos', 'Łódź', 'Bern'),
    colour,
    tags: few(tag),
    parts: few(partial({ kind: tag, weight: amount })),
    price: fc.oneof(
      amount.map((value) => value / 10),
      fc.constantFrom<unknown>(null, '3', NaN),
    ),
    active: fc.boolean(),
  });
  const bounds = partial({ from: amount.map((value) => value / 4), to: amount });
  const facet = partial({ match: fc.constantFrom('any', 'all'), limit: fc.integer({ min: 1, max: 4 }) });
  const config = fc.record({
    where: fc.constantFrom<unknown>(undefined, { active: true }, (one: any) => one.colour !== 1),
    facets: fc.record({ colour: facet, tags: facet, 'parts.kind': facet }),
    orderBy: fc.constantFrom(undefined, '-price'),
  });
  const state = partial({
    search: fc.constantFrom('', 'san', 'LODZ'),
    selected: partial({ colour: few(colour), tags: few(tag), 'parts.kind': few(tag) }),
    ranges: partial({ price: bounds, 'parts.weight': bounds }),
    where: fc.constantFrom<unknown>({ name: '!Bern' }, { tags: { $size: { $gt: 0 } } }),
    orderBy: fc.constantFrom<unknown>('name', ['colour', '-price']),
    page: fc.integer({ min: 1, max: 4 }),
    pageSize: fc.integer({ min: 1, max: 9 }),
  });
  const numbersAt: Record<string, (one: any) => unknown[]> = {
    price: (one) => [one.price],
    'parts.weight': (one) => (one.parts ?? []).map((part: any) => part.weight),
  };

  function figures(rows: unknown[], field: string) {
    const numbers = rows.flatMap(numbersAt[field]!).filter(Number.isFinite) as number[];
    const sum = numbers.reduce((total, value) => total + value, 0);
    const count = numbers.length;
    return count
      ? { min: Math.min(...numbers), max: Math.max(...numbers), avg: sum / count, sum, count }
      : { min: null, max: null, avg: null, sum, count };
  }

  test('every facet count, range figure and page', async () => {
    await fc.assert(
      fc.property(
        fc.array(row, { maxLength: 80, size: 'max' }),
        config,
        fc.array(state, { minLength: 3, maxLength: 3 }),
        (rows, config: any, states: any[]) => {
          const listing = listingOf(rows, { ...config, searchFields: ['name'], ranges: Object.keys(numbersAt) });
          const base = filter(rows, config.where);
          for (const state of structuredClone(states)) {
            const parts: Record<string, unknown> = { own: state.where, search: { name: { $search: state.search } } };
            const hasColour = (value: unknown) => base.some((one: any) => one.colour === value);
            const twins = new Map<unknown, unknown>([
              [1, '1'],
              ['1', 1],
            ]);
            const meant = (value: unknown) =>
              twins.has(value) && !hasColour(value) && hasColour(twins.get(value)) ? twins.get(value) : value;
            const asked = structuredClone(state);
            if (state.selected?.colour) state.selected.colour = state.selected.colour.map(meant);
            for (const [field, values] of Object.entries<unknown[]>(state.selected ?? {})) {
              if (values.length)
                parts[field] = {
                  [config.facets[field].match === 'all' ? '$and' : '$or']: values.map((value) => ({
                    [field]: { $eq: value },
                  })),
                };
            }
            for (const [field, { from, to }] of Object.entries<any>(state.ranges ?? {})) {
              if ((from ?? to) !== undefined)
                parts[field] = { [field]: { $between: [from ?? -Infinity, to ?? Infinity] } };
            }
            const matching = (ignored = '', options?: object) =>
              filter(base, { $and: Object.values({ ...parts, [ignored]: {} }) }, options);
            const result = listing.query(asked);

            const all = matching('', { orderBy: state.orderBy ?? config.orderBy });
            const limit = state.pageSize ?? 10;
            const last = Math.max(1, Math.ceil(all.length / limit));
            const current = Math.min(state.page ?? 1, last);
            expect(result.total).toBe(all.length);
            expect(result.page).toEqual({
              current,
              last,
              limit,
              next: current < last ? current + 1 : null,
              prev: current - 1 || null,
            });
            const positions = (found: unknown[]) => found.map((one) => rows.indexOf(one as never));
            if (state.search && !state.orderBy)
              expect(positions(all)).toEqual(expect.arrayContaining(positions(result.items)));
            else expect(positions(result.items)).toEqual(positions(all.slice((current - 1) * limit, current * limit)));

            for (const [field, { match, limit = 200 }] of Object.entries<any>(config.facets)) {
              const counted = match === 'all' ? matching() : matching(field);
              const entries = [1, true, '1', 'a', 'b', 'blue', 'c', 'red', 'Red', null]
                .map((value) => {
                  const count = filter(counted, { [field]: { $eq: value } }).length;
                  const selected = !!state.selected?.[field]?.includes(value);
                  return {
                    value,
                    count,
                    total: filter(base, { [field]: { $eq: value } }).length,
                    selected,
                    disabled: !count && !selected,
                  };
                })
                .sort((left, right) => right.count - left.count);
              const shown = entries.filter(({ total }) => total).slice(0, limit);
              expect(result.facets[field]).toEqual(entries.filter((entry) => entry.selected || shown.includes(entry)));
            }
            for (const field in numbersAt)
              expect(result.ranges[field]).toEqual({
                result: figures(matching(field), field),
                total: figures(base, field),
              });
          }
        },
      ),
      seeded(250),
    );
  });
});

describe('a listing', () => {
  const rows = [
    { name: 'Pisan', kind: 'b', size: 9, at: new Date('2025-06-30T22:30:00Z') },
    { name: 'San', kind: 'a', size: 1, at: new Date('2025-06-01T00:00:00Z') },
    { name: 'Santa Ana', kind: 'a', size: 2, at: null },
    { name: 'Santa Ana', kind: 'b', size: 5, at: null },
  ];
  const config = {
    searchFields: ['name'],
    facets: { kind: {}, at: {} },
    ranges: ['size', 'at'],
    orderBy: '-size',
    pageSize: 3,
  };
  const listing = listingOf(rows, config);
  const sizes = (state: unknown, of = listing) => of.query(state).items.map(({ size }: any) => size);

  test('puts the best matches first, with the configured order between equals, unless the state has an order', () => {
    expect([sizes({ search: 'san' }), sizes({ search: 'san', page: 2 })]).toEqual([[1, 5, 2], [9]]);
    expect(sizes({ search: 'san', orderBy: 'size' })).toEqual([1, 2, 5]);
    expect(sizes({ search: 'absent' })).toEqual([]);
  });

  test('forgives typos only if configured', () => {
    expect([
      sizes({ search: 'pisna' }),
      sizes({ search: 'pisna' }, listingOf(rows, { ...config, fuzzy: true })),
    ]).toEqual([[], [9]]);
  });

  test('takes dates as ISO text, in its time zone', () => {
    const june = { ranges: { at: { from: '2025-06-01', to: '2025-06-30' } } };
    expect(sizes(june, listingOf(rows, { ...config, timeZone: 'UTC' }))).toEqual([9, 1]);
    expect(sizes(june, listingOf(rows, { ...config, timeZone: 'Europe/Berlin' }))).toEqual([1]);
    const { facets, ranges } = listing.query();
    expect(ranges.at.total).toMatchObject({ min: +rows[1]!.at!, max: +rows[0]!.at!, count: 2 });
    expect(facets.at.map(({ value }: any) => value)).toEqual([
      null,
      '2025-06-01T00:00:00.000Z',
      '2025-06-30T22:30:00.000Z',
    ]);
    expect(sizes({ selected: { at: [facets.at[1].value] } })).toEqual([1]);
  });

  test("takes a date range's own figures as bounds", () => {
    const { min, max } = listing.query().ranges.at.total;
    expect(sizes({ ranges: { at: { from: min, to: max } } })).toEqual([9, 1]);
    expect(sizes({ ranges: { at: { from: min + 1 } } })).toEqual([9]);
    expect(sizes({ ranges: { at: { from: '2025-01-01', to: min } } })).toEqual([1]);
    const mixed = listingOf([{ size: 0.2 }, { size: 0.7 }, { size: new Date(0) }], { ranges: ['size'] });
    expect(sizes({ ranges: { size: { from: 0.5, to: 1e300 } } }, mixed)).toEqual([0.7, new Date(0)]);
  });

  test('lists every value for a limit of 0, but no object and no NaN', () => {
    const values = Array.from({ length: 300 }, (_, at) => at);
    const { facets } = listingOf([{ a: [values, {}, NaN] }], { facets: { a: { limit: 0 } } }).query();
    expect(facets.a.map(({ value }: any) => value)).toEqual(values);
  });

  test('sums up repeated numbers in nested arrays', () => {
    expect(listingOf([{ a: [5, [5, [5]]] }], { ranges: ['a'] }).query().ranges.a.total).toMatchObject({
      sum: 15,
      count: 3,
    });
  });

  test('follows the clock', () => {
    let now = Date.parse('2025-06-02');
    const recent = listingOf(rows, { ...config, where: { at: { $recent: { days: 3 } } }, now: () => now });
    expect(recent.query().ranges.size.total.sum).toBe(1);
    now = Date.parse('2025-07-01');
    expect(recent.query().ranges.size.total.sum).toBe(9);
  });

  test('is not changed by a caller who edits a result', () => {
    const before = structuredClone(listing.query());
    const result = listing.query();
    result.items.pop();
    result.facets.kind[0].total = result.ranges.size.total.sum = -1;
    expect(listing.query()).toEqual(before);
  });

  test('shares an index with a listing of another config', () => {
    const index = createIndex(rows);
    const totals = ['a', 'b'].map(
      (kind) => createListing(index, { where: { kind }, ranges: ['size'] }).query().ranges.size.total.sum,
    );
    expect(totals).toEqual([3, 14]);
  });

  test('needs no config', () => {
    expect(createListing([3, 1]).query()).toEqual({
      items: [3, 1],
      total: 2,
      page: { current: 1, last: 1, limit: 10, next: null, prev: null },
      facets: {},
      ranges: {},
    });
  });

  test.each<unknown>([
    null,
    'text',
    { search: 5, page: 'two', pageSize: NaN, orderBy: null, where: null },
    { page: -1, pageSize: 0, orderBy: [] },
    { selected: 'a', ranges: [1] },
    {
      selected: { unknown: ['a'], kind: [{ $ne: 1 }, undefined], constructor: [1] },
      ranges: { name: { from: 1 }, size: { from: 'x', to: null } },
    },
  ])('ignores what is wrong in the state %j', (state) => {
    expect(listing.query(state)).toEqual(listing.query());
  });

  test('clamps pages', () => {
    expect(listing.query({ page: Infinity }).page.current).toBe(2);
    expect(listing.query({ pageSize: 1e9 }).page.limit).toBe(200);
    expect(listingOf(rows, { maxPageSize: 2 }).query({ pageSize: 3 }).items).toHaveLength(2);
  });

  test('refuses a bad where or order in a state', () => {
    expect(errorOf(() => listing.query({ where: { size: { $gtee: 1 } } })).code).toBe('UNKNOWN_OPERATOR');
    expect(errorOf(() => listing.query({ orderBy: 5 })).code).toBe('INVALID_OPTION');
  });

  test.each([
    [{ facets: ['kind'] }, /facets needs an object/],
    [{ facets: { kind: { match: 'some' } } }, /facets.kind.match needs one of any, all/],
    [{ ranges: 'size' }, /ranges needs an array/],
    [{ pageSize: 0 }, /pageSize needs/],
    [{ searchFields: { name: 0 } }, /searchFields.name needs a number above 0/],
    [{ serchFields: [] }, /Did you mean "searchFields"/],
    [{ timeZone: 'Mars' }, /timeZone needs/],
  ])('refuses the config %j at once', (bad, message) => {
    expect(errorOf(() => listingOf(rows, bad))).toMatchObject({
      code: 'INVALID_OPTION',
      message: expect.stringMatching(message),
    });
  });
});
