import { expect, test } from 'vitest';
import { DELAY, type Harness, type ListingHookResult } from '../harness.ts';
import { products } from '../rows.ts';
import { answerTo, colors, createBackend, shop, shopConfig, type Backend } from './shop.ts';

export function overSource({ mount, advance, settle }: Harness): void {
  /** A listing that shows the backend's first page. */
  async function loaded(backend: Backend) {
    const subject = await mount('useListing', shop({}, backend.source));
    await settle(() => backend.last.answer());
    const ask = async (change: (list: ListingHookResult) => void) => {
      await settle(() => change(subject.result));
      return backend.last;
    };
    return { subject, ask };
  }

  test('it is empty and pending from the first render until the first answer', async () => {
    const backend = createBackend();
    const subject = await mount('useListing', shop({ initialState: { page: 2 } }, backend.source));
    expect(subject.renders[0]).toMatchObject({ items: [], total: 0, facets: { color: [] }, error: null });
    expect(subject.renders[0]!.ranges.price.total.count).toBe(0);
    expect(subject.renders.every(({ isPending }) => isPending)).toBe(true);
    expect(backend.requests.filter(({ signal }) => !signal.aborted)).toMatchObject([{ state: { page: 2 } }]);
    await settle(() => backend.last.answer());
    expect([subject.shown, colors(subject.result)]).toEqual([[5, 6, 7, 8], { red: 5, blue: 4 }]);
    expect(subject.result).toMatchObject({ total: 9, isPending: false, error: null });
  });

  test('it keeps the last result while it waits', async () => {
    const { subject, ask } = await loaded(createBackend());
    const since = subject.renders.length;
    const request = await ask(({ toggle }) => toggle('color', 'blue'));
    expect([subject.shown, subject.result.state.selected]).toEqual([[1, 2, 3, 4], { color: ['blue'] }]);
    expect(subject.renders.slice(since).every(({ isPending }) => isPending)).toBe(true);
    await settle(request.answer);
    expect([subject.shown, subject.result.isPending]).toEqual([[2, 4, 6, 8], false]);
  });

  test('typing makes one request, after the pause', async () => {
    const backend = createBackend();
    const { subject, ask } = await loaded(backend);
    await settle((await ask(({ goToPage }) => goToPage(2))).answer);
    const [sent, since] = [backend.requests.length, subject.renders.length];
    for (const text of ['b', 'br', 'bread']) await ask(({ setSearch }) => setSearch(text));
    expect(backend.requests).toHaveLength(sent);
    await advance(DELAY);
    await settle();
    expect(backend.requests.slice(sent)).toMatchObject([{ state: { search: 'bread' } }]);
    expect(subject.renders.slice(since).every(({ isPending }) => isPending)).toBe(true);
    await settle(backend.last.answer);
    expect([subject.shown, subject.result.isPending]).toEqual([[2, 5, 8], false]);
  });

  test.each(['answer', 'fail'] as const)('an older request that comes to %s last changes nothing', async (outcome) => {
    const { subject, ask } = await loaded(createBackend());
    const older = await ask(({ goToPage }) => goToPage(2));
    const newer = await ask(({ goToPage }) => goToPage(3));
    await settle(newer.answer);
    await settle(() => older[outcome](new Error('Too late')));
    expect([subject.shown, subject.result.isPending, subject.result.error]).toEqual([[9], false, null]);
  });

  test('an older answer that comes first does not end the wait', async () => {
    const { subject, ask } = await loaded(createBackend());
    const older = await ask(({ goToPage }) => goToPage(2));
    const newer = await ask(({ goToPage }) => goToPage(3));
    await settle(older.answer);
    expect(subject.result.isPending).toBe(true);
    await settle(newer.answer);
    expect([subject.shown, subject.result.isPending]).toEqual([[9], false]);
  });

  test('an outdated request is aborted, and that is no error', async () => {
    const { subject, ask } = await loaded(createBackend({ obeysAborts: true }));
    const older = await ask(({ goToPage }) => goToPage(2));
    const newer = await ask(({ goToPage }) => goToPage(3));
    expect([older.signal.aborted, newer.signal.aborted, subject.result.isPending]).toEqual([true, false, true]);
    expect(subject.renders.some(({ error }) => error)).toBe(false);
  });

  test('going back to the state on screen ends the wait, and the request in between never shows', async () => {
    const backend = createBackend();
    const { subject, ask } = await loaded(backend);
    const away = await ask(({ toggle }) => toggle('color', 'blue'));
    await settle((await ask(({ toggle }) => toggle('color', 'blue'))).answer);
    await settle(away.answer);
    expect([subject.shown, subject.result.isPending, away.signal.aborted]).toEqual([[1, 2, 3, 4], false, true]);
  });

  test.each<[string, (list: ListingHookResult) => void, number[]]>([
    ['refresh', (list) => list.refresh(), [5, 6, 7, 8]],
    ['the next change', (list) => list.goToPage(3), [9]],
  ])('a failure keeps the rows, is not retried, and ends with %s', async (_, recover, expected) => {
    const backend = createBackend();
    const { subject, ask } = await loaded(backend);
    const reason = new Error('The server is down');
    const failed = await ask(({ goToPage }) => goToPage(2));
    await settle(() => failed.fail(reason));
    await subject.rerender();
    expect([subject.shown, subject.result.isPending]).toEqual([[1, 2, 3, 4], false]);
    expect(subject.result.error).toBe(reason);
    expect(backend.last).toBe(failed);
    const retry = await ask(recover);
    expect(subject.result.isPending).toBe(true);
    await settle(retry.answer);
    expect([subject.shown, subject.result.isPending, subject.result.error]).toEqual([expected, false, null]);
  });

  test('unmounting aborts the request, and its answer renders nothing', async () => {
    const backend = createBackend();
    const { subject, ask } = await loaded(backend);
    const request = await ask(({ goToPage }) => goToPage(2));
    await subject.unmount();
    const { length } = subject.renders;
    await settle(request.answer);
    expect([request.signal.aborted, subject.renders.length, backend.last]).toEqual([true, length, request]);
  });

  test('a source written inline is asked once, and its newest closure is the one called', async () => {
    const asked: string[] = [];
    const subject = await mount('useListing', {
      state: { token: 'first' },
      data:
        ({ token }) =>
        async (state: object) => {
          asked.push(token);
          return answerTo(state);
        },
      config: () => shopConfig({ initialState: { selected: { color: ['red'] } } }),
    });
    const { length } = asked;
    await subject.rerender();
    await settle();
    expect([subject.shown, subject.result.isPending, asked.length]).toEqual([[1, 3, 5, 7], false, length]);
    await subject.set({ token: 'second' });
    await settle(() => subject.result.goToPage(2));
    await settle();
    expect([subject.shown, asked.at(-1)]).toEqual([[9], 'second']);
  });

  test('rows can take the place of a source, and a source that of rows', async () => {
    const backend = createBackend();
    const { subject, ask } = await loaded(backend);
    const request = await ask(({ toggle }) => toggle('color', 'blue'));
    await subject.set({ data: products(2) });
    await settle(request.answer);
    expect([subject.shown, subject.result.isPending, request.signal.aborted]).toEqual([[2], false, true]);
    await subject.set({ data: backend.source });
    await settle();
    await settle(backend.last.answer);
    expect([subject.shown, subject.result.isPending]).toEqual([[2, 4, 6, 8], false]);
  });
}
