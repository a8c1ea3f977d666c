import { FilterError } from '../../expression/errors.ts';
import { show } from '../../base/print.ts';
import { ARRAY, atKeys, listOf, OBJECT, wholeNumber, type Rule } from '../../expression/rules.ts';
import type { ListingResult } from '../../listing/types.ts';
import { capture, shapeOf } from '../stages/capture.ts';
import type { Course } from './course.ts';
import { keepParts } from './local.ts';

/** How a request ended. */
export interface Reply {
  request: number;
  result?: ListingResult;
  error?: Error;
}

/** What is known of a source. */
export interface Remote {
  /** Equal for requests that ask the same. `undefined` while there is nothing to ask. */
  key: string | undefined;
  /** The number of the newest request. A reply to any other is dropped. */
  request: number;
  isPending: boolean;
  result: ListingResult | undefined;
  error: Error | null;
}

function faultOf(result: unknown): ReturnType<Rule> {
  const tableOf =
    (entry: Rule): Rule =>
    (table) =>
      table !== undefined && (OBJECT(table) || atKeys(table, Object.keys(table as object), () => entry));
  const having =
    (keys: string[], entry: Rule): Rule =>
    (holder) =>
      OBJECT(holder) || atKeys(holder, keys, () => entry);
  const rules: Record<string, Rule> = {
    items: ARRAY,
    total: wholeNumber(0),
    page: having(['current', 'last'], wholeNumber(1)),
    facets: tableOf(listOf(OBJECT)),
    ranges: tableOf(having(['result', 'total'], OBJECT)),
  };
  return OBJECT(result) || atKeys(result, Object.keys(rules), (key) => rules[key]!);
}

/** A source's answer as a reply. One that is no result would crash the render that reads it. */
export function replyWith(request: number, result: unknown): Reply {
  const fault = faultOf(result);
  if (!fault) return { request, result: result as ListingResult };
  const message = `A source must answer with a listing's result: result${fault}`;
  return { request, error: new FilterError('INVALID_DATA', message) };
}

export function asError(thrown: unknown): Error {
  // By its keys, because an error from another realm, or a DOMException, may fail `instanceof`.
  const { message, stack, name } = Object(thrown) as Partial<Error>;
  if (typeof message === 'string' && name && stack !== undefined) return thrown as Error;
  if (thrown instanceof Error) return thrown;
  const text = [thrown, message].find((part) => typeof part === 'string') as string | undefined;
  return new Error(text ?? `The source failed with ${show(thrown)}.`, { cause: thrown });
}

/** Names a request. Functions are left out: one written inline would start a request with each answer's render. */
export function requestKey({ applied, refreshes }: Course, sourceKey: unknown): string | undefined {
  return applied.error ? undefined : shapeOf([applied.value, refreshes, capture(undefined, () => sourceKey).value]);
}

/** Takes in the replies, and numbers a new request if the key has changed. */
export function track(
  previous: Remote | undefined,
  key: string | undefined,
  initialResult: () => unknown,
  replies: readonly Reply[],
): Remote {
  const settle = (remote: Remote, { request, result, error }: Reply): Remote =>
    request === remote.request
      ? { ...remote, isPending: false, result: result ?? remote.result, error: error ?? null }
      : remote;
  const ask = (remote?: Remote): Remote => {
    return { key, request: (remote?.request ?? 0) + 1, isPending: !!key, result: remote?.result, error: null };
  };
  if (previous) {
    const remote = replies.reduce(settle, previous);
    return key === remote.key ? remote : ask(remote);
  }
  const first = initialResult();
  return first == null ? ask() : settle(ask(), replyWith(1, first));
}

/** A source's result, with every facet and range of the config that it leaves out. */
export function completed(
  previous: ListingResult | undefined,
  placeholder: ListingResult,
  result: ListingResult = placeholder,
): ListingResult {
  return keepParts(previous, {
    ...result,
    facets: { ...placeholder.facets, ...result.facets },
    ranges: { ...placeholder.ranges, ...result.ranges },
  });
}
