import { createIndex, type RowIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { declare, listingOf } from '../fields/support.ts';
import { seeded } from '../properties/arbitraries.ts';
import { clock, core } from '../support.ts';

const few = <T>(entry: fc.Arbitrary<T>, maxLength = 3) => fc.array(entry, { maxLength });
const partial = (fields: Record<string, fc.Arbitrary<unknown>>) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const values = partial({
  name: fc.constantFrom('San José', 'Santos', 'santos', 'Łódź', 'Bern 2', 'Bern 10', 'Old San Juan', null),
  colour: fc.oneof(fc.constantFrom<unknown>('red', 'blue', 1, '1', null), fc.nat(40)),
  tags: few(fc.constantFrom('a', 'b', 'c')),
  price: fc.oneof(
    fc.integer({ min: -5, max: 30 }).map((tenths) => tenths / 10),
    few(fc.nat(3)),
  ),
  added: fc.constantFrom<unknown>('2025-06-01', '2025-06-14T10:00Z', new Date('2025-05-01T00:00Z'), 'soon'),
  maker: partial({ city: fc.constantFrom('Bern', 'Santiago') }),
});
const where = fc.constantFrom<unknown>(
  {},
  { colour: { $in: ['red', 1, 7] } },
  { price: { $gt: 1 }, name: '!bern%' },
  { $or: [{ tags: 'a' }, { added: { $gte: '2025-06-01' } }] },
  { tags: { $contains: 'b' }, $nor: [{ 'maker.city': 'Bern' }] },
  { $search: 'san', double: { $lt: 4 } },
  (_row: unknown, position: number) => position % 3 === 0,
);
const orderBy = fc.constantFrom<unknown>(undefined, 'name', '-price', ['colour', '-added'], 'double');
const question = fc.record({
  where,
  base: where,
  orderBy,
  limit: fc.constantFrom(0, 3, 40),
  text: fc.constantFrom('', 'san', 'bern 1', 'santso', 'juan san'),
  selected: partial({ colour: few(fc.constantFrom<unknown>('red', '1', 7)), tags: few(fc.constantFrom('a', 'b')) }),
  from: fc.option(fc.nat(2)),
  page: fc.integer({ min: 1, max: 3 }),
});

const place = fc.nat(5000);
const edit = fc.oneof(
  { weight: 6, arbitrary: fc.record({ put: few(fc.tuple(fc.option(place), values), 12), remove: few(place) }) },
  fc.record({ put: fc.array(fc.tuple(place, values), { minLength: 50, maxLength: 70 }), remove: few(place) }),
  {
    weight: 3,
    arbitrary: fc.record({
      splices: few(fc.tuple(place, fc.nat(4), few(values))),
      moves: few(fc.tuple(place, place), 2),
    }),
  },
  fc.constant({ isReversed: true }),
);
/** Mostly the newest version is edited, and now and then an earlier one. */
const step = fc.record({
  back: fc.oneof({ weight: 5, arbitrary: fc.constant(0) }, fc.nat(9)),
  edit,
  question: fc.nat(2),
  askedBack: fc.nat(9),
});

interface Version {
  rows: any[];
  index: RowIndex<any>;
}

function edited({ rows, index }: Version, change: any, newRow: (fields: object) => any): Version {
  const idAt = (at: number | null) => (at === null ? undefined : rows[at % rows.length]?.id);
  if (change.put) {
    const remove = change.remove.map(idAt).filter((id: unknown) => id !== undefined);
    const put = new Map<number, any>();
    for (const [at, fields] of change.put) {
      const row = idAt(at) === undefined ? newRow(fields) : { ...fields, id: idAt(at) };
      put.set(row.id, row);
    }
    const kept = rows.filter(({ id }) => !remove.includes(id)).map((row) => put.get(row.id) ?? row);
    const appended = [...put.values()].filter((row) => !kept.includes(row));
    return { rows: [...kept, ...appended], index: index.with({ put: [...put.values()], remove }) };
  }
  const next = change.isReversed ? [...rows].reverse() : [...rows];
  for (const [at, count, added] of change.splices ?? [])
    next.splice(at % (next.length + 1), count, ...added.map(newRow));
  for (const [from, to] of change.moves ?? []) next.splice(to % next.length, 0, ...next.splice(from % next.length, 1));
  return { rows: next, index: index.withRows(next) };
}

const fields = declare({
  double: { type: 'number', get: ({ price }: any) => (typeof price === 'number' ? 2 * price : null) },
});
const ids = (rows: any[]) => rows.map(({ id }) => id).join();

function answers(data: any, { where, base, orderBy, limit, text, selected, from, page }: any) {
  const options = { ...clock, fields, orderBy };
  const config = {
    ...options,
    where: base,
    fuzzy: true,
    searchFields: ['name', 'maker'],
    facets: { colour: {}, tags: { match: 'all' } },
    ranges: ['price', 'added'],
  };
  const listed = listingOf(data, config).query({ search: text, selected, ranges: { price: { from } }, page });
  return {
    filtered: ids(core.filter(data, where, { ...options, limit })),
    found: search<any>(data, text, { fuzzy: true, limit: 20 }).map(({ item, score }) => [item.id, score]),
    listed: { ...listed, items: ids(listed.items) },
  };
}

// More than 2,000 rows are built a step at a time, while the edits go on.
test.each([
  [40, 15],
  [2100, 2],
])('every version of an index of %i rows answers as its array does', async (rowCount, runs) => {
  const seeds = fc.array(values, { minLength: 37, maxLength: 37 });
  const questions = fc.array(question, { minLength: 3, maxLength: 3 });
  await fc.assert(
    fc.property(seeds, questions, fc.array(step, { minLength: 60, maxLength: 60 }), (seeds, questions, steps) => {
      let lastId = 0;
      const newRow = (fields: object) => ({ ...fields, id: ++lastId });
      const rows = Array.from({ length: rowCount }, (_, at) => newRow(seeds[at % seeds.length]!));
      const versions: Version[] = [{ rows, index: createIndex(rows, { key: 'id' }) }];
      const versionAt = (back: number) => versions[Math.max(0, versions.length - 1 - back)]!;
      for (const { back, edit, question, askedBack } of steps) {
        versions.push(edited(versionAt(back), edit, newRow));
        for (const { rows, index } of askedBack < 2 ? [versionAt(0), versionAt(askedBack + 1)] : [versionAt(0)]) {
          expect(ids([...index])).toBe(ids(rows));
          expect(answers(index, questions[question])).toEqual(answers(rows, questions[question]));
        }
      }
    }),
    { ...seeded(runs), endOnFailure: true },
  );
});
