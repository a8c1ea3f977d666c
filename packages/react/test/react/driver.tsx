import type { Driver, Mounted, Scene, State } from '@cribble/contract';
import { act, render } from '@testing-library/react';
import { startTransition, useEffect, useState, type ComponentType, type ReactNode } from 'react';
import * as react from 'react';
import { renderToString } from 'react-dom/server';
import * as adapter from '../../src/index.ts';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

// React 18 has none.
const { Activity } = react;

type AnyHook = (...inputs: unknown[]) => Record<string, unknown>;
type SetState = (update: (state: State) => State) => void;

/** Suspends while `pending` holds a promise. */
function Gate({ loading }: { loading: { pending?: Promise<void> } | undefined }) {
  if (loading?.pending) throw loading.pending;
  return null;
}

function App({ scene, expose }: { scene: Scene; expose?: (setState: SetState) => void }) {
  const [state, setState] = useState(scene.state);
  useEffect(() => expose?.(setState), [expose]);
  const list = <List scene={scene} state={state} />;
  return scene.defaults.reduceRight<ReactNode>(
    (children, options) => <adapter.FilterProvider options={{ ...options }}>{children}</adapter.FilterProvider>,
    <>
      {'isHidden' in state ? <Activity mode={state.isHidden ? 'hidden' : 'visible'}>{list}</Activity> : list}
      <Gate loading={state.loading as never} />
    </>,
  );
}

function List({ scene, state }: { scene: Scene; state: State }) {
  const hook = (adapter as unknown as Record<string, AnyHook>)[scene.hook]!;
  return <output>{scene.view(hook(...scene.inputs.map((input) => input(state))))}</output>;
}

/** Drives the hooks inside `wrapper`, which is a fragment or StrictMode. */
export function createDriver(name: string, wrapper: ComponentType<{ children?: ReactNode }>): Driver {
  function mount(scene: Scene, html?: string): Mounted {
    const container = document.createElement('div');
    container.innerHTML = html ?? '';
    let setState: SetState;
    const expose = (setter: SetState) => void (setState = setter);
    const { unmount } = render(<App scene={scene} expose={expose} />, {
      container,
      wrapper,
      hydrate: html !== undefined,
      onRecoverableError: (error) => console.error(error),
    });
    return {
      assign: (patch) => setState((state) => ({ ...state, ...patch })),
      assignInTransition(patch, promise) {
        const loading: { pending?: Promise<void> } = { pending: promise.then(() => void delete loading.pending) };
        startTransition(() => setState((state) => ({ ...state, ...patch, loading })));
      },
      text: () => container.textContent,
      unmount,
    };
  }
  return {
    name,
    tracksEdits: false,
    hasTransitions: true,
    canHide: Activity !== undefined,
    mount,
    hydrate: mount,
    act: (work) => act(work),
    renderOnServer: (scene) => renderToString(<App scene={scene} />),
  };
}
