import { show } from '../../base/print.ts';
import { isString } from '../../base/values.ts';
import { FilterError } from '../../expression/errors.ts';
import {
  ARRAY,
  describeProblem,
  listOf,
  OBJECT,
  problemAtKeys,
  wholeNumber,
  type Validator,
} from '../../expression/validators.ts';
import type { ListingResult } from '../../listing/types.ts';

/** How a request to a source ended. */
export interface SourceResponse {
  requestId: number;
  result?: ListingResult;
  error?: Error;
}

/** An object that has these keys. Unlike with `shape`, it may have others too. */
function objectWith(validators: Record<string, Validator>): Validator {
  return (value) => OBJECT(value) ?? problemAtKeys(value, Object.keys(validators), (key) => validators[key]!);
}

/** `undefined`, or an object whose values are all valid. Unlike with `recordOf`, none of them may be `undefined`. */
function optionalRecordOf(entry: Validator): Validator {
  return (value) => {
    if (value === undefined) return undefined;
    return OBJECT(value) ?? problemAtKeys(value, Object.keys(value as object), () => entry);
  };
}

/** The response for what a source returned. Anything but a result would crash the render that reads it. */
export function responseWith(requestId: number, result: unknown): SourceResponse {
  const validate = objectWith({
    items: ARRAY,
    total: wholeNumber(0),
    page: objectWith({ current: wholeNumber(1), last: wholeNumber(1) }),
    facets: optionalRecordOf(listOf(OBJECT)),
    ranges: optionalRecordOf(objectWith({ result: OBJECT, total: OBJECT })),
  });
  const problem = validate(result);
  if (!problem) return { requestId, result: result as ListingResult };
  const message = `A source must answer with a listing's result: ${describeProblem('result', problem)}`;
  return { requestId, error: new FilterError('INVALID_DATA', message) };
}

/** What a source threw, as an error. */
export function asError(thrown: unknown): Error {
  const { message, stack, name } = (thrown ?? {}) as Partial<Error>;
  // An error from another realm, or a DOMException, may fail `instanceof`.
  const looksLikeError = isString(message) && Boolean(name) && stack !== undefined;
  if (thrown instanceof Error || looksLikeError) return thrown as Error;
  const text = [thrown, message].find(isString) ?? `The source failed with ${show(thrown)}.`;
  return new Error(text, { cause: thrown });
}
