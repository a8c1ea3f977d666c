import { pageActions, paginate, type PageCommand, type Paging } from '../stages/paging.ts';
import type { PageActions, PaginatedValues } from '../types.ts';
import { createDebouncer } from './debouncer.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import type { RenderModel, UpdateQueue } from './model.ts';
import { createCommandQueue } from './queue.ts';

/** The model behind `usePaginatedFilter`. */
export function createPaginatedModel<T>(
  update: UpdateQueue,
): RenderModel<FilterInputs<T>, PaginatedValues<T> & PageActions> {
  const debouncer = createDebouncer(update);
  const evaluate = createEvaluator<T>();
  const commandQueue = createCommandQueue<PageCommand>(update);
  const actions = pageActions(commandQueue.dispatch);
  let last: Paging<T> | undefined;
  return {
    stop: debouncer.stop,
    read(queue, data, expression, options) {
      const debounced = debouncer.read(queue, expression, options.delay ?? 0);
      const evaluated = evaluate(data, debounced.result.applied, options);
      const commands = commandQueue.read(queue);
      const paging = paginate(last, evaluated.scan, options, commands.result);
      return {
        result: { ...evaluated.result, isPending: debounced.result.wait !== undefined, ...paging.values, ...actions },
        commit() {
          for (const draft of [debounced, evaluated, commands]) draft.commit();
          last = paging;
        },
      };
    },
  };
}
