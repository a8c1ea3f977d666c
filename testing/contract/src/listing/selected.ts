import { expect, test } from 'vitest';
import type { Harness } from '../harness.ts';
import { products } from '../rows.ts';
import { createBackend, shop, shopConfig } from './shop.ts';

export function selectedValues({ mount, settle }: Harness): void {
  const facets = { color: {}, even: {} };

  test('has a list for each configured facet, while the state keeps only what is ticked', async () => {
    const subject = await mount('useListing', shop({ facets }, null));
    expect([subject.renders[0]!.selected, subject.result.state]).toEqual([{ color: [], even: [] }, {}]);
    await subject.call(({ toggle }) => toggle('color', 'red'));
    expect(subject.result.selected).toEqual({ color: ['red'], even: [] });
    expect(subject.result.state).toEqual({ selected: { color: ['red'] } });
    await subject.call(({ reset }) => reset());
    expect(subject.result.selected).toEqual({ color: [], even: [] });
  });

  test.each([
    [{ color: 'red', size: ['L'] }, ['red']],
    [{ color: ['red', {}, 'red', null] }, ['red', null]],
    ['red', []],
  ])('reads the selection %j as the query does', async (selected, color) => {
    const subject = await mount('useListing', shop({ initialState: { selected } }));
    expect(subject.result.selected).toEqual({ color });
  });

  test('follows the facets of the config', async () => {
    const subject = await mount('useListing', {
      state: { data: products(2), offered: ['color'] },
      config: ({ offered }) => shopConfig({ facets: Object.fromEntries(offered.map((field) => [field, {}])) }),
    });
    await subject.set({ offered: ['even'] });
    expect(subject.result.selected).toEqual({ even: [] });
  });

  test('keeps its identity while nothing is ticked or unticked', async () => {
    const subject = await mount('useListing', shop({ initialState: { selected: { color: ['red'] } } }));
    const { selected } = subject.result;
    await subject.call(({ goToPage }) => goToPage(2));
    await subject.rerender();
    await subject.set({ data: products(3) });
    expect(subject.result.selected).toBe(selected);
  });

  test('does not wait for a source, and has the facets that only its answer names', async () => {
    const backend = createBackend();
    const subject = await mount('useListing', shop({ facets: { even: {} } }, backend.source));
    await settle(() => subject.result.toggle('even', true));
    expect([subject.result.selected, subject.result.isPending]).toEqual([{ even: [true] }, true]);
    await settle(backend.last.answer);
    expect(subject.result.selected).toEqual({ even: [true], color: [] });
  });
}
