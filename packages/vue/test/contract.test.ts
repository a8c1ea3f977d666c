import { describeContract, type Mounted, type Scene, type State } from '@cribble/contract';
import * as cribble from '@cribble/vue';
import { render } from '@testing-library/vue';
import { expect, test } from 'vitest';
import { createSSRApp, h, KeepAlive, nextTick, proxyRefs, reactive, version, type Component, type Ref } from 'vue';
import { renderToString } from 'vue/server-renderer';

/** What the hook returned, for each scene's state. */
const results = new WeakMap<State, object>();

function toComponent(scene: Scene, state: State): Component {
  const subject: Component = {
    setup() {
      const use = (cribble as Record<string, unknown>)[scene.hook] as (...inputs: (() => unknown)[]) => object;
      const result = use(...scene.inputs.map((input) => () => input(state)));
      results.set(state, result);
      return () => h('p', scene.view({ ...proxyRefs(result) }));
    },
  };
  const kept: Component = { render: () => h(KeepAlive, () => (state.isHidden ? null : h(subject))) };
  return scene.defaults.reduceRight<Component>(
    (child, options) => ({
      setup() {
        cribble.provideFilterOptions(options);
        return () => h(child);
      },
    }),
    'isHidden' in state ? kept : subject,
  );
}

function toMounted(state: State, container: Element, unmount: () => void): Mounted {
  return {
    assign: (patch) => Object.assign(state, patch),
    edit: (change) => change(state),
    bind: (name, change) => change((results.get(state) as Record<string, Ref>)[name]!.value),
    text: () => container.textContent,
    unmount,
  };
}

test('the run has the version of Vue that it names', () => {
  expect(version.slice(0, 4)).toBe(process.env.VUE_VERSION);
});

describeContract({
  name: `Vue ${version}`,
  tracksEdits: true,
  hasBindings: true,
  canHide: true,
  mount(scene) {
    const state = reactive(scene.state);
    const { container, unmount } = render(toComponent(scene, state));
    return toMounted(state, container, unmount);
  },
  async act(work) {
    work();
    await nextTick();
  },
  renderOnServer: (scene) => renderToString(createSSRApp(toComponent(scene, reactive(scene.state)))),
  hydrate(scene, html) {
    const state = reactive(scene.state);
    const container = Object.assign(document.createElement('div'), { innerHTML: html });
    const app = createSSRApp(toComponent(scene, state));
    app.mount(container);
    return toMounted(state, container, () => app.unmount());
  },
});
