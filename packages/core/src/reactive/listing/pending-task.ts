/** Tells a framework of work that it should wait for. Returns a function to call as the work ends. */
export type StartTask = () => () => void;

/** Creates a switch that keeps one task running for as long as it is on. */
export function createPendingTask(startTask: StartTask | undefined): (isPending: boolean) => void {
  let endTask: (() => void) | undefined;
  return (isPending) => {
    if (isPending) {
      endTask ??= startTask?.();
    } else {
      const end = endTask;
      endTask = undefined;
      end?.();
    }
  };
}
