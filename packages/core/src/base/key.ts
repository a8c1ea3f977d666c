import { print } from './print.ts';

const identities = new WeakMap<object, string>();
let identityCount = 0;

export function identityOf(value: object): string {
  if (!identities.has(value)) {
    identityCount += 1;
    identities.set(value, `#${identityCount}`);
  }
  return identities.get(value)!;
}

/**
 * A string that is equal exactly for equal plain data, such as a condition tree and its settings.
 * Functions and class instances cannot be compared: `identify` names them, by default by their identity.
 */
export const keyOf = (value: unknown, identify: (value: object) => string = identityOf): string =>
  print(value, identify, Infinity);
