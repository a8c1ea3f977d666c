/** The object as a deep `$state` proxy. */
export function deepState<V extends object>(initial: V): V {
  const value = $state(initial);
  return value;
}
