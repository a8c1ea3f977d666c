import { expect, test, vi } from 'vitest';
import type { Harness } from '../harness.ts';
import { shopConfig, type ShopState } from '../listing/shop.ts';
import { products, row, rows } from '../rows.ts';

export function transitions({ mount }: Harness): void {
  test('a change builds on the controlled state that is on screen, and calls its onStateChange', async () => {
    const [onScreen, heldBack] = [vi.fn(), vi.fn()];
    const subject = await mount('useListing', {
      state: { data: products(9), app: { state: { orderBy: 'id' } as ShopState, onStateChange: onScreen } },
      config: ({ app }) => shopConfig(app),
    });
    const finish = await subject.setInTransition({ app: { state: { orderBy: '-id' }, onStateChange: heldBack } });
    expect(subject.shown).toEqual([1, 2, 3, 4]);
    await subject.call(({ toggle }) => toggle('color', 'red'));
    expect(heldBack).not.toHaveBeenCalled();
    expect(onScreen.mock.calls).toEqual([[{ orderBy: 'id', selected: { color: ['red'] } }]]);

    await finish();
    expect(subject.shown).toEqual([9, 8, 7, 6]);
    await subject.call(({ toggle }) => toggle('color', 'blue'));
    expect(heldBack.mock.calls).toEqual([[{ orderBy: '-id', selected: { color: ['blue'] } }]]);
  });

  test('reset goes back to the initialState that is on screen', async () => {
    const onStateChange = vi.fn();
    const subject = await mount('useListing', {
      state: { data: products(9), initialState: { orderBy: 'id' } },
      config: ({ initialState }) => shopConfig({ initialState, onStateChange }),
    });
    await subject.call(({ goToPage }) => goToPage(2));
    const finish = await subject.setInTransition({ initialState: { orderBy: '-id' } });
    await subject.call(({ reset }) => reset());
    expect(onStateChange.mock.lastCall).toEqual([{ orderBy: 'id' }]);
    await finish();
  });

  test('setData shows none of the rows that are held back, and applies once', async () => {
    const subject = await mount('useFilteredState', { state: { data: rows(2), expression: {} } });
    const finish = await subject.setInTransition({ data: rows(4) });
    await subject.call(({ setData }) => setData((current) => [...current, row(9)]));
    expect(subject.shown).not.toContain(4);
    await finish();
    expect(subject.shown.filter((id) => id === 9)).toEqual([9]);
  });
}
