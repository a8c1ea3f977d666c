import { expect, test } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { answerTo, createBackend, shop } from './shop.ts';

export function serverRendering({ renderOnServer, hydrate, advance, settle, timers }: Harness): void {
  test('rows render without a timer, and hydrate', async () => {
    const script = () => shop({ initialState: { search: 'apple' } });
    const html = await renderOnServer('useListing', script());
    expect(html).toContain('[1,4,7]');
    const subject = await hydrate('useListing', script(), html);
    expect([subject.shown, timers().started]).toEqual([[1, 4, 7], 0]);
    await subject.call(({ setSearch }) => setSearch('bread'));
    await advance(DELAY);
    expect(subject.shown).toEqual([2, 5, 8]);
  });

  test('a source is not asked on the server, but after hydration', async () => {
    const backend = createBackend();
    const html = await renderOnServer('useListing', shop({}, backend.source));
    expect(html).toContain('[]');
    await settle();
    expect(backend.requests).toEqual([]);
    const subject = await hydrate('useListing', shop({}, backend.source), html);
    await settle(backend.last.answer);
    expect(subject.shown).toEqual([1, 2, 3, 4]);
  });

  test('initialResult renders on both sides, and no request is made until the state changes', async () => {
    const backend = createBackend();
    const script = () => shop({ initialState: { page: 2 }, initialResult: answerTo({ page: 2 }) }, backend.source);
    const html = await renderOnServer('useListing', script());
    expect(html).toContain('[5,6,7,8]');
    const subject = await hydrate('useListing', script(), html);
    expect([subject.shown, backend.requests, timers().started]).toEqual([[5, 6, 7, 8], [], 0]);
    expect(subject.renders.some(({ isPending }) => isPending)).toBe(false);
    await settle(() => subject.result.goToPage(3));
    await settle(backend.last.answer);
    expect(subject.shown).toEqual([9]);
  });
}
