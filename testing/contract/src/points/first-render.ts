import { expect, test } from 'vitest';
import { DELAY, hooks, type Harness, type Script } from '../harness.ts';
import { ids, rows } from '../rows.ts';

export function firstRender({ mount, renderOnServer, hydrate, advance, timers }: Harness): void {
  const script = (): Script<{ even: boolean }> => ({
    state: { even: true },
    data: () => rows(4),
    expression: ({ even }) => ({ even }),
    defaults: [{ delay: DELAY }],
  });

  test.each(hooks)('%s is filtered and not pending', async (hook) => {
    const { renders } = await mount(hook, script());
    expect(ids(renders[0]!.filtered)).toEqual([2, 4]);
    expect(renders.some(({ isPending }) => isPending)).toBe(false);
    expect(timers().started).toBe(0);
  });

  test.each(hooks)('%s renders on the server without a timer, and hydrates', async (hook) => {
    const html = await renderOnServer(hook, script());
    expect(html).toContain('[2,4]');
    const subject = await hydrate(hook, script(), html);
    expect(subject.shown).toEqual([2, 4]);
    expect(timers().started).toBe(0);
    await subject.set({ even: false });
    await advance(DELAY);
    expect(subject.shown).toEqual([1, 3]);
  });
}
