import { act, render } from '@testing-library/react';
import { Activity } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { useDebouncedFilter } from '../../src/index.ts';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const numbers = [1, 2, 3, 4, 5, 6];

test('a wait pauses while its Activity is hidden, and ends once it is shown', () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  function List({ from }: { from: number }) {
    return useDebouncedFilter(numbers, { $gte: from }).filtered.join();
  }
  const app = (mode: 'visible' | 'hidden', from: number) => (
    <Activity mode={mode}>
      <List from={from} />
    </Activity>
  );
  const { container, rerender } = render(app('visible', 1));
  rerender(app('visible', 6));
  rerender(app('hidden', 6));
  expect(vi.getTimerCount()).toBe(0);
  rerender(app('visible', 6));
  act(() => void vi.advanceTimersByTime(300));
  expect(container.textContent).toBe('6');
});
