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

/** From the first `?` up to the fragment, or `''` if there is none. */
function queryOf(address: string): string {
  const [beforeFragment = ''] = address.split('#', 1);
  const start = beforeFragment.indexOf('?');
  return start === -1 ? '' : beforeFragment.slice(start);
}

const hasSearch = (input: unknown): boolean => isObject(input) && isString(input.search);

export function readParams(input: unknown): ReadableParams {
  if (isString(input)) return new URLSearchParams(ADDRESS.test(input) ? queryOf(input) : input);
  if (isObject(input) && isFunction(input.getAll)) return input as unknown as ReadableParams;
  checkOption('params', input, validator(hasSearch, 'a URLSearchParams, a URL or a string'));
  return new URLSearchParams((input as { search: string }).search);
}
