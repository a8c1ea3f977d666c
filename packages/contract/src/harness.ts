import type {
  DebounceActions,
  FilteredStateActions,
  FilteredStateValues,
  PageActions,
  PaginatedValues,
} from '@cribble/core/reactive';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import type { Driver, HookName, Mounted, Scene, State } from './driver.ts';
import { ids, type Row } from './rows.ts';

/** A delay that no framework uses for timers of its own. */
export const DELAY = 137;

/** More renders than any test has reason to cause. */
const RENDER_LIMIT = 200;

export const hooks: HookName[] = ['useFilter', 'useFilteredState', 'useDebouncedFilter', 'usePaginatedFilter'];
export const delayedHooks: HookName[] = ['useDebouncedFilter', 'usePaginatedFilter'];

/** Everything that any hook returns. */
export type Result = PaginatedValues<Row> &
  PageActions &
  DebounceActions &
  FilteredStateValues<Row> &
  FilteredStateActions<Row>;

/** A scene as a test writes it. An argument without a function is the state's key of the same name. */
export interface Script<S> {
  state: S;
  data?: (state: S) => unknown;
  expression?: (state: S) => unknown;
  options?: (state: S) => object | undefined;
  defaults?: object[];
}

/** A mounted hook, as a test sees it. */
export interface Subject<S> {
  /** The result in every render so far. */
  renders: Result[];
  readonly result: Result;
  /** The ids on screen: the page if the hook has pages, else every match. */
  readonly shown: number[];
  set: (patch: Partial<S>) => Promise<void>;
  edit: (change: (state: S) => void) => Promise<void>;
  call: (work: (result: Result, assign: (patch: Partial<S>) => void) => void) => Promise<void>;
  /** Builds the expression and the options anew, as a render for an unrelated reason does. */
  rerender: () => Promise<void>;
  unmount: () => Promise<void>;
}

export interface Harness {
  tracksEdits: boolean;
  mount: <S extends object>(hook: HookName, script: Script<S>) => Promise<Subject<S>>;
  renderOnServer: <S extends object>(hook: HookName, script: Script<S>) => Promise<string>;
  hydrate: <S extends object>(hook: HookName, script: Script<S>, html: string) => Promise<Subject<S>>;
  advance: (milliseconds: number) => Promise<void>;
  /** How many timers of `DELAY` were started, and how many of those were never cleared. */
  timers: () => { started: number; uncleared: number };
}

function toScene<S>(hook: HookName, script: Script<S>, renders: Result[]): Scene {
  const argument = (name: 'data' | 'expression' | 'options', state: State): unknown => {
    const build = script[name];
    return build ? build(state as S) : state[name];
  };
  // Reading `tick` makes a framework that tracks reads build these again, as React does in every render.
  const inline = (name: 'expression' | 'options', state: State): unknown => (void state.tick, argument(name, state));
  return {
    hook,
    state: { data: undefined, expression: undefined, options: undefined, ...script.state, tick: 0 },
    data: (state) => argument('data', state),
    expression: (state) => inline('expression', state),
    options: (state) => inline('options', state) as object | undefined,
    defaults: script.defaults ?? [],
    view(values) {
      const result = { ...values } as unknown as Result;
      if (renders.push(result) > RENDER_LIMIT) throw new Error('The component is in a render loop.');
      return `[${ids(result.paginatedResults ?? result.filtered).join(',')}]`;
    },
  };
}

/** Fakes the clock, fails a test that logs an error or a warning, and unmounts what the test mounted. */
export function createHarness(driver: Driver): Harness {
  const onScreen = new Set<Mounted>();
  const complaints: unknown[][] = [];
  const act = async (work: () => void): Promise<void> => driver.act(work);

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    vi.spyOn(globalThis, 'setTimeout');
    vi.spyOn(globalThis, 'clearTimeout');
    for (const level of ['error', 'warn'] as const) {
      vi.spyOn(console, level).mockImplementation((...message) => void complaints.push(message));
    }
  });

  afterEach(async () => {
    for (const mounted of onScreen) await mounted.unmount();
    onScreen.clear();
    vi.restoreAllMocks();
    vi.useRealTimers();
    expect(complaints.splice(0)).toEqual([]);
  });

  async function start<S>(
    hook: HookName,
    script: Script<S>,
    mount: (scene: Scene) => Mounted | Promise<Mounted>,
  ): Promise<Subject<S>> {
    const renders: Result[] = [];
    const mounted = await mount(toScene(hook, script, renders));
    onScreen.add(mounted);
    await act(() => {});
    let tick = 0;
    return {
      renders,
      get result() {
        return renders.at(-1)!;
      },
      get shown() {
        return JSON.parse(mounted.text()) as number[];
      },
      set: (patch) => act(() => mounted.assign(patch as State)),
      edit: (change) => act(() => mounted.edit!((state) => change(state as S))),
      call: (work) => act(() => work(renders.at(-1)!, (patch) => mounted.assign(patch as State))),
      rerender: () => act(() => mounted.assign({ tick: ++tick })),
      async unmount() {
        onScreen.delete(mounted);
        await mounted.unmount();
      },
    };
  }

  return {
    tracksEdits: driver.tracksEdits,
    mount: (hook, script) => start(hook, script, (scene) => driver.mount(scene)),
    renderOnServer: async (hook, script) => driver.renderOnServer(toScene(hook, script, [])),
    hydrate: (hook, script, html) => start(hook, script, (scene) => driver.hydrate(scene, html)),
    advance: (milliseconds) => act(() => void vi.advanceTimersByTime(milliseconds)),
    timers() {
      const { calls, results } = vi.mocked(setTimeout).mock;
      const started = results.filter((_, index) => calls[index]?.[1] === DELAY).map(({ value }) => value);
      const cleared = vi.mocked(clearTimeout).mock.calls.map(([handle]) => handle);
      return { started: started.length, uncleared: started.filter((handle) => !cleared.includes(handle)).length };
    },
  };
}

/** Options under which a hook shows every change at once. */
export const immediate = (hook: HookName): object => (hook === 'useDebouncedFilter' ? { delay: 0 } : {});

/** Types a key of the state as any expression, so that a test may later set another kind. */
export const anyValue = (value: unknown): unknown => value;
