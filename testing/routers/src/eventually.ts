import { vi } from 'vitest';

/** Repeats a check until it passes. `expect.poll` cannot tell the tests apart that run side by side. */
export function eventually(check: () => unknown): Promise<unknown> {
  return vi.waitFor(check, { timeout: 15_000, interval: 40 });
}
