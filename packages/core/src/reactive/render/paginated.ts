import { pageActions, paginate, type PageCommand, type Paging } from '../stages/paging.ts';
import type { PageActions, PaginatedValues } from '../types.ts';
import { createDebouncer } from './debouncer.ts';
import { createEvaluator, type FilterInputs } from './filter.ts';
import { commitAll, createInbox, type RenderModel, type UpdateQueue } from './model.ts';

/** The model behind `usePaginatedFilter`. */
export function createPaginatedModel<T>(
  update: UpdateQueue,
): RenderModel<FilterInputs<T>, PaginatedValues<T> & PageActions> {
  const debouncer = createDebouncer(update);
  const evaluate = createEvaluator<T>();
  const inbox = createInbox<PageCommand>(update);
  const actions = pageActions(inbox.send);
  let last: Paging<T> | undefined;
  return {
    stop: debouncer.stop,
    read(queue, data, expression, options) {
      const delayed = debouncer.read(queue, expression, options.delay ?? 0);
      const evaluated = evaluate(data, delayed.result.applied, options);
      const commands = inbox.read(queue);
      const paging = paginate(last, evaluated.scan, options, commands.result);
      return {
        result: { ...evaluated.result, isPending: !!delayed.result.wait, ...paging.values, ...actions },
        commit: commitAll(delayed, evaluated, commands, { commit: () => (last = paging) }),
      };
    },
  };
}
