import { isFunction, isNullish, isObject, isString } from '../../../base/values.ts';
import type { FilterError } from '../../../expression/errors.ts';
import { checkOption, FUNCTION, problemAtKeys, validator, type Validator } from '../../../expression/validators.ts';
import { filterErrorOrThrow, type Captured } from '../../stages/capture.ts';
import { captureState, type Config } from '../inputs.ts';
import { createLinks } from './links.ts';
import type { UrlBridge } from './url-bridge.ts';

/** Any value but an object or a function counts as `true` or `false`. */
function checkSyncUrl(syncUrl: unknown): void {
  if (!isObject(syncUrl) && !isFunction(syncUrl)) return;
  const hasRequired = (value: unknown): boolean => isObject(value) && ('read' in value || 'write' in value);
  const isGiven = (name: string): boolean => (syncUrl as Record<string, unknown>)[name] !== undefined;
  const functions = ['read', 'write', ...['subscribe', 'pending', 'key'].filter(isGiven)];
  const bridge: Validator = (value) =>
    validator(hasRequired, 'true, or a bridge such as the result of useRouterUrl()')(value) ??
    problemAtKeys(value, functions, () => FUNCTION);
  checkOption('syncUrl', syncUrl, bridge);
}

export function syncUrlError({ syncUrl }: Config): FilterError | null {
  try {
    checkSyncUrl(syncUrl);
    return null;
  } catch (thrown) {
    return filterErrorOrThrow(thrown);
  }
}

/** The bridge that `syncUrl` holds, or else whether to use the browser's history. A bad one counts as `true`. */
export function syncUrlOf(config: Config): UrlBridge | boolean {
  const { syncUrl } = config;
  return isObject(syncUrl) && !syncUrlError(config) ? (syncUrl as UrlBridge) : Boolean(syncUrl);
}

/** All that a bridge reports at one moment. */
export interface Report {
  url: string | undefined;
  pending: string | undefined;
  key: unknown;
}

function addressFrom(name: string, address: unknown): string | undefined {
  if (isNullish(address)) return undefined;
  checkOption(name, address, validator(isString, 'to return an address as text, such as "/shop?page=2"'));
  return address as string;
}

export function reportOf(bridge: UrlBridge): Report {
  return {
    url: addressFrom('syncUrl.read', bridge.read()),
    pending: addressFrom('syncUrl.pending', bridge.pending?.()),
    key: bridge.key?.(),
  };
}

/**
 * The first state of a listing that keeps its own. A router knows the address on the server too, but the browser's
 * history must wait until the page is hydrated.
 */
export function firstState(config: Config): Captured {
  const initialState = captureState(config.initialState);
  const bridge = syncUrlOf(config);
  const url = typeof bridge === 'boolean' ? undefined : addressFrom('syncUrl.read', bridge.read());
  return url === undefined ? initialState : createLinks(() => config, initialState).stateAt(url);
}
