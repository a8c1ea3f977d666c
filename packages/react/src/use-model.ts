import { mergeOptions, type RenderModel, type RenderQueue, type UpdateQueue } from '@cribble/core/reactive';
import { DefaultsContext } from './context.ts';
import { useContext, useEffect, useState } from './framework.ts';

/** Connects one of the core's models to a component: read in render, commit in an effect, stop on unmount. */
export function useModel<Data, Expression, Options extends object, Result>(
  create: (update: UpdateQueue) => RenderModel<[Data, Expression, Options], Result>,
  data: NoInfer<Data>,
  expression: NoInfer<Expression>,
  options: NoInfer<Options> | undefined,
): Result {
  const defaults = useContext(DefaultsContext);
  const [queue, update] = useState<RenderQueue>([]);
  const [model] = useState(() => create(update));
  const { result, commit } = model.read(queue, data, expression, mergeOptions(defaults, options));
  useEffect(() => commit());
  useEffect(() => model.stop, [model]);
  return result;
}
