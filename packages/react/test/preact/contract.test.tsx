import { describeContract, type Mounted, type Scene, type State } from '@cribble/contract';
import * as adapter from '@cribble/react/preact';
import { act, render } from '@testing-library/preact';
import * as preact from 'preact';
import { renderToString } from 'preact-render-to-string';
import { useEffect, useState } from 'preact/hooks';
import { expect, test } from 'vitest';

type AnyHook = (...inputs: unknown[]) => Record<string, unknown>;
type SetState = (update: (state: State) => State) => void;

function App({ scene, expose }: { scene: Scene; expose?: (setState: SetState) => void }) {
  const [state, setState] = useState(scene.state);
  useEffect(() => expose?.(setState), [expose]);
  return scene.defaults.reduceRight<preact.VNode>(
    (children, options) => <adapter.FilterProvider options={{ ...options }}>{children}</adapter.FilterProvider>,
    <List scene={scene} state={state} />,
  );
}

function List({ scene, state }: { scene: Scene; state: State }) {
  const hook = (adapter as unknown as Record<string, AnyHook>)[scene.hook]!;
  return <output>{scene.view(hook(...scene.inputs.map((input) => input(state))))}</output>;
}

function mount(scene: Scene, html?: string): Mounted {
  const container = document.createElement('div');
  container.innerHTML = html ?? '';
  const served = container.firstChild;
  let setState: SetState;
  const expose = (setter: SetState) => void (setState = setter);
  // The library's types leave out `hydrate`.
  const options = { container, hydrate: html !== undefined };
  const { unmount } = render(<App scene={scene} expose={expose} />, options);
  // Preact mends a mismatch in silence.
  if (served) expect(container.firstChild).toBe(served);
  return {
    assign: (patch) => setState((state) => ({ ...state, ...patch })),
    text: () => container.textContent,
    unmount: () => act(() => void unmount()),
  };
}

test('runs on the version that the project names', () => {
  // Preact does not tell its version, but only 11 has portals in its core.
  expect('createPortal' in preact ? '11' : '10').toBe(process.env.MAJOR);
});

describeContract({
  name: 'Preact',
  tracksEdits: false,
  mount,
  hydrate: mount,
  act: (work) => act(work),
  renderOnServer: (scene) => renderToString(<App scene={scene} />),
});
