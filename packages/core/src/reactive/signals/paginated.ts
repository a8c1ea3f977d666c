import { pageActions, paginate, type PageCommand, type Paging } from '../stages/paging.ts';
import type { PageActions, PaginatedValues } from '../types.ts';
import { debounceSignals } from './debounced.ts';
import { evaluateSignals, type SignalInputs } from './filter.ts';
import { commandStage, type SignalHost, type SignalModel } from './host.ts';

/** The model behind `usePaginatedFilter`. */
export function createPaginatedSignals<T>(
  host: SignalHost,
  inputs: SignalInputs<T>,
): SignalModel<PaginatedValues<T>, PageActions> {
  const { applied, isPending } = debounceSignals(host, inputs, 0);
  const { scan, values } = evaluateSignals(host, inputs, applied);
  const [paging, dispatch] = commandStage<Paging<T>, PageCommand>(host, (previous, commands) =>
    paginate(previous, scan(), inputs.options() ?? {}, commands),
  );
  return {
    values: {
      ...values,
      isPending,
      paginatedResults: () => paging().values.paginatedResults,
      currentPage: () => paging().values.currentPage,
      pageSize: () => paging().values.pageSize,
      totalPages: () => paging().values.totalPages,
      totalItems: () => paging().values.totalItems,
      hasNextPage: () => paging().values.hasNextPage,
      hasPreviousPage: () => paging().values.hasPreviousPage,
    },
    actions: pageActions(dispatch),
  };
}
