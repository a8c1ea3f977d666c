import { isArray, isFunction } from '../../base/values.ts';
import type { FacetField, ListingResult, RangeField } from '../../listing/types.ts';
import { advance, type Course, type CourseCommand } from '../listing/course.ts';
import { createStateEffects } from '../listing/effects.ts';
import { captureState, listingConfig, selectionOf, stateIn, type Config } from '../listing/inputs.ts';
import { answerLocally, placeholderState, stockOf, type Local, type Question, type Stock } from '../listing/local.ts';
import { completed, requestKey, track, type Remote, type Reply } from '../listing/remote.ts';
import { createRequester } from '../listing/requester.ts';
import type { ListingActions, ListingData, ListingValues, UseListingConfig } from '../listing/types.ts';
import { capture } from '../stages/capture.ts';
import { DEFAULT_DELAY } from '../stages/debounce.ts';
import { lengthOf, sameRows } from '../stages/scan.ts';
import type { FilterData } from '../types.ts';
import { createTimer } from '../timer.ts';
import { createInbox, type Draft, type RenderModel, type UpdateQueue } from './model.ts';

interface Answered {
  data: FilterData<unknown>;
  length: number | undefined;
  stock: Stock;
  key: string;
  local: Local;
}

/** Creates a function that builds anew only for other rows, and answers anew only for those or another question. */
function createAnswerer(): (data: FilterData<unknown>, question: Question, refreshes: number) => Draft<Local> {
  let last: Answered | undefined;
  // Only a memo, for a render that is repeated before its commit.
  let draft: Answered | undefined;
  return (data, question, refreshes) => {
    const length = lengthOf(data);
    const key = [question.config.key, question.state.key, refreshes].join();
    const stocked = [last, draft].filter(
      (known) =>
        known &&
        known.length === length &&
        (known.data === data || (isArray(data) && sameRows(known.stock.store.rows, data))),
    );
    const stock = stocked[0]?.stock ?? stockOf(data);
    const local = stocked.find((known) => known?.key === key)?.local ?? answerLocally(last?.local, stock, question);
    const answered = (draft = { data, length, stock, key, local });
    return {
      result: local,
      commit() {
        last = answered;
        draft = undefined;
      },
    };
  };
}

/** The model behind `useListing`. The config has the subtree's defaults merged into it. */
export function createListingModel<T, Facet extends string = FacetField<T>, Range extends string = RangeField<T>>(
  update: UpdateQueue,
): RenderModel<
  [data: ListingData<T>, config: UseListingConfig<T, Facet, Range>],
  ListingValues<T, Facet, Range> & ListingActions<T, Facet, Range>
> {
  let last: { course: Course; remote: Remote; result: ListingResult; data: unknown } | undefined;
  // Read by the actions alone. A child's effect may call one before this render is committed.
  let rendered: { course: Course; config: Config };
  let sent = 0;

  const changes = createInbox<CourseCommand>(update);
  const replies = createInbox<Reply>(update);
  const timer = createTimer(changes.send);
  const answer = createAnswerer();
  const requester = createRequester(() => last?.data, replies.send);
  const effects = createStateEffects({
    shown: () => rendered.course.shown,
    config: () => rendered.config,
    send(command) {
      sent++;
      changes.send(command);
    },
  });

  return {
    stop() {
      timer.stop();
      requester.stop();
      effects.stop();
    },
    read(queue, data, written) {
      const config = written as Config;
      const setup = capture(undefined, () => listingConfig(config));
      const delay = config.delay ?? DEFAULT_DELAY;
      const [commands, arrived] = [changes.read(queue), replies.read(queue)];
      const controlled = config.state === undefined ? undefined : captureState(config.state);
      const inputs = { initialState: () => config.initialState, controlled, selection: selectionOf(setup), delay };
      const course = advance(last?.course, inputs, commands.result);
      rendered = { course, config };

      const isSource = isFunction(data);
      const state = isSource ? placeholderState(course.applied) : course.applied;
      const local = answer(isSource ? null : (data as FilterData<T>), { config: setup, state }, course.refreshes);
      const key = isSource ? requestKey(course, config.sourceKey) : undefined;
      const remote = track(last?.remote, key, () => config.initialResult, arrived.result);
      const result = isSource ? completed(last?.result, local.result.result, remote.result) : local.result.result;

      return {
        result: {
          ...result,
          state: stateIn(course.shown),
          isPending: !!course.wait || remote.isPending,
          error: local.result.error ?? course.applied.error ?? remote.error,
          ...effects.actions,
        } as never,
        commit() {
          last = { course, remote, result, data };
          for (const draft of [commands, arrived, local]) draft.commit();
          effects.settle(course.serial);
          timer.follow(course.wait, delay);
          const sentBefore = sent;
          effects.follow(course, !!config.syncUrl);
          // If the address has just changed the state, the render that follows makes the request.
          if (sent === sentBefore) requester.follow(remote, course.applied);
        },
      };
    },
  };
}
