/** The hooks under test. Angular's `inject...` functions go by the same names here. */
export type HookName = 'useFilter' | 'useFilteredState' | 'useDebouncedFilter' | 'usePaginatedFilter' | 'useListing';

/** A component's state: the only thing that a test changes. */
export type State = Record<string, unknown>;

/** One component: it holds `state`, calls one hook, and shows a line of text. */
export interface Scene {
  hook: HookName;
  /** Track each key on its own, and track edits in place if the driver claims `tracksEdits`. */
  state: State;
  /** The hook's arguments. Call them in each render (React, Preact), or pass them on as getters or computeds. */
  inputs: ((state: State) => unknown)[];
  /** Options for nested providers around the component, the outermost first. */
  defaults: object[];
  /** The component's only text. Call it in each render, with every ref, store or signal of the result unwrapped. */
  view: (result: Record<string, unknown>) => string;
}

/** A scene on screen. */
export interface Mounted {
  /** Assigns keys of the state. The suite calls it inside `act`. */
  assign: (patch: State) => void;
  /** Lets `change` edit the state in place. Needed if the driver claims `tracksEdits`; called inside `act`. */
  edit?: (change: (state: State) => void) => void;
  /** Edits a value of the result in place, as `v-model` or `bind:` does. Needed if the driver claims `hasBindings`. */
  bind?: (name: string, change: (value: unknown) => void) => void;
  /** As `assign`, in a transition that is held back until `loading` resolves. Needed if it claims `hasTransitions`. */
  assignInTransition?: (patch: State, loading: Promise<void>) => void;
  /** The text that is on screen. */
  text: () => string;
  unmount: () => void | Promise<void>;
}

/** What the suite needs to know about a framework. `setTimeout` and `Date` are faked while it runs. */
export interface Driver {
  name: string;
  /** Whether the framework sees edits in place: Vue's `reactive`, Svelte's `$state`, Solid's stores. */
  tracksEdits: boolean;
  /** Whether the framework has two-way bindings that edit a value in place: Vue's `v-model`, Svelte's `bind:`. */
  hasBindings?: boolean;
  /** Whether the framework can work out a new screen while the old one is still in use, as React does. */
  hasTransitions?: boolean;
  /** Whether the framework can hide a component and keep it. The driver does so while `state.isHidden` is true. */
  canHide?: boolean;
  /** The framework's own advice against thousands of deeply reactive rows. It is the one warning that fails no test. */
  sizeWarning?: RegExp;
  mount: (scene: Scene) => Mounted | Promise<Mounted>;
  /**
   * Runs `work` as one event handler would, then waits for every render and effect that follows from it. If `work`
   * returns a promise, updates may arrive until it settles.
   */
  act: (work: () => void | Promise<void>) => void | Promise<void>;
  /** The scene's HTML, from the framework's server renderer. */
  renderOnServer: (scene: Scene) => string | Promise<string>;
  /** Takes over that HTML. A mismatch of structure must throw, or be logged as an error or a warning. */
  hydrate: (scene: Scene, html: string) => Mounted | Promise<Mounted>;
}
