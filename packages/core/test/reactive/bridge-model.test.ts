import * as fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fromSearchParams, toSearchParams } from '../../src/url/index.ts';
import { seeded } from '../properties/arbitraries.ts';
import { config, mount, type Config } from './listing-harness.ts';
import { bridges, createRouter, type Router } from './memory-router.ts';

type View = ReturnType<typeof mount>;

const edits = {
  odd: (listing) => listing.toggle('kind', 'odd'),
  even: (listing) => listing.toggle('kind', 'even'),
  letter: (listing) => listing.setState((state) => ({ ...state, search: `${state.search ?? ''}r` })),
  clear: (listing) => listing.setSearch(''),
  page: (listing) => listing.goToPage(2),
  drag: (listing) => listing.setRange('id', { from: 5 }),
  reset: (listing) => listing.reset(),
} satisfies Record<string, (listing: View['now']) => void>;

const navigations = {
  link: (router) => router.navigate('/list?kind=even'),
  bare: (router) => router.navigate('/list'),
  same: (router) => router.navigate(router.url),
  merge: (router) => router.navigate(`${router.url}${router.url.includes('?') ? '&' : '?'}ref=a`),
  sibling: (router) => router.navigate('/other?q=r'),
  back: (router) => router.go(-1),
  forward: (router) => router.go(1),
  guard: (router) => (router.refuses = () => true),
  allow: (router) => (router.refuses = () => false),
} satisfies Record<string, (router: Router) => unknown>;

const namesIn = <Table extends object>(table: Table) => fc.constantFrom(...(Object.keys(table) as (keyof Table)[]));

function stepsOf<Name>(name: fc.Arbitrary<Name>) {
  const step = fc.record({
    name,
    listing: fc.nat(1),
    latency: fc.constantFrom(0, 100, 400),
    /** Without a pause, the next step comes before the render. */
    pause: fc.constantFrom(undefined, 0, 100, 300, 500),
  });
  return fc.array(step, { maxLength: 12, size: 'max' });
}

const setups = fc.record({
  bridge: namesIn(bridges),
  isControlled: fc.boolean(),
  initialState: fc.constantFrom({}, { selected: { kind: ['odd'] } }),
});
type Setup = typeof setups extends fc.Arbitrary<infer Value> ? Value : never;

function mountOn(router: Router, { bridge, isControlled, initialState }: Setup): View {
  let state: object = initialState;
  const control = (): Config => ({ state, onStateChange: (next) => (state = next) });
  return mount(() => ({ syncUrl: bridges[bridge](router), initialState, ...(isControlled && control()) }));
}

/** Lets time pass, with a render whenever the router has changed or a listing asks for one. */
async function pass(router: Router, views: View[], milliseconds: number): Promise<void> {
  let rendered: string | undefined;
  for (let passed = 0; passed <= milliseconds; passed += 100) {
    for (const view of views) await view.wait(passed > 0 && view === views[0] ? 100 : 0);
    const now = `${router.key} ${router.pending}`;
    if (now !== rendered) for (const view of views) view.act();
    rendered = now;
  }
}

const linkOf = (state: object): string => String(toSearchParams(state, config)).split('&').sort().join('&');

function linkAt(url: string, { initialState }: Setup): string {
  return linkOf(/[?&](q|kind|id|page)=/.test(url) ? fromSearchParams(url, config) : initialState);
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('whatever people, guards and the app do, each list agrees with the address once all has settled', async () => {
  const steps = stepsOf(fc.oneof(namesIn(edits), namesIn(navigations)));
  const property = fc.asyncProperty(setups, fc.boolean(), steps, async (setup, hasTwo, script) => {
    const router = createRouter('/list');
    const views = Array.from({ length: hasTwo ? 2 : 1 }, () => mountOn(router, setup));
    try {
      for (const { name, listing, latency, pause } of script) {
        // A bridge without a promise learns of a refusal only from a navigation that it has seen pending.
        router.latency = setup.bridge === 'withoutPromise' ? latency || 100 : latency;
        if (name in edits) edits[name as keyof typeof edits](views[listing % views.length]!.now);
        else void navigations[name as keyof typeof navigations](router);
        if (pause !== undefined) await pass(router, views, pause);
      }
      await pass(router, views, 3000);
      expect(router.pending).toBeUndefined();
      for (const { now } of views)
        expect([linkOf(now.state), now.isPending]).toEqual([linkAt(router.url, setup), false]);
    } finally {
      for (const view of views) view.stop();
      vi.clearAllTimers();
    }
  });
  await fc.assert(property, seeded(100));
}, 60_000);

test('however slow the router, the list is at each step what it would be without one', async () => {
  const property = fc.asyncProperty(setups, stepsOf(namesIn(edits)), async (setup, script) => {
    const router = createRouter('/list');
    const views = [mountOn(router, setup), mount(() => ({ initialState: setup.initialState }))] as const;
    try {
      for (const { name, latency, pause = 0 } of script) {
        router.latency = latency;
        for (const view of views) view.act(edits[name]);
        await pass(router, [...views], pause);
        expect(views[0].now.state).toEqual(views[1].now.state);
      }
      await pass(router, [...views], 1500);
      expect(linkAt(router.url, setup)).toBe(linkOf(views[1].now.state));
    } finally {
      for (const view of views) view.stop();
      vi.clearAllTimers();
    }
  });
  await fc.assert(property, seeded(100));
}, 60_000);
