import { isFunction, isObject, isString } from '../base/values.ts';
import { checkOption, validator } from '../expression/validators.ts';

interface ReadableParams {
  getAll(name: string): string[];
}

interface WritableParams extends ReadableParams {
  append(name: string, value: string): void;
  toString(): string;
}

/** `URLSearchParams`, as the DOM's or Node's types declare it. */
export type SearchParams = typeof globalThis extends { URLSearchParams: new () => infer Params }
  ? Params
  : WritableParams;

/** A `URLSearchParams`, a query string, a whole address as text, or an object with `search` such as a `URL` or `location`. */
export type SearchParamsInput = string | ReadableParams | { readonly search: string };

declare const URLSearchParams: new (query?: string) => SearchParams;

export const emptyParams = (): SearchParams => new URLSearchParams();

/** Text that has a path, a scheme or a `?` before its first parameter. Any other text is a bare query. */
const ADDRESS = /^(\/|[a-z][\w+.-]*:\/\/|[^=&]*\?)/i;

export function readParams(input: unknown): ReadableParams {
  if (isObject(input) && isFunction(input.getAll)) return input as unknown as ReadableParams;
  const text = isObject(input) ? input.search : input;
  checkOption(
    'params',
    input,
    validator(() => isString(text), 'a URLSearchParams, a URL or a string'),
  );
  const query = text as string;
  return new URLSearchParams(isString(input) && ADDRESS.test(query) ? /^[^?#]*([^#]*)/.exec(query)![1] : query);
}
