import { isArray, isFunction, isObject, isPlainObject, isRegExp, isString } from '../expression/values.ts';

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let identityCount = 0;

function identityOf(value: object): string {
  if (!identities.has(value)) identities.set(value, ++identityCount);
  return `${identities.get(value)}`;
}

/**
 * A string that is equal exactly for equal plain data, such as a condition tree and its settings.
 * Functions and class instances cannot be compared: `identify` names them, by default by their identity.
 */
export function keyOf(value: unknown, identify: (value: object) => string = identityOf): string {
  if (isString(value)) return JSON.stringify(value);
  if (isArray(value)) return `[${value.map((entry) => keyOf(entry, identify))}]`;
  if (isPlainObject(value)) return `{${keyOf(Object.entries(value), identify)}}`;
  if (value instanceof Date) return `@${+value}`;
  if (isRegExp(value) || !(isObject(value) || isFunction(value))) return String(value) + (typeof value)[0];
  return `#${identify(value)}`;
}
