import { mergeOptions, type RenderModel, type RenderQueue, type UpdateQueue } from '@cribble/core/reactive';
import { DefaultsContext } from './context.ts';
import { useContext, useEffect, useInsertionEffect, useState } from './framework.ts';

/** Connects one of the core's models to a component: read in render, commit in an effect, stop on unmount. */
export function useModel<Inputs extends unknown[], Options extends object, Result>(
  create: (update: UpdateQueue) => RenderModel<[...Inputs, Options], Result>,
  options: NoInfer<Options> | undefined,
  ...inputs: Inputs
): Result {
  const defaults = useContext(DefaultsContext);
  const [queue, update] = useState<RenderQueue>([]);
  const [model] = useState(() => create(update));
  const { result, show, commit } = model.read(queue, ...inputs, mergeOptions(defaults, options));
  // The only kind of effect that runs before the layout effects of children.
  useInsertionEffect(() => show?.());
  useEffect(() => commit());
  useEffect(() => model.stop, [model]);
  return result;
}
