import { DEFAULT_DELAY, debounceActions } from '../stages/debounce.ts';
import type { DebounceActions, DebouncedValues } from '../types.ts';
import { createDebouncer } from './debouncer.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import type { RenderModel, UpdateQueue } from './model.ts';

/** The model behind `useDebouncedFilter`. */
export function createDebouncedModel<T>(
  update: UpdateQueue,
): RenderModel<FilterInputs<T>, DebouncedValues<T> & DebounceActions> {
  const debouncer = createDebouncer(update);
  const evaluate = createEvaluator<T>();
  const actions = debounceActions(debouncer.dispatch);
  return {
    stop: debouncer.stop,
    read(queue, data, expression, options) {
      const debounced = debouncer.read(queue, expression, options.delay ?? DEFAULT_DELAY);
      const evaluated = evaluate(data, debounced.result.applied, options);
      return {
        result: { ...evaluated.result, isPending: debounced.result.wait !== undefined, ...actions },
        commit() {
          debounced.commit();
          evaluated.commit();
        },
      };
    },
  };
}
