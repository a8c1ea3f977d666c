/** Gives the value for a key, and calls `create` for a key that it does not hold. */
export interface LruCache<Value> {
  get(key: string, create: () => Value): Value;
  has(key: string): boolean;
  removeWhere(isUnwanted: (value: Value) => boolean): void;
  size(): number;
  clear(): void;
}

/** A cache that keeps the `capacity` most recently used keys. */
export function createLruCache<Value extends object>(capacity: number): LruCache<Value> {
  // A Map iterates in the order of insertion, so its first key is the least recently used.
  const entries = new Map<string, Value>();
  return {
    get(key, create) {
      const value = entries.get(key) ?? create();
      entries.delete(key);
      entries.set(key, value);
      if (entries.size > capacity) entries.delete(entries.keys().next().value!);
      return value;
    },
    has: (key) => entries.has(key),
    removeWhere(isUnwanted) {
      for (const [key, value] of entries) {
        if (isUnwanted(value)) entries.delete(key);
      }
    },
    size: () => entries.size,
    clear: () => entries.clear(),
  };
}
