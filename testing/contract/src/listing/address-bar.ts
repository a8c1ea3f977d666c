import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { DELAY, type Harness } from '../harness.ts';
import { createBackend, shop } from './shop.ts';

export function addressBar({ mount, renderOnServer, hydrate, advance, settle }: Harness): void {
  const synced = (more?: object, data?: unknown) => shop({ syncUrl: true, ...more }, data);
  /** A new last entry of the history, so that its length counts the entries that a test adds. */
  const visit = (address: string) => history.pushState(null, '', address);
  const parameters = () => [...new URLSearchParams(location.search)].map((pair) => pair.join('=')).sort();

  const go = (steps: number) =>
    settle(() => {
      history.go(steps);
      return new Promise((arrive) => window.addEventListener('popstate', arrive, { once: true }));
    });

  afterEach(() => history.replaceState(null, '', '/'));

  test('the address gives the first state, and is left as it is', async () => {
    visit('/shop?color=red&sort=-price&page=2&ref=mail');
    const { length } = history;
    const subject = await mount('useListing', synced());
    expect([subject.shown, subject.result.state.selected]).toEqual([[1], { color: ['red'] }]);
    expect([parameters(), history.length]).toEqual([['color=red', 'page=2', 'ref=mail', 'sort=-price'], length]);
  });

  test('a change is written beside the other parameters, and back and forward restore the list', async () => {
    visit('/shop?ref=mail#top');
    const subject = await mount('useListing', synced());
    await settle(() => subject.result.toggle('color', 'red'));
    await settle(() => subject.result.goToPage(2));
    expect(parameters()).toEqual(['color=red', 'page=2', 'ref=mail']);
    expect([location.pathname, location.hash]).toEqual(['/shop', '#top']);
    await go(-1);
    expect(subject.shown).toEqual([1, 3, 5, 7]);
    await go(-1);
    expect([subject.shown, parameters()]).toEqual([[1, 2, 3, 4], ['ref=mail']]);
    await go(2);
    expect(subject.shown).toEqual([9]);
  });

  test('typing adds one entry to the history, pauses and all', async () => {
    visit('/shop');
    const { length } = history;
    const subject = await mount('useListing', synced());
    for (const text of ['b', 'br', 'bread']) {
      await subject.call(({ setSearch }) => setSearch(text));
      await advance(DELAY);
      await settle();
    }
    expect([parameters(), history.length]).toEqual([['q=bread'], length + 1]);
    await go(-1);
    expect([subject.shown, subject.result.state.search ?? '']).toEqual([[1, 2, 3, 4], '']);
    await go(1);
    expect([subject.shown, subject.result.isPending]).toEqual([[2, 5, 8], false]);
  });

  test('going back drops a search that waits', async () => {
    visit('/shop');
    const subject = await mount('useListing', synced());
    await settle(() => subject.result.goToPage(2));
    await subject.call(({ setSearch }) => setSearch('bread'));
    await go(-1);
    await advance(DELAY);
    expect([subject.shown, parameters()]).toEqual([[1, 2, 3, 4], []]);
  });

  test("waiting text does not land on the page that another's pushState has opened", async () => {
    visit('/shop');
    const subject = await mount('useListing', synced());
    await subject.call(({ setSearch }) => setSearch('la'));
    visit('/b');
    await advance(DELAY);
    await settle();
    expect([location.pathname, parameters(), subject.result.state]).toEqual(['/b', [], {}]);
  });

  test('a click on a link drops waiting text, unless it opens another tab', async () => {
    visit('/shop');
    const subject = await mount('useListing', synced());
    const link = Object.assign(document.createElement('a'), { href: '/b' });
    // As a router with a slow loader does.
    link.addEventListener('click', (event) => event.preventDefault());
    document.body.append(link);
    onTestFinished(() => link.remove());
    await subject.call(({ setSearch }) => setSearch('la'));
    await settle(() => link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ctrlKey: true })));
    expect(subject.result.state).toEqual({ search: 'la' });
    await settle(() => link.click());
    await advance(DELAY);
    expect([parameters(), subject.result.state]).toEqual([[], {}]);
  });

  test('back restores an initial state that the address did not name', async () => {
    visit('/shop');
    const subject = await mount('useListing', synced({ initialState: { selected: { color: ['blue'] } } }));
    expect(subject.shown).toEqual([2, 4, 6, 8]);
    await settle(() => subject.result.toggle('color', 'blue'));
    await settle(() => subject.result.goToPage(2));
    await go(-1);
    expect(subject.shown).toEqual([1, 2, 3, 4]);
    await go(-1);
    expect(subject.shown).toEqual([2, 4, 6, 8]);
  });

  test('damaged and forbidden parameters are dropped', async () => {
    visit('/shop?color=blue&page=two&price=cheap&sort=-even&where=%7B');
    const subject = await mount('useListing', synced());
    expect([subject.shown, subject.result.error]).toEqual([[2, 4, 6, 8], null]);
  });

  test('a source is asked for the state of the address alone', async () => {
    visit('/shop?page=2');
    const backend = createBackend();
    await mount('useListing', synced({}, backend.source));
    expect(new Set(backend.requests.map(({ state }) => state.page))).toEqual(new Set([2]));
  });

  test('the address applies after hydration', async () => {
    visit('/shop?page=2');
    const html = await renderOnServer('useListing', synced());
    expect(html).toContain('[1,2,3,4]');
    const subject = await hydrate('useListing', synced(), html);
    expect(subject.shown).toEqual([5, 6, 7, 8]);
  });

  test('after unmounting, the address is neither written nor read', async () => {
    visit('/shop?page=2');
    const onStateChange = vi.fn();
    const subject = await mount('useListing', synced({ onStateChange }));
    await settle(() => subject.result.goToPage(3));
    await subject.call(({ setSearch }) => setSearch('bread'));
    await subject.unmount();
    onStateChange.mockClear();
    await go(-1);
    await advance(DELAY);
    expect([parameters(), onStateChange.mock.calls]).toEqual([['page=2'], []]);
  });

  test('without syncUrl the address is neither read nor written', async () => {
    visit('/shop?page=2');
    const subject = await mount('useListing', shop());
    await settle(() => subject.result.setOrderBy('-price'));
    expect([subject.renders[0]!.page.current, subject.shown, parameters()]).toEqual([1, [9, 8, 7, 6], ['page=2']]);
  });
}
