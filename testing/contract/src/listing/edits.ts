import { expect, test } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { product, products } from '../rows.ts';
import { colors, shopConfig } from './shop.ts';

export function edits({ mount, advance }: Harness): void {
  const editable = (more?: object) =>
    mount('useListing', { state: { data: products(4) }, config: () => shopConfig(more) });

  test('a pushed and a removed row show in the items, the counts and the ranges', async () => {
    const subject = await editable({ orderBy: '-price' });
    await subject.edit(({ data }) => data.push(product(5)));
    expect([subject.shown, colors(subject.result)]).toEqual([[5, 4, 3, 2], { red: 3, blue: 2 }]);
    expect(subject.result.ranges.price.total).toMatchObject({ max: 50, count: 5 });
    await subject.edit(({ data }) => data.splice(0, 2));
    expect([subject.shown, colors(subject.result)]).toEqual([[5, 4, 3], { red: 2, blue: 1 }]);
    expect(subject.result.ranges.price.total).toMatchObject({ min: 30, count: 3 });
  });

  test('an edited row shows in the counts, the ranges and the order, also after a page was turned', async () => {
    const subject = await editable({ orderBy: 'price', pageSize: 2 });
    await subject.call(({ goToPage }) => goToPage(2));
    await subject.edit(({ data }) => (data[0]!.color = 'green'));
    expect(colors(subject.result)).toEqual({ blue: 2, red: 1, green: 1 });
    await subject.edit(({ data }) => (data[0]!.price = 99));
    expect([subject.shown, subject.result.ranges.price.result.max]).toEqual([[4, 1], 99]);
  });

  test('an edited array shows in its facet', async () => {
    const subject = await editable({ facets: { tags: {} }, initialState: { selected: { tags: ['sale'] } } });
    await subject.edit(({ data }) => data[2]!.tags.push('sale'));
    expect(subject.shown).toEqual([3]);
  });

  test('an edit shows in a field that a search is the first to read', async () => {
    const subject = await editable();
    await subject.call(({ setSearch }) => setSearch('apple'));
    await advance(DELAY);
    await subject.edit(({ data }) => (data[1]!.name = 'apple'));
    expect(subject.shown).toEqual([1, 2, 4]);
    await subject.edit(({ data }) => (data[0]!.name = 'pear'));
    expect(subject.shown).toEqual([2, 4]);
  });

  test.each([
    [{ orderBy: ['-even', 'id'] }, [1, 2, 4, 3]],
    [{ where: { even: true } }, [1, 2, 4]],
  ] as const)('an edit shows in a field that %j is the first to read, whenever it is made', async (state, expected) => {
    const subject = await editable();
    const apply = () => subject.call(({ setState }) => setState(state));
    await apply();
    await subject.edit(({ data }) => (data[0]!.even = true));
    expect(subject.shown).toEqual(expected);
    // What was built for the field outlives the query that needed it.
    await subject.call(({ reset }) => reset());
    await subject.edit(({ data }) => (data[0]!.even = false));
    await apply();
    expect(subject.shown.slice(0, 2)).toEqual([2, 4]);
    await subject.call(({ reset }) => reset());
    await apply();
    await subject.edit(({ data }) => (data[0]!.even = true));
    expect(subject.shown).toEqual(expected);
  });

  test('an edit made in the same event as a change of the state shows', async () => {
    const subject = await editable();
    await subject.edit(({ data }) => {
      subject.result.toggle('color', 'blue');
      data[0]!.color = 'blue';
      subject.result.setOrderBy('-price');
    });
    expect(subject.shown).toEqual([4, 2, 1]);
  });

  test('an edited config and an edited controlled state show', async () => {
    const subject = await mount('useListing', {
      state: { data: products(4), config: { ...shopConfig(), where: { id: { $gt: 0 } }, state: { orderBy: ['id'] } } },
    });
    await subject.edit(({ config }) => (config.where.id.$gt = 2));
    expect(subject.shown).toEqual([3, 4]);
    await subject.edit(({ config }) => (config.state.orderBy[0] = '-id'));
    expect(subject.shown).toEqual([4, 3]);
  });
}
