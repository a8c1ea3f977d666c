import { fromSearchParams } from '@cribble/core/url';
import { expect, test } from 'vitest';
import type { Harness } from '../harness.ts';
import { product } from '../rows.ts';
import { createBackend, shop } from './shop.ts';

const named = (...names: unknown[]) => names.map((name, index) => ({ ...product(index + 1), name }));

/** As the points of map libraries, it is an instance of a class. */
class LatLng {
  lat = 0;
  lng = 0;
}

export function inputValues({ mount, settle, hasBindings }: Harness): void {
  const facets = { name: {}, id: {} };
  const fromLink = () =>
    shop({ facets, initialState: fromSearchParams('?name=10115', { facets }) }, named('10115', '20095'));

  test('a postcode from a link is selected and unticked as its entry has it', async () => {
    const subject = await mount('useListing', fromLink());
    expect([subject.shown, subject.result.selected]).toEqual([[1], { name: ['10115'], id: [] }]);
    await subject.call(({ toggle }) => toggle('name', '10115'));
    expect([subject.shown, subject.result.state]).toEqual([[1, 2], {}]);
  });

  if (hasBindings) {
    test('a checkbox that is bound to such a postcode unticks it', async () => {
      const subject = await mount('useListing', fromLink());
      await subject.bind((edit) =>
        edit('selected', (selected) => (selected.name = selected.name.filter((name) => name !== '10115'))),
      );
      expect(subject.result.state).toEqual({});
    });
  }

  test("an input's text toggles a number", async () => {
    const subject = await mount('useListing', shop({ facets }));
    await subject.call(({ toggle }) => toggle('id', '2' as never));
    expect([subject.shown, subject.result.selected.id]).toEqual([[2], [2]]);
    await subject.call(({ toggle }) => toggle('id', '2' as never));
    expect(subject.result.state).toEqual({});
  });

  test('where the rows have both, each is toggled on its own', async () => {
    const subject = await mount('useListing', shop({ facets }, named(1, '1', 2)));
    await subject.call(({ toggle }) => toggle('name', '1'));
    expect(subject.shown).toEqual([2]);
    await subject.call(({ toggle }) => toggle('name', 1 as never));
    expect(subject.shown).toEqual([1, 2]);
    await subject.call(({ toggle }) => toggle('name', '1'));
    expect([subject.shown, subject.result.selected.name]).toEqual([[1], [1]]);
  });

  test('pages and bounds may be text', async () => {
    const subject = await mount('useListing', shop({ initialState: { page: '3', pageSize: '2' } }));
    expect(subject.shown).toEqual([5, 6]);
    await subject.call(({ goToPage }) => goToPage('2' as never));
    expect(subject.shown).toEqual([3, 4]);
    await subject.call(({ setRange }) => setRange('price', { from: '75', to: '' }));
    expect([subject.shown, subject.result.state.ranges]).toEqual([[8, 9], { price: { from: '75' } }]);
  });

  test.each([[null], [{ field: 'id', direction: '' }], [[{ field: 'id', direction: null }]]])(
    'the order %j is cleared',
    async (cleared) => {
      const subject = await mount('useListing', shop({ orderBy: 'price' }));
      await subject.call(({ setOrderBy }) => setOrderBy({ field: 'id', direction: 'DESC' } as never));
      expect(subject.shown).toEqual([9, 8, 7, 6]);
      await subject.call(({ setOrderBy }) => setOrderBy(cleared as never));
      expect([subject.shown, subject.result.state]).toEqual([[1, 2, 3, 4], {}]);
    },
  );

  test('a source is asked again when a map moves, and only then', async () => {
    const backend = createBackend();
    const subject = await mount('useListing', shop({}, backend.source));
    const moveTo = (lng: number) => {
      const center = Object.assign(new LatLng(), { lng });
      return settle(() =>
        subject.result.setState({ where: { at: { $near: { center, maxDistanceMeters: 9 } } } } as never),
      );
    };
    await moveTo(190);
    const { length } = backend.requests;
    await moveTo(190);
    await moveTo(200);
    expect(backend.requests).toHaveLength(length + 1);
  });
}
