import { describeContract, type Mounted, type Scene, type State } from '@cribble/contract';
import { flush, startHeldTransition } from '#solid';
import { render } from '@solidjs/testing-library';
import * as solid from 'solid-js';
import { expect, test } from 'vitest';
import { showScene, type Edit } from './scene.tsx';

const server: typeof import('./scene.tsx') = await import(/* @vite-ignore */ process.env.SERVER_BUNDLE!);

function mount(scene: Scene, html?: string): Mounted {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = html ?? '';
  const served = container.querySelector('output');
  // What Solid's hydration script sets up in a page.
  Object.assign(globalThis, { _$HY: { events: [], completed: new WeakSet(), r: {}, fe() {} } });
  let edit!: Edit;
  const [patch, setPatch] = solid.createSignal<State>();
  const { unmount } = render(showScene(scene, { expose: (editor) => (edit = editor), patch }), {
    container,
    hydrate: html !== undefined,
  });
  if (served) expect(container.querySelector('output')).toBe(served);
  return {
    assign: (patch) => edit((state) => Object.assign(state, patch)),
    edit,
    assignInTransition: (next, loading) => startHeldTransition(() => setPatch(next), loading),
    text: () => container.textContent,
    unmount() {
      unmount();
      container.remove();
    },
  };
}

test('runs on the version that the project names', () => {
  expect('batch' in solid ? '1' : '2').toBe(process.env.MAJOR);
});

describeContract({
  name: 'Solid',
  tracksEdits: true,
  hasTransitions: true,
  sizeWarning: /^\[HUGE_FAN_IN]/,
  mount,
  hydrate: mount,
  act: (work) => flush(work),
  renderOnServer: server.renderOnServer,
});
