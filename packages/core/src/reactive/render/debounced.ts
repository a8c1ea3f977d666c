import { DEFAULT_DELAY, debounceActions } from '../stages/debounce.ts';
import type { DebounceActions, DebouncedValues } from '../types.ts';
import { createDebouncer } from './debouncer.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import { commitAll, type RenderModel, type UpdateQueue } from './model.ts';

/** The model behind `useDebouncedFilter`. */
export function createDebouncedModel<T>(
  update: UpdateQueue,
): RenderModel<FilterInputs<T>, DebouncedValues<T> & DebounceActions> {
  const debouncer = createDebouncer(update);
  const evaluate = createEvaluator<T>();
  const actions = debounceActions(debouncer.send);
  return {
    stop: debouncer.stop,
    read(queue, data, expression, options) {
      const delayed = debouncer.read(queue, expression, options.delay ?? DEFAULT_DELAY);
      const evaluated = evaluate(data, delayed.result.applied, options);
      return {
        result: { ...evaluated.result, isPending: !!delayed.result.wait, ...actions },
        commit: commitAll(delayed, evaluated),
      };
    },
  };
}
