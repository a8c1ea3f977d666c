import { join } from 'node:path';
import { describeContract, type Mounted, type State } from '@cribble/contract';
import { act, render } from '@testing-library/svelte';
import { hydrate, unmount } from 'svelte';
import { get, type Writable } from 'svelte/store';
import { createServer } from 'vite';
import { afterAll, expect, test } from 'vitest';
import SceneComponent from './components/Scene.svelte';
import { results } from './results.ts';
import { sveltePlugin } from './svelte-plugin.ts';
import { deepState } from './state.svelte.ts';

// The server has its own build of each component and of Svelte, so it needs a module graph of its own.
const vite = await createServer({
  configFile: join(import.meta.dirname, '../vitest.config.ts'),
  root: join(import.meta.dirname, '..'),
  plugins: [sveltePlugin(process.env.SVELTE)],
  ssr: { noExternal: true },
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false, watch: null },
});
const { renderOnServer } = (await vite.ssrLoadModule('/test/server.ts')) as typeof import('./server.ts');
afterAll(() => vite.close());

function toMounted(values: State, container: Element, unmount: Mounted['unmount']): Mounted {
  return {
    assign: (patch) => Object.assign(values, patch),
    edit: (change) => change(values),
    bind(name, change) {
      // What `bind:` compiles to.
      const store = (results.get(values) as Record<string, Writable<unknown>>)[name]!;
      const value = get(store);
      change(value);
      store.set(value);
    },
    text: () => container.textContent,
    unmount,
  };
}

test('the run has the release of Svelte that it names', async () => {
  const { version } = await import('svelte/package.json');
  expect(version === '5.0.0').toBe(process.env.SVELTE === 'oldest');
});

describeContract({
  name: 'Svelte',
  tracksEdits: true,
  hasBindings: true,
  mount(scene) {
    const values = deepState(scene.state);
    const target = document.createElement('div');
    return toMounted(values, target, render(SceneComponent, { target, props: { scene, values } }).unmount);
  },
  act,
  renderOnServer,
  hydrate(scene, html) {
    const values = deepState(scene.state);
    const target = Object.assign(document.createElement('div'), { innerHTML: html });
    const component = hydrate(SceneComponent, { target, props: { scene, values }, recover: false });
    return toMounted(values, target, () => unmount(component));
  },
});
