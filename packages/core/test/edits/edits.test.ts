import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createIndex } from '@cribble/core/indexing';
import { search } from '@cribble/core/search';
import { describe, expect, test } from 'vitest';
import { listingOf } from '../fields/support.ts';
import { core, errorOf } from '../support.ts';

const [a, b, c] = [1, 2, 3].map((id) => ({ id, n: id })) as [Row, Row, Row];
type Row = { id: number; n: number };
const indexOf = (...rows: Row[]) => createIndex(rows, { key: 'id' });

describe('with', () => {
  test('replaces in place, appends, ignores an absent key, and leaves the earlier index as it was', () => {
    const index = indexOf(a, b, c);
    const [changed, added] = [
      { id: 1, n: 9 },
      { id: 4, n: 0 },
    ];
    const next = index.with({ put: [added, changed], remove: [2, 17, '3'] });
    expect([[...next], next.length, [...index]]).toEqual([[changed, c, added], 3, [a, b, c]]);
    expect([...index.with({ put: [changed], remove: [1] })]).toEqual([b, c, changed]);
    expect([...index.with({})]).toEqual([a, b, c]);
  });

  test('shows a row that was changed in place and then put', () => {
    const row = { id: 1, n: 1 };
    const index = indexOf(row);
    expect(core.filterCount(index, { n: 1 })).toBe(1);
    row.n = 2;
    expect(core.filterCount(index.with({ put: [row] }), { n: 2 })).toBe(1);
  });

  test('takes a key that is a path or a function, and keeps it in an index of the index', () => {
    expect(createIndex([{ at: { id: 1n } }], { key: 'at.id' }).with({ remove: [1] }).length).toBe(0);
    expect([...createIndex(createIndex([a, b], { key: (row) => `#${row.id}` })).with({ remove: ['#1'] })]).toEqual([b]);
    expect([[a], [b, c]].map(createIndex).map(({ length }) => length)).toEqual([1, 2]);
  });
});

test.each<[() => unknown, string, string]>([
  [() => indexOf(a, b, { ...a }), 'INVALID_DATA', 'rows[0] and rows[2] both have the key 1'],
  [() => indexOf(a, { n: 1 } as Row), 'INVALID_DATA', 'rows[1] has no key at "id": {"n":1}'],
  [() => indexOf(a).with({ put: [b, { ...b }] }), 'INVALID_DATA', 'put[0] and put[1]'],
  [() => indexOf(a).with({ put: [null as never] }), 'INVALID_DATA', 'put[0] has no key'],
  [() => indexOf(a, b).withRows([{ ...b }, a, b]), 'INVALID_DATA', 'rows[0] and rows[2]'],
  [() => indexOf(a).withRows([a, a]), 'INVALID_DATA', 'rows[0] and rows[1]'],
  [() => indexOf(a).withRows(5 as never), 'INVALID_DATA', 'needs an array'],
  [() => indexOf(a).with({ put: b } as never), 'INVALID_OPTION', 'edit.put needs an array'],
  [() => indexOf(a).with({ remvoe: [1] } as never), 'INVALID_OPTION', 'Did you mean "remove"?'],
  [() => createIndex([a]).with({ put: [b] }), 'INVALID_OPTION', "{ key: 'id' }"],
  [() => createIndex([a], { key: 5 as never }), 'INVALID_OPTION', 'key needs a path'],
])('bad input %# names its cause', (call, code, message) => {
  expect(errorOf(call)).toMatchObject({ code, message: expect.stringContaining(message) });
});

test('an index still takes edits after one was refused', () => {
  const index = indexOf(a, b);
  errorOf(() => index.withRows([c, { ...c }]));
  expect([...index.with({ remove: [1], put: [c] })]).toEqual([b, c]);
});

describe('a large index', () => {
  const COUNT = 45_000;
  let reads = 0;
  class Counted {
    readonly #n: number;
    constructor(
      readonly id: number,
      n = id % 97,
    ) {
      this.#n = n;
    }
    get n() {
      reads += 1;
      return this.#n;
    }
  }
  const rows = Array.from({ length: COUNT }, (_, id) => new Counted(id));
  function readsOf(ask: () => unknown) {
    reads = 0;
    ask();
    return reads;
  }

  test('answers its first query by a scan, and spreads the build over the next', () => {
    const index = createIndex(rows);
    const costs = Array.from({ length: 12 }, () => readsOf(() => core.filter(index, { n: 5 })));
    expect(costs[0]).toBe(COUNT);
    expect(Math.max(...costs)).toBeLessThan(2 * COUNT);
    expect(costs.at(-1)).toBe(0);
  });

  test("keeps a listing's search data through more edits than an unused column survives", () => {
    const config = { searchFields: ['n'] };
    let index = createIndex(rows, { key: 'id' });
    for (let turn = 0; turn < 3; turn++) listingOf(index as never, config).query({ search: '96' });
    for (let batch = 0; batch < 100; batch++) {
      index = index.with({ put: Array.from({ length: 40 }, (_, at) => new Counted(batch * 40 + at)) });
      listingOf(index as never, config).query();
    }
    expect(readsOf(() => listingOf(index as never, config).query({ search: '96' }))).toBeLessThan(COUNT / 2);
  });

  test('reads only the changed rows after an edit, also of an earlier version', () => {
    const ask = (index: any) => {
      const config = { facets: { n: {} }, ranges: ['n'], searchFields: ['n'], orderBy: '-n' };
      listingOf(index, config).query({ selected: { n: [5, 96] }, ranges: { n: { from: 3 } } });
      search(index, '96', { fields: ['n'] as never, limit: 3 });
    };
    const index = createIndex(rows, { key: 'id' });
    for (let turn = 0; turn < 15; turn++) ask(index);
    const next = index.with({ put: [new Counted(7, 96), new Counted(COUNT, 5)], remove: [0] });
    const later = next.withRows([new Counted(-1), ...next].filter(({ id }) => id !== 20_000));
    for (const version of [next, later, index, later]) expect(readsOf(() => ask(version))).toBeLessThan(200);
  });
});

test('an index keeps neither earlier versions nor, for long, their rows alive', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const edit = () => {
    const first = { id: 1, n: 0 };
    let index = indexOf(first, ...Array.from({ length: 199 }, (_, at) => ({ id: at + 2, n: 0 })));
    const references = [new WeakRef(index), new WeakRef(first)];
    listingOf(index as never, { facets: { n: {} }, ranges: ['n'], orderBy: 'n' }).query({ where: { n: 0 } });
    for (let id = 1; id <= 200; id++) index = index.with({ put: [{ id, n: 1 }] });
    return { index, references };
  };
  const { index, references } = edit();
  await new Promise((resolve) => setTimeout(resolve));
  collectGarbage();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  expect(core.filterCount(index, { n: 1 })).toBe(200);
});
