import { expect, test } from 'vitest';
import { DELAY, type Harness, type Subject } from '../harness.ts';
import { createProbe, range, rows, type Row } from '../rows.ts';

interface List {
  data: Row[] | null;
  expression: unknown;
  options: object;
}

export function paging({ mount, advance, tracksEdits }: Harness): void {
  const start = (options: object = {}, data: Row[] | null = rows(35)): Promise<Subject<List>> =>
    mount<List>('usePaginatedFilter', { state: { data, expression: {}, options } });

  test('reports the page and moves within bounds', async () => {
    const subject = await start();
    expect(subject.result).toMatchObject({ pageSize: 10, totalPages: 4, totalItems: 35, hasPreviousPage: false });
    expect(subject.result.filtered).toHaveLength(35);
    await subject.call(({ previousPage }) => previousPage());
    expect(subject.shown).toEqual(range(1, 10));
    await subject.call(({ nextPage }) => range(1, 2).forEach(nextPage));
    expect(subject.result).toMatchObject({ currentPage: 3, hasNextPage: true, hasPreviousPage: true });
    await subject.call(({ nextPage }) => range(1, 5).forEach(nextPage));
    expect([subject.shown, subject.result.hasNextPage]).toEqual([range(31, 35), false]);
    await subject.call(({ previousPage }) => previousPage());
    expect(subject.result.currentPage).toBe(3);
  });

  test.each([
    [99, 4],
    [Infinity, 4],
    [0, 1],
    [-5, 1],
    [3.7, 3],
    [NaN, 2],
  ])('goToPage(%d) from page 2 leads to page %d', async (page, expected) => {
    const subject = await start({ initialPage: 2 });
    await subject.call(({ goToPage }) => goToPage(page));
    expect(subject.result.currentPage).toBe(expected);
  });

  test.each([
    ['expression', { expression: { id: { $gt: 1 } } }],
    ['expression with the same matches', { expression: { id: { $gt: 0 } } }],
    ['order', { options: { initialPage: 3, orderBy: '-id' } }],
    ['order with the same outcome', { options: { initialPage: 3, orderBy: 'id' } }],
  ])('a changed %s goes straight to page 1', async (_, patch) => {
    const subject = await start({ initialPage: 3 });
    const before = subject.renders.length;
    await subject.set(patch);
    expect([...new Set(subject.renders.slice(before).map(({ currentPage }) => currentPage))]).toEqual([1]);
  });

  test('going back to an earlier expression does not bring its page back', async () => {
    const subject = await start({ initialPage: 3 });
    await subject.set({ expression: { even: true } });
    await subject.set({ expression: {} });
    expect(subject.result.currentPage).toBe(1);
  });

  test('one event can set an expression and then its page', async () => {
    const subject = await start({ initialPage: 4 });
    await subject.call(({ goToPage }, assign) => {
      assign({ expression: { id: { $gt: 5 } } });
      goToPage(2);
    });
    expect(subject.shown).toEqual(range(16, 25));
  });

  test('a delayed expression resets the page when it applies', async () => {
    const subject = await start({ initialPage: 2, delay: DELAY });
    await subject.set({ expression: { id: { $gt: 1 } } });
    expect(subject.result.currentPage).toBe(2);
    await advance(DELAY);
    expect(subject.shown).toEqual(range(2, 11));
  });

  test('changed data keeps the page, clamped, and never shows an empty one', async () => {
    const subject = await start({ initialPage: 3 });
    await subject.set({ data: rows(50) });
    expect(subject.shown).toEqual(range(21, 30));
    await subject.set({ data: rows(12) });
    expect(subject.shown).toEqual([11, 12]);
    await subject.set({ data: rows(50) });
    expect(subject.result.currentPage).toBe(2);
    expect(subject.renders.filter(({ paginatedResults }) => paginatedResults.length === 0)).toEqual([]);
  });

  test.each([[null], [[]]])('initialPage survives data that starts as %j', async (data) => {
    const subject = await start({ initialPage: 3 }, data);
    expect(subject.result).toMatchObject({ currentPage: 1, totalPages: 1, hasNextPage: false, hasPreviousPage: false });
    await subject.set({ data: rows(35) });
    expect(subject.shown).toEqual(range(21, 30));
  });

  test('a new page size keeps the first visible row on the page', async () => {
    const subject = await start({ initialPage: 3 });
    await subject.call(({ setPageSize }) => setPageSize(4));
    expect([subject.shown, subject.result.currentPage]).toEqual([range(21, 24), 6]);
    await subject.call(({ setPageSize }) => [0, -1, NaN].forEach((size) => setPageSize(size)));
    await subject.rerender();
    expect(subject.result.pageSize).toBe(4);
    await subject.set({ options: { pageSize: 15 } });
    expect(subject.shown).toEqual(range(16, 30));
    await subject.call(({ setPageSize }) => setPageSize(Infinity));
    expect(subject.shown).toEqual(range(1, 35));
  });

  test('turning and resizing pages scans nothing', async () => {
    const probe = createProbe();
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(35), pageSize: 10 },
      expression: () => ({ id: probe.test }),
      options: ({ pageSize }) => ({ pageSize }),
    });
    const { reads } = probe;
    await subject.call(({ nextPage }) => nextPage());
    await subject.call(({ setPageSize }) => setPageSize(5));
    await subject.set({ pageSize: 2 });
    expect(subject.shown).toEqual([11, 12]);
    expect(probe.reads).toBe(reads);
  });

  if (!tracksEdits) return;

  test('edited rows keep the page, and an edited expression resets it', async () => {
    const subject = await mount('usePaginatedFilter', {
      state: { data: rows(35), expression: { id: { $gt: 0 } }, options: { initialPage: 4 } },
    });
    await subject.edit(({ data }) => data.splice(12));
    expect(subject.shown).toEqual([11, 12]);
    await subject.edit(({ data }) => (data[0]!.id = 0));
    expect(subject.shown).toEqual([12]);
    await subject.edit(({ expression }) => (expression.id.$gt = -1));
    expect(subject.result.currentPage).toBe(1);
  });
}
