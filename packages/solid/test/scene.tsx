import type { Mounted, Scene } from '@cribble/contract';
import * as adapter from '@cribble/solid';
import { createStore, renderToString } from '#solid';
import { createMemo, untrack } from 'solid-js';

type Result = Record<string, () => unknown>;
type AnyHook = (...inputs: unknown[]) => Result;
export type Edit = NonNullable<Mounted['edit']>;

const actions = /^(set[A-Z]|reset$|refresh$|toggle$|flush$|cancel$|(next|previous|goTo)Page$)/;

function List(props: { scene: Scene; expose?: (edit: Edit) => void }) {
  const { scene, expose } = untrack(() => ({ ...props }));
  const [state, setState] = createStore(scene.state);
  expose?.((change) => setState((draft) => void change(draft)));
  const result = (adapter as unknown as Record<string, AnyHook>)[scene.hook]!(
    ...scene.inputs.map((input) => () => input(state)),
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
export function showScene(scene: Scene, expose?: (edit: Edit) => void) {
  return scene.defaults.reduceRight(
    (inner: () => ReturnType<typeof List>, options) => () => (
      <adapter.FilterProvider options={options}>{inner()}</adapter.FilterProvider>
    ),
    () => <List scene={scene} expose={expose} />,
  );
}

/** Works only in the copy of this file that is compiled for the server. */
export function renderOnServer(scene: Scene): string {
  return renderToString(showScene(scene));
}
