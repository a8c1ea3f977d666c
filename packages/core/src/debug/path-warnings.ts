import { childrenOf, type Condition } from '../expression/condition.ts';
import { joinPath, type Path } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { didYouMean } from '../base/suggest.ts';
import { isArray, isObject } from '../base/values.ts';
import { valuesReader, walker } from '../compile/walk.ts';

/** How many rows are looked at for a path to suggest. */
const SAMPLE_SIZE = 200;

function pathsIn(condition: Condition, prefix: Path): Path[] {
  if (condition.kind !== 'leaf') return childrenOf(condition).flatMap((child) => pathsIn(child, prefix));
  const path = [...prefix, ...condition.path];
  return condition.operator === '$elemMatch' ? [path, ...pathsIn(condition.inner!, path)] : [path];
}

function knownPaths(rows: readonly unknown[], depth: number): string[] {
  const known = new Map<string, Path>();
  let level: Path[] = [[]];
  for (; depth > 0; depth--) {
    const next: Path[] = [];
    for (const prefix of level.slice(0, SAMPLE_SIZE)) {
      const holders = rows
        .flatMap(valuesReader(prefix))
        .flat()
        .filter((value) => isObject(value) && !isArray(value));
      for (const key of new Set(holders.flatMap((holder) => Object.keys(holder as object))))
        next.push([...prefix, key]);
    }
    for (const path of next) known.set(joinPath(path), path);
    level = next;
  }
  return [...known.keys()];
}

function suggestPath(name: string, known: readonly string[]): string {
  const nested = known.find((path) => path.endsWith(`.${name}`));
  return didYouMean(name, known) || (nested ? `Did you mean "${nested}"?` : 'Check its spelling.');
}

/** One warning for each path of the condition or the order that no row has. */
export function pathWarnings(rows: readonly unknown[], condition: Condition, { order, maxDepth }: Settings): string[] {
  if (!rows.length) return [];
  const paths = new Map(
    [...pathsIn(condition, []), ...order.map(({ path }) => path)].map((path) => [joinPath(path), path]),
  );
  const stride = Math.ceil(rows.length / SAMPLE_SIZE);
  const sample = rows.filter((_, at) => at % stride === 0);
  return [...paths]
    .filter(([, path]) => path.length > 0 && !rows.some(walker(path, (value) => value !== undefined)))
    .map(
      ([name, path]) =>
        `No row has the path "${name}". ${suggestPath(name, knownPaths(sample, Math.max(maxDepth, path.length)))}`,
    );
}
