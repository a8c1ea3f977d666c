import { useEffect, useState } from 'react';
import type { CallOptions } from '../remote/connect.ts';
import type { Progress } from '../remote/messages.ts';

/** Holds exactly one of its keys. */
interface Job<Output> {
  progress?: Progress;
  output?: Output;
  failure?: string;
}

/** Runs `start` for each new input, and tells only of the run for the present one. */
export function useJob<Input, Output>(
  start: (input: Input, options: CallOptions) => Promise<Output>,
  input: Input,
): Job<Output> {
  const [latest, setLatest] = useState<{ input: Input; job: Job<Output> }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    const update = (job: Job<Output>) => signal.aborted || setLatest({ input, job });
    start(input, { signal, onProgress: (progress) => update({ progress }) }).then(
      (output) => update({ output }),
      (error: Error) => update({ failure: error.message }),
    );
    return () => controller.abort();
  }, [start, input]);
  return latest?.input === input ? latest.job : { progress: { step: 'Starting…' } };
}
