import { childrenOf, type Condition } from '../expression/condition.ts';
import { joinPath, type Path } from '../expression/path.ts';
import type { Settings } from '../expression/settings.ts';
import { didYouMean } from '../base/suggest.ts';
import { isRecord } from '../base/values.ts';
import { valuesReader, walkerFor } from '../compile/walk.ts';
import { operatorOf } from '../operators/table.ts';

/** How many rows are looked at for a path to suggest. */
const SAMPLE_SIZE = 200;

function pathsIn(condition: Condition, prefix: Path): Path[] {
  if (condition.kind !== 'leaf') return childrenOf(condition).flatMap((child) => pathsIn(child, prefix));
  const path = [...prefix, ...condition.path];
  return operatorOf(condition).inner === 'element' ? [path, ...pathsIn(condition.inner!, path)] : [path];
}

/** The paths that the rows have directly below one path. */
function pathsBelow(prefix: Path, rows: readonly unknown[]): Path[] {
  const holders = rows.flatMap(valuesReader(prefix)).flat().filter(isRecord);
  const keys = new Set(holders.flatMap((holder) => Object.keys(holder)));
  return [...keys].map((key) => [...prefix, key]);
}

function knownPaths(rows: readonly unknown[], maxDepth: number): string[] {
  const known = new Set<string>();
  let level: Path[] = [[]];
  for (let depth = 0; depth < maxDepth; depth++) {
    level = level.slice(0, SAMPLE_SIZE).flatMap((prefix) => pathsBelow(prefix, rows));
    for (const path of level) known.add(joinPath(path));
  }
  return [...known];
}

function suggestPath(name: string, known: readonly string[]): string {
  const nested = known.find((path) => path.endsWith(`.${name}`));
  return didYouMean(name, known) || (nested ? `Did you mean "${nested}"?` : 'Check its spelling.');
}

/** One warning for each path of the condition or the order that no row has. */
export function pathWarnings(rows: readonly unknown[], condition: Condition, settings: Settings): string[] {
  const { order, maxDepth, fields } = settings;
  if (rows.length === 0) return [];
  const paths = new Map(
    [...pathsIn(condition, []), ...order.map(({ path }) => path)].map((path) => [joinPath(path), path]),
  );
  const stride = Math.ceil(rows.length / SAMPLE_SIZE);
  const sample = rows.filter((_, at) => at % stride === 0);
  const isInSomeRow = (path: Path): boolean =>
    rows.some(walkerFor(path, fields?.readerFor(path), (value) => value !== undefined));
  return [...paths]
    .filter(([, path]) => path.length > 0 && !isInSomeRow(path))
    .map(
      ([name, path]) =>
        `No row has the path "${name}". ${suggestPath(name, knownPaths(sample, Math.max(maxDepth, path.length)))}`,
    );
}
