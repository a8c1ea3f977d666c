import type { DatasetId } from './datasets.ts';
import type { Answer, Question, Report } from './messages.ts';

/** A regular expression can run for minutes, and only ending the worker stops it. */
const PATIENCE_MS = 4000;

export interface RunnerState {
  /** The last good result. */
  report?: Report;
  failure?: string;
  isBusy: boolean;
}

export interface Runner {
  ask: (question: Question) => void;
  subscribe: (listener: () => void) => () => void;
  getState: () => RunnerState;
}

/** Sends the worker one question at a time. Of those that wait, only the newest is asked. */
export function createRunner(): Runner {
  const listeners = new Set<() => void>();
  const loaded = new Set<DatasetId>();
  let state: RunnerState = { isBusy: true };
  let worker: Worker | undefined;
  let running: Question | undefined;
  let waiting: Question | undefined;
  let overdue: number | undefined;

  function publish(next: RunnerState) {
    state = next;
    for (const listener of listeners) listener();
  }

  function start(): Worker {
    const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    started.onmessage = ({ data }: MessageEvent<Answer>) => finish(data);
    started.onerror = () => {
      stop();
      finish({ failure: 'The worker did not start. Check that the server is running.' });
    };
    return started;
  }

  function stop() {
    worker?.terminate();
    worker = running = undefined;
    loaded.clear();
  }

  function sendNext() {
    clearTimeout(overdue);
    [running, waiting] = [waiting, undefined];
    overdue = undefined;
    if (running) (worker ??= start()).postMessage({ question: running, base: document.baseURI });
  }

  function finish({ report, failure }: Answer) {
    if (report) loaded.add(report.question.dataset);
    sendNext();
    publish({ report: report ?? state.report, failure: running ? undefined : failure, isBusy: Boolean(running) });
  }

  function abandon() {
    stop();
    sendNext();
  }

  return {
    ask(question) {
      waiting = question;
      if (!running) sendNext();
      // A slow download is given longer, since starting over would only repeat it.
      else overdue ??= window.setTimeout(abandon, PATIENCE_MS * (loaded.has(running.dataset) ? 1 : 10));
      publish({ report: state.report, isBusy: true });
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    getState: () => state,
  };
}
