/** The functions that Svelte compiles runes to. Svelte publishes no types for them. */
declare module 'svelte/internal/client' {
  interface Signal<V> {
    readonly v: V;
  }
  export function state<V>(initial: V): Signal<V>;
  export function derived<V>(compute: () => V): Signal<V> & { readonly parent: object | null };
  export function get<V>(signal: Signal<V>): V;
  export function set<V>(signal: Signal<V>, value: V): V;
  export function untrack<V>(read: () => V): V;
  export function render_effect(run: () => void | (() => void)): unknown;
  export function effect_root(run: () => void): () => void;
}
