import { isRef, isShallow, watch } from 'vue';

/**
 * A getter of how often the app has called `triggerRef` on the data. A computed is lazy, so it would miss a call that a
 * new array follows in the same event. The count is not tracked, since the data's readers run again anyway.
 */
export function countTriggers(data: unknown): () => number {
  let count = 0;
  if (isRef(data) && isShallow(data)) {
    const onChange = (rows: unknown, previousRows: unknown): void => {
      if (rows === previousRows) count += 1;
    };
    watch(data, onChange, { flush: 'sync' });
  }
  return () => count;
}
