import { keyOf } from '../../base/key.ts';
import type { FilterError } from '../../expression/errors.ts';
import { isArray } from '../../base/values.ts';
import { storeOf } from '../../indexing/create-index.ts';
import type { Remember, Store } from '../../indexing/store.ts';
import { queryStore } from '../../listing/query-store.ts';
import { readConfig } from '../../listing/config.ts';
import { pageOf } from '../../listing/page.ts';
import { rangeFigures } from '../../listing/range-column.ts';
import type { ListingResult } from '../../listing/types.ts';
import { reportable, type Captured } from '../stages/capture.ts';
import { keepRows } from '../stages/scan.ts';
import { captureState, fieldsOf, stateIn } from './inputs.ts';

/** The rows to answer from. Bad data counts as no rows. */
export interface Stock {
  store: Store<unknown>;
  error?: FilterError;
}

export function stockOf(data: unknown, remember?: Remember): Stock {
  try {
    return { store: storeOf((data ?? []) as Iterable<unknown>, remember) };
  } catch (thrown) {
    return { store: storeOf([]), error: reportable(thrown) };
  }
}

export interface Question {
  config: Captured;
  state: Captured;
}

/** A result from rows at hand. */
export interface Local {
  result: ListingResult;
  /** The last question that had an answer. */
  inForce: Question | undefined;
  error: FilterError | null;
}

/** What is asked of no rows, to give a source's result its keys. Only the source can judge the rest of the state. */
export function placeholderState(state: Captured): Captured {
  const { selected, pageSize } = stateIn(state);
  return captureState({ selected, pageSize });
}

/** No rows, under the keys of a config that may be invalid. */
function emptyResult(config: Captured): ListingResult {
  const { facets, ranges, pageSize } = fieldsOf(config.value);
  const none = rangeFigures(0, 0, 0, 0);
  return {
    items: [],
    total: 0,
    page: pageOf({ page: 1, pageSize: typeof pageSize === 'number' && pageSize >= 1 ? pageSize : 10 }, 0),
    facets: Object.fromEntries(Object.keys(fieldsOf(facets)).map((field) => [field, []])),
    ranges: Object.fromEntries((isArray(ranges) ? ranges : []).map((field) => [field, { result: none, total: none }])),
  };
}

/** Keeps each part of the earlier result that has not changed, so that whatever depends on it rests. */
export function keepParts(previous: ListingResult | undefined, next: ListingResult): ListingResult {
  if (!previous) return next;
  const kept = <Part>(before: Part, now: Part): Part => (before === now || keyOf(before) === keyOf(now) ? before : now);
  return {
    items: keepRows(previous.items, next.items),
    total: next.total,
    page: kept(previous.page, next.page),
    facets: kept(previous.facets, next.facets),
    ranges: kept(previous.ranges, next.ranges),
  };
}

/** Answers a question. After a bad one, the last good one is put to the current rows. */
export function answerLocally(previous: Local | undefined, stock: Stock, asked: Question): Local {
  let error = stock.error ?? null;
  for (const question of previous?.inForce ? [asked, previous.inForce] : [asked]) {
    try {
      const fault = question.config.error ?? question.state.error;
      if (fault) throw fault;
      const result = queryStore(stock.store, readConfig(question.config.value), question.state.value);
      return { result: keepParts(previous?.result, result), inForce: question, error };
    } catch (thrown) {
      const fault = reportable(thrown);
      error ??= fault;
    }
  }
  return { result: keepParts(previous?.result, emptyResult(asked.config)), inForce: previous?.inForce, error };
}
