/** What the hook returned, for each scene's state. */
export const results = new WeakMap<object, object>();
