import type { FacetField, ListingResult, RangeField } from '../../listing/types.ts';
import { firstState, syncUrlOf } from '../listing/address/sync-url.ts';
import { delayOf, listingConfigOf, stateIn, type Config } from '../listing/inputs.ts';
import { createLifecycle } from '../listing/lifecycle.ts';
import { keepPart } from '../listing/local.ts';
import { reduceHookState, type HookState, type ListingCommand } from '../listing/reducer.ts';
import { reduceRemote, type Remote } from '../listing/remote.ts';
import type { SourceResponse } from '../listing/response.ts';
import { errorOf, isPending, localQuery, requestKey, resultOf, rowsIn, sourceIn } from '../listing/rows-or-source.ts';
import { selectionIn, type Selection, type ShownFacets } from '../listing/selection.ts';
import type { ListingActions, ListingData, ListingSource, ListingValues, UseListingConfig } from '../listing/types.ts';
import { capture } from '../stages/capture.ts';
import { createLocalCache } from './local-cache.ts';
import type { RenderModel, UpdateQueue } from './model.ts';
import { createCommandQueue } from './queue.ts';

/** What a committed render leaves for the next. */
interface Committed {
  hook: HookState;
  remote: Remote;
  result: ListingResult;
  selected: Selection;
  source: ListingSource | undefined;
}

/** The model behind `useListing`. The config has the subtree's defaults merged into it. */
export function createListingModel<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>>(
  update: UpdateQueue,
): RenderModel<
  [data: ListingData<T>, config: UseListingConfig<T, Facet, Range>],
  ListingValues<T, Facet, Range> & ListingActions<T, Facet, Range>
> {
  let last: Committed | undefined;
  let rendered: { hook: HookState; config: Config; facets: ShownFacets };
  // The actions build on the render that is on screen. The newest may belong to a transition that is held back, and
  // `last` is outdated while a child's effect runs.
  let onScreen: typeof rendered | undefined;

  const commandQueue = createCommandQueue<ListingCommand>(update);
  const responseQueue = createCommandQueue<SourceResponse>(update);
  const queryRows = createLocalCache();
  const lifecycle = createLifecycle({
    shown: () => (onScreen ?? rendered).hook.shown,
    config: () => (onScreen ?? rendered).config,
    facets: () => (onScreen ?? rendered).facets,
    source: () => last?.source,
    dispatch: commandQueue.dispatch,
    onResponse: responseQueue.dispatch,
  });

  return {
    stop: lifecycle.stop,
    read(queue, data, typedConfig) {
      const config = typedConfig as Config;
      const listingConfig = capture(undefined, () => listingConfigOf(config));
      const delay = delayOf(config);
      const commands = commandQueue.read(queue);
      const responses = responseQueue.read(queue);

      const inputs = { config, listingConfig, delay, firstState: () => firstState(config) };
      const hook = reduceHookState(last?.hook, inputs, commands.result);

      const source = sourceIn(data);
      const local = queryRows(
        rowsIn(data),
        localQuery(source, listingConfig, hook.applied),
        hook.refreshes,
        config.key,
      );
      const key = requestKey(source, hook, config);
      const remote = reduceRemote(last?.remote, key, () => config.initialResult, responses.result);
      const result = resultOf(last?.result, source, local.result, () => remote);
      const facets = { facets: result.facets, config: listingConfig.value };
      const selected = keepPart(last?.selected, selectionIn(hook.shown.value, facets));
      rendered = { hook, config, facets };

      const values: ListingValues = {
        ...result,
        state: stateIn(hook.shown),
        selected,
        isPending: isPending(hook, remote),
        error: errorOf(hook, local.result, remote, config),
      };
      return {
        // The stages work without the row's type.
        result: { ...values, ...lifecycle.actions } as never,
        show() {
          onScreen = { hook, config, facets };
        },
        commit() {
          last = { hook, remote, result, selected, source };
          for (const draft of [commands, responses, local]) draft.commit();
          lifecycle.settle(hook.version);
          lifecycle.sync({ hook, remote, delay, syncUrl: syncUrlOf(config), isMounted: true });
        },
      };
    },
  };
}
