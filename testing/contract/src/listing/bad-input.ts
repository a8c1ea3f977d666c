import { expect, test } from 'vitest';
import { anyValue, type Harness } from '../harness.ts';
import { products } from '../rows.ts';
import { shop, shopConfig, type ShopState } from './shop.ts';

export function badInput({ mount }: Harness): void {
  const refused = { name: 'FilterError' };

  test.each([
    null,
    'text',
    { search: 7, page: 'two', pageSize: -1 },
    { selected: 'red', ranges: [1] },
    { selected: { size: ['L'], color: [{}] }, ranges: { price: { from: 'cheap' }, weight: null } },
  ])('what is wrong in the state %j is ignored, and the functions still work', async (initialState) => {
    const subject = await mount('useListing', shop({ initialState }));
    expect([subject.shown, subject.result.error]).toEqual([[1, 2, 3, 4], null]);
    await subject.call(({ toggle, setRange }) => {
      toggle('color', 'blue');
      setRange('price', { from: 50 });
    });
    expect(subject.shown).toEqual([6, 8]);
  });

  test('a huge page and page size are clamped', async () => {
    const subject = await mount('useListing', shop({ maxPageSize: 5, state: { page: 1e9, pageSize: 1e9 } }));
    expect([subject.shown, subject.result.page.limit]).toEqual([[6, 7, 8, 9], 5]);
  });

  test.each([{ where: { name: { $regex: '(' } } }, { where: { id: { $nope: 1 } } }, { orderBy: 7 }])(
    'the state %j is an error, and the last good rows stay',
    async (bad) => {
      const subject = await mount('useListing', shop({ initialState: { orderBy: '-id' } }));
      await subject.call(({ setState }) => setState(bad as ShopState));
      expect(subject.shown).toEqual([9, 8, 7, 6]);
      expect(subject.result.error).toMatchObject(refused);
      await subject.set({ data: products(2) });
      expect(subject.shown).toEqual([2, 1]);
      await subject.call(({ setState }) => setState({}));
      expect([subject.shown, subject.result.error]).toEqual([[1, 2], null]);
    },
  );

  test('a first state that is refused shows no rows', async () => {
    const subject = await mount('useListing', shop({ initialState: { where: { id: { $nope: 1 } } } }));
    expect(subject.result).toMatchObject({ items: [], total: 0, facets: { color: [] }, error: refused });
  });

  test('a bad config is an error until it is mended', async () => {
    const subject = await mount('useListing', {
      state: { data: products(2), where: anyValue({ name: { $regex: '(' } }) },
      config: ({ where }) => shopConfig({ where }),
    });
    expect(subject.result).toMatchObject({ items: [], facets: { color: [] }, error: refused });
    await subject.set({ where: { name: { $regex: '(b)' } } });
    expect([subject.shown, subject.result.error]).toEqual([[2], null]);
  });

  test.each<[string, (state: unknown) => unknown]>([
    ['throws at once', (state) => JSON.parse(String(state))],
    ['rejects without a reason', (_state) => Promise.reject()],
    ['answers nothing', async (_state) => undefined],
    ['answers with something else', async (_state) => ({ message: 'Not found' })],
  ])('a source that %s is an error, not a crash', async (_, source) => {
    const subject = await mount('useListing', shop({}, source));
    expect(subject.result).toMatchObject({ items: [], facets: { color: [] }, isPending: false });
    expect(subject.result.error).toBeInstanceOf(Error);
  });
}
