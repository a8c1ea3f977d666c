/** What a function returns, or `false` if it throws. */
export function attempt<T>(run: () => T): T | false {
  try {
    return run();
  } catch {
    return false;
  }
}
