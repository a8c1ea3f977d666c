// @vitest-environment jsdom
import * as core from '@cribble/core/reactive';
import { effectScope, reactive, shallowRef, triggerRef } from '@vue/reactivity';
import { describe, expect, test } from 'vitest';
import { describeContract, type Mounted, type Scene } from '../src/index.ts';
import { ids, row, rows, type Row } from '../src/rows.ts';
import { batchedEffect, flush, host } from './signal-host.ts';

const models = {
  useFilter: core.createFilterSignals,
  useFilteredState: core.createFilteredStateSignals,
  useDebouncedFilter: core.createDebouncedSignals,
  usePaginatedFilter: core.createPaginatedSignals,
};

function mount(scene: Scene, signalHost = host): Mounted {
  const state = reactive(scene.state);
  const defaults = scene.defaults.reduce((outer, inner) => core.mergeOptions(outer, inner), {});
  const scope = effectScope();
  let text = '';
  let onMount = () => {};
  scope.run(() => {
    const [data, expression] = scene.inputs.map((input) => () => input(state));
    const options = () => core.mergeOptions(defaults, scene.inputs.at(-1)!(state) as object | undefined);
    const { values, actions } =
      scene.hook === 'useListing'
        ? core.createListingSignals(
            { ...signalHost, onMount: (run) => (onMount = run) },
            { data: data as () => [], config: options },
          )
        : models[scene.hook](signalHost, { data, expression, options } as core.SignalInputs<unknown>);
    batchedEffect(() => {
      const unwrapped = Object.entries(values).map(([name, read]) => [name, read()]);
      text = scene.view({ ...Object.fromEntries(unwrapped), ...actions });
    });
  });
  onMount();
  return {
    assign: (patch) => Object.assign(state, patch),
    edit: (change) => change(state),
    text: () => text,
    unmount: () => scope.stop(),
  };
}

describeContract({
  name: "the core's signal models",
  tracksEdits: true,
  mount,
  act(work) {
    work();
    flush();
  },
  renderOnServer: (scene) => mount(scene, { ...host, watch() {} }).text(),
  hydrate: (scene) => mount(scene),
});

describe('between two flushes', () => {
  const inScope = <V>(create: () => V) => effectScope().run(create)!;
  const options = () => undefined;

  test('commands keep their order among changes of the expression', () => {
    const [data, expression] = [rows(50), reactive({ id: { $gt: 0 } })];
    const { values, actions } = inScope(() =>
      core.createPaginatedSignals<Row>(host, { data: () => data, expression: () => expression, options }),
    );
    expression.id.$gt = 1;
    actions.goToPage(3);
    expect(values.currentPage()).toBe(3);
    actions.nextPage();
    expression.id.$gt = 2;
    expect(values.currentPage()).toBe(1);
  });

  test('an array that is announced as edited is scanned again', () => {
    const data = shallowRef(rows(1));
    const { values, actions } = inScope(() =>
      core.createFilteredStateSignals<Row>(host, { data: () => data.value, expression: () => ({}), options }),
    );
    expect(ids(values.filtered())).toEqual([1]);
    data.value.push(row(2));
    triggerRef(data);
    expect(ids(values.filtered())).toEqual([1, 2]);
    const own = rows(1);
    for (const id of [7, 8]) {
      own[0]!.id = id;
      actions.setExpression({ id: 8 });
      actions.setData(own);
      expect(values.filtered()).toHaveLength(id - 7);
    }
  });

  test('a held expression can be edited in place, and reset undoes that', () => {
    const [data, initial] = [rows(4), { even: true }];
    const { values, actions } = inScope(() =>
      core.createFilteredStateSignals<Row>(host, { data: () => data, expression: () => initial, options }),
    );
    (values.expression() as typeof initial).even = false;
    expect([ids(values.filtered()), initial]).toEqual([[1, 3], { even: true }]);
    actions.reset();
    expect(ids(values.filtered())).toEqual([2, 4]);
  });

  test.each(Object.entries(models))('%s reports a predicate that was taken for a getter', (_, create) => {
    const expression = () => core.readExpression(() => true);
    const { values } = inScope(() => create<Row>(host, { data: () => rows(2), expression, options }));
    expect([values.filtered(), values.error()?.code]).toEqual([[], 'INVALID_EXPRESSION']);
  });
});
