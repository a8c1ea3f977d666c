import { cleanup } from '@solidjs/testing-library';
import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Fakes the timers, and fails a test in which Solid's development build logs a warning. */
export function expectNoWarnings(): void {
  const log = vi.fn();
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    for (const level of ['error', 'warn'] as const) vi.spyOn(console, level).mockImplementation(log);
  });
  afterEach(() => {
    cleanup();
    vi.useRealTimers();
    vi.restoreAllMocks();
    expect(log.mock.calls.splice(0)).toEqual([]);
  });
}
