import type { Mounted, Scene, State } from '@cribble/contract';
import * as adapter from '@cribble/solid';
import { createStore, renderToString } from '#solid';
import { createMemo, untrack } from 'solid-js';

type Result = Record<string, () => unknown>;
type AnyHook = (...inputs: unknown[]) => Result;
export type Edit = NonNullable<Mounted['edit']>;

const actions = /^(set[A-Z]|reset$|refresh$|toggle$|flush$|cancel$|(next|previous|goTo)Page$)/;

/** How a test reaches a mounted scene. */
export interface Remote {
  expose: (edit: Edit) => void;
  /** Keys that a transition has assigned. They are held in a signal, as Solid 1 holds back no write to a store. */
  patch: () => State | undefined;
}

function List(props: { scene: Scene; remote?: Remote }) {
  const { scene, remote } = untrack(() => ({ ...props }));
  const [state, setState] = createStore(scene.state);
  remote?.expose((change) => setState((draft) => void change(draft)));
  const current = () => (remote?.patch() ? { ...state, ...remote.patch() } : state);
  const result = (adapter as unknown as Record<string, AnyHook>)[scene.hook]!(
    ...scene.inputs.map((input) => () => input(current())),
  );
  const text = createMemo(() =>
    scene.view(
      Object.fromEntries(
        Object.entries(result).map(([name, member]) => [name, actions.test(name) ? member : member()]),
      ),
    ),
  );
  return <output>{text()}</output>;
}

/** The scene's component inside its providers. */
export function showScene(scene: Scene, remote?: Remote) {
  return scene.defaults.reduceRight(
    (inner: () => ReturnType<typeof List>, options) => () => (
      <adapter.FilterProvider options={options}>{inner()}</adapter.FilterProvider>
    ),
    () => <List scene={scene} remote={remote} />,
  );
}

/** Works only in the copy of this file that is compiled for the server. */
export function renderOnServer(scene: Scene): string {
  return renderToString(showScene(scene));
}
