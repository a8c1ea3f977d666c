import type {
  DebounceActions,
  FilteredStateActions,
  FilteredStateValues,
  ListingActions,
  ListingValues,
  PageActions,
  PaginatedValues,
} from '@cribble/core/reactive';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import type { Driver, HookName, Mounted, Scene, State } from './driver.ts';
import { ids, type Product, type Row } from './rows.ts';

/** A delay that no framework uses for timers of its own. */
export const DELAY = 137;

/** More renders than any test has reason to cause. */
const RENDER_LIMIT = 200;

/** The hooks that take an expression. */
export type FilterHook = Exclude<HookName, 'useListing'>;

export const hooks: FilterHook[] = ['useFilter', 'useFilteredState', 'useDebouncedFilter', 'usePaginatedFilter'];
export const delayedHooks: FilterHook[] = ['useDebouncedFilter', 'usePaginatedFilter'];

/** Everything that any of those returns. */
export type Result = PaginatedValues<Row> &
  PageActions &
  DebounceActions &
  FilteredStateValues<Row> &
  FilteredStateActions<Row>;

/** What `useListing` returns. */
export type ListingHookResult = ListingValues<Product> & ListingActions<Product>;

type ResultOf<Hook extends HookName> = Hook extends 'useListing' ? ListingHookResult : Result;

/** A scene as a test writes it. An argument without a function is the state's key of the same name. */
export interface Script<S> {
  state: S;
  data?: (state: S) => unknown;
  expression?: (state: S) => unknown;
  options?: (state: S) => object | undefined;
  /** The second argument of `useListing`, which takes no expression and no options. */
  config?: (state: S) => object | undefined;
  defaults?: object[];
}

type Editable<V> = { -readonly [Key in keyof V]: Editable<V[Key]> };

/** Edits one value of a result through a two-way binding. */
type Bind<R> = <Name extends keyof R & string>(name: Name, change: (value: Editable<R[Name]>) => void) => void;

/** A mounted hook, as a test sees it. */
export interface Subject<S, R = Result> {
  /** The result in every render so far. */
  renders: R[];
  readonly result: R;
  /** The ids on screen: the page if the hook has pages, else every match. */
  readonly shown: number[];
  set: (patch: Partial<S>) => Promise<void>;
  edit: (change: (state: S) => void) => Promise<void>;
  /** Starts a transition, which is held back until the function that this gives is called. */
  setInTransition: (patch: Partial<S>) => Promise<() => Promise<void>>;
  /** Makes edits through two-way bindings, all in one event. */
  bind: (work: (edit: Bind<R>) => void) => Promise<void>;
  call: (work: (result: R, assign: (patch: Partial<S>) => void) => void) => Promise<void>;
  /** Builds every argument but the data anew, as a render for an unrelated reason does. */
  rerender: () => Promise<void>;
  unmount: () => Promise<void>;
}

export interface Harness {
  tracksEdits: boolean;
  hasBindings: boolean;
  hasTransitions: boolean;
  mount: <S extends object, Hook extends HookName = FilterHook>(
    hook: Hook,
    script: Script<S>,
  ) => Promise<Subject<S, ResultOf<Hook>>>;
  renderOnServer: <S extends object>(hook: HookName, script: Script<S>) => Promise<string>;
  hydrate: <S extends object, Hook extends HookName>(
    hook: Hook,
    script: Script<S>,
    html: string,
  ) => Promise<Subject<S, ResultOf<Hook>>>;
  advance: (milliseconds: number) => Promise<void>;
  /** Runs `work`, and waits for it, for the promises that it settles and for the renders that follow from those. */
  settle: (work?: () => unknown) => Promise<void>;
  /** How many timers of `DELAY` were started, and how many of those were never cleared. */
  timers: () => { started: number; uncleared: number };
}

function textOf(result: unknown): string {
  const { items, paginatedResults, filtered } = result as Result & { items?: Row[] };
  return `[${ids(items ?? paginatedResults ?? filtered).join(',')}]`;
}

type Argument = 'data' | 'expression' | 'options' | 'config';

function toScene<S>(hook: HookName, script: Script<S>, renders: unknown[]): Scene {
  const argument = (name: Argument, state: State): unknown => {
    const build = script[name];
    return build ? build(state as S) : state[name];
  };
  // Reading `tick` makes a framework that tracks reads build these again, as React does in every render.
  const inline = (name: Argument) => (state: State) => {
    void state.tick;
    return argument(name, state);
  };
  const rest: Argument[] = hook === 'useListing' ? ['config'] : ['expression', 'options'];
  return {
    hook,
    state: { data: undefined, expression: undefined, options: undefined, config: undefined, ...script.state, tick: 0 },
    inputs: [(state) => argument('data', state), ...rest.map(inline)],
    defaults: script.defaults ?? [],
    view(values) {
      renders.push({ ...values });
      if (renders.length > RENDER_LIMIT) throw new Error('The component is in a render loop.');
      return textOf(values);
    },
  };
}

/** Fakes the clock, fails a test that logs an error or a warning, and unmounts what the test mounted. */
export function createHarness(driver: Driver): Harness {
  const onScreen = new Set<Mounted>();
  const logged: unknown[][] = [];
  const act = async (work: () => void): Promise<void> => driver.act(() => void work());

  async function settle(work: () => unknown = () => {}): Promise<void> {
    let drained: Promise<void> | undefined;
    const drain = async (): Promise<void> => {
      await work();
      await vi.advanceTimersByTimeAsync(0);
    };
    await driver.act(() => {
      drained = drain();
      return drained;
    });
    // Not every driver waits for the promise that it is given.
    await drained;
    await act(() => {});
  }

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    vi.spyOn(globalThis, 'setTimeout');
    vi.spyOn(globalThis, 'clearTimeout');
    for (const level of ['error', 'warn'] as const) {
      vi.spyOn(console, level).mockImplementation((...message) => {
        if (!driver.sizeWarning?.test(String(message[0]))) logged.push(message);
      });
    }
  });

  afterEach(async () => {
    for (const mounted of onScreen) await mounted.unmount();
    onScreen.clear();
    vi.restoreAllMocks();
    vi.useRealTimers();
    expect(logged.splice(0)).toEqual([]);
  });

  async function start<S, Hook extends HookName>(
    hook: Hook,
    script: Script<S>,
    mount: (scene: Scene) => Mounted | Promise<Mounted>,
  ): Promise<Subject<S, ResultOf<Hook>>> {
    const renders: ResultOf<Hook>[] = [];
    const mounting = mount(toScene(hook, script, renders));
    // A source may answer right after the first render.
    await settle(() => mounting);
    const mounted = await mounting;
    onScreen.add(mounted);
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
      async setInTransition(patch) {
        let finish: () => void;
        const loading = new Promise<void>((resolve) => (finish = resolve));
        await settle(() => mounted.assignInTransition!(patch as State, loading));
        return () => settle(finish);
      },
      bind: (work) => act(() => work(mounted.bind as Bind<ResultOf<Hook>>)),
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
    hasBindings: driver.hasBindings ?? false,
    hasTransitions: driver.hasTransitions ?? false,
    mount: (hook, script) => start(hook, script, (scene) => driver.mount(scene)),
    renderOnServer: async (hook, script) => driver.renderOnServer(toScene(hook, script, [])),
    async hydrate(hook, script, html) {
      const subject = await start(hook, script, (scene) => driver.hydrate(scene, html));
      // Some frameworks correct different text in silence.
      expect(html).toContain(textOf(subject.renders[0]));
      return subject;
    },
    advance: (milliseconds) => act(() => void vi.advanceTimersByTime(milliseconds)),
    settle,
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
