import { definedKeys, isArray, isFunction, isObject, isPlainObject, isString, type Fields } from '../base/values.ts';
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

/**
 * A `URLSearchParams` or Angular's `ParamMap`, a query string, a whole address as text, an object with `search` such as
 * a `URL` or `location`, or a record of parameters such as `{ brand: ['A', 'B'], q: 'x' }`.
 */
export type SearchParamsInput =
  string | ReadableParams | { readonly search: string } | { readonly [name: string]: unknown };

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

export const isAddress = (text: string): boolean => ADDRESS.test(text);

/** The keys of a router's location, which a facet may share its name with. */
const LOCATION_KEYS = ['pathname', 'hash', 'state', 'key', 'href', 'origin', 'protocol', 'host', 'hostname', 'port'];

/** A record may have a parameter named `search` too, but then its other keys give it away. */
function isLocation(input: unknown, isParam: (name: string) => boolean): input is { search: string } {
  if (!isObject(input) || !isString(input.search)) return false;
  if (!isPlainObject(input)) return true;
  const ownKeys = isString(input.pathname) ? ['search', ...LOCATION_KEYS] : ['search'];
  return definedKeys(input).every((name) => ownKeys.includes(name) || !isParam(name));
}

/** The values under one key of a record. Express's parser makes an object of a long list, with the positions as keys. */
function valuesIn(record: Fields, name: string): readonly unknown[] {
  const value = Object.hasOwn(record, name) ? record[name] : undefined;
  if (isArray(value)) return value;
  const isList = isPlainObject(value) && Object.keys(value).every((key) => /^\d+$/.test(key));
  return isList ? Object.values(value) : [value];
}

/** Gives the values of a parameter by its name. Those of a record may be anything. */
export function readParams(input: unknown, isParam: (name: string) => boolean): (name: string) => readonly unknown[] {
  const from = (params: ReadableParams) => (name: string) => params.getAll(name);
  if (isString(input)) return from(new URLSearchParams(isAddress(input) ? queryOf(input) : input));
  if (isObject(input) && isFunction(input.getAll)) return from(input as unknown as ReadableParams);
  if (isLocation(input, isParam)) return from(new URLSearchParams(input.search));
  checkOption(
    'params',
    input,
    validator(isPlainObject, 'a URLSearchParams, a URL, a string or a record of parameters'),
  );
  return (name) => valuesIn(input as Fields, name);
}
