import { onTestFinished, vi } from 'vitest';
import {
  createListingModel,
  type ListingData,
  type RenderQueue,
  type UseListingConfig,
} from '../../src/reactive/index.ts';

export const rows = Array.from({ length: 60 }, (_, id) => ({ id, name: `row ${id}`, kind: id % 2 ? 'odd' : 'even' }));
export type Row = (typeof rows)[number];
export type Config = UseListingConfig<Row, 'kind', 'id'>;
export const config: Config = { searchFields: ['name'], facets: { kind: {} }, ranges: ['id'] };

/** Runs the model as a component would, with inputs that are written anew for each render. */
export function mount(extra: () => Config = () => ({}), data: () => ListingData<Row> = () => rows) {
  let queue: RenderQueue = [];
  let isDue = false;
  const model = createListingModel<Row, 'kind', 'id'>((change) => {
    queue = change(queue);
    isDue = true;
  });
  function render(renders = 0) {
    if (renders > 5) throw new Error('A render loop');
    isDue = false;
    const { result, commit } = model.read(queue, data(), { ...config, ...extra() });
    commit();
    if (isDue) render(renders + 1);
    else view.now = result;
  }
  const view = {
    now: undefined as unknown as ReturnType<typeof model.read>['result'],
    stop: model.stop!,
    act(event: (listing: ReturnType<typeof model.read>['result']) => void = () => {}) {
      event(view.now);
      render();
    },
    async wait(milliseconds = 0) {
      await vi.advanceTimersByTimeAsync(milliseconds);
      if (isDue) render();
    },
  };
  onTestFinished(view.stop);
  render();
  return view;
}

/** A window with nothing but an address and a history. */
export function openWindow(query: string) {
  const entries = [{ url: new URL(query, 'https://shop.test/list'), state: 'router' as unknown }];
  const listeners = new Map<(event: unknown) => void, string>();
  let at = 0;
  const window = {
    entries,
    listeners,
    writes: 0,
    get location() {
      return entries[at]!.url;
    },
    history: {
      get state() {
        return entries[at]!.state;
      },
      pushState(state: unknown, title: string, url: string) {
        entries.length = ++at;
        this.replaceState(state, title, url);
      },
      replaceState(state: unknown, _title: string, url: string) {
        window.writes++;
        entries[at] = { url: new URL(url), state };
      },
    },
    go(steps: number) {
      at += steps;
      window.emit('popstate');
    },
    emit(type: string, event: unknown = {}) {
      for (const [listener, wanted] of [...listeners]) if (wanted === type) listener(event);
    },
    addEventListener: (type: string, listener: (event: unknown) => void) => listeners.set(listener, type),
    removeEventListener: (_type: string, listener: (event: unknown) => void) => listeners.delete(listener),
  };
  vi.stubGlobal('window', window);
  return window;
}
