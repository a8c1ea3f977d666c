declare const performance: { now(): number };

/** Starts a stopwatch. The function that it returns gives the milliseconds since. */
export function startStopwatch(): () => number {
  const start = performance.now();
  return () => performance.now() - start;
}
