import { expect, onTestFinished, test, vi } from 'vitest';
import { createApp, h, nextTick, ref, type VNode } from 'vue';
import FruitFacets from './components/FruitFacets.vue';

function mount(render: () => VNode) {
  const container = document.body.appendChild(document.createElement('div'));
  const app = createApp(render);
  app.mount(container);
  onTestFinished(() => {
    app.unmount();
    container.remove();
  });
  const input = (name: string) => container.querySelector<HTMLInputElement>(`[name=${name}]`)!;
  return {
    input,
    shown: () => container.querySelector('output')!.textContent,
    click(selector: string) {
      container.querySelector<HTMLElement>(selector)!.click();
      return nextTick();
    },
    type(value: string) {
      Object.assign(input('search'), { value }).dispatchEvent(new Event('input'));
      return nextTick();
    },
  };
}

test.each(['the hook', 'the app'])('v-model ticks, unticks and types where %s keeps the state', async (keeper) => {
  const held = ref(keeper === 'the app' ? {} : undefined);
  const onChange = (next: object) => void (held.value &&= next);
  const { input, shown, click, type } = mount(() => h(FruitFacets, { held: held.value, onChange }));
  await click('[name=red]');
  await click('[name=blue]');
  expect(shown()).toBe('apple,plum');
  await click('[name=red]');
  await type('pl');
  expect([shown(), input('search').value, input('blue').checked]).toEqual(['plum', 'pl', true]);
  await click('button');
  expect([shown(), input('search').value, input('blue').checked]).toEqual(['apple,lime,plum', '', false]);
});

test('bound inputs go back to a controlled state that the app does not change', async () => {
  const onChange = vi.fn();
  const { input, shown, click, type } = mount(() => h(FruitFacets, { held: { search: 'l' }, onChange }));
  await type('lime');
  await click('[name=red]');
  expect(onChange.mock.calls).toEqual([[{ search: 'lime' }], [{ search: 'l', selected: { color: ['red'] } }]]);
  expect([input('search').value, input('red').checked, shown()]).toEqual(['l', false, 'lime,plum,apple']);
});
